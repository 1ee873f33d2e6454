import pytest

from mdexam.audit.log import record
from mdexam.audit.models import Entry
from question_bank.immutable import ImmutableError
from tests.classroom import Classroom, signed_in


def test_the_log_only_grows(room):
    entry = record(room.course, "Exam closed", "Midterm")
    everything = room.course.audit_entries.all()
    for change in (
        entry.save,
        entry.delete,
        everything.delete,
        lambda: everything.update(after=""),
    ):
        with pytest.raises(ImmutableError):
            change()
    assert Entry.objects.get().actor is None


def test_the_page_shows_this_courses_changes_as_text(room, tie_rod_source):
    member = room.enrol("instructor", name="Demo Instructor")
    record(member, "Exam extended", "<b>Midterm", before="90 min", after="105 min", reason="Alarm")
    record(Classroom("other", tie_rod_source).course, "Exam closed", "Elsewhere")
    page = signed_in(member).get(room.url("audit:log")).text
    assert all(words in page for words in ("&lt;b&gt;Midterm", "90 min", "105 min", "Alarm"))
    assert "Elsewhere" not in page
