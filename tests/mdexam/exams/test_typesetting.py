"""Questions that are set in HTML ahead of the start."""

import pytest

from grading import doorbell
from mdexam.exams import typesetting
from mdexam.exams.models import BlankScript, Part
from mdexam.exams.preparation import draw_ahead
from mdexam.exams.tasks import sweep_draws
from question_bank.sheets import shipped_sheets
from tests.exam_hall import Candidate, from_now, set_exam


@pytest.fixture(autouse=True)
def _two_are_a_large_room(monkeypatch):
    monkeypatch.setattr(typesetting, "LARGE_ROOM", 2)


@pytest.fixture
def sweep(django_capture_on_commit_callbacks, monkeypatch):
    """The sweeper, and every task that follows from it."""

    def run():
        rung = [sweep_draws]
        with doorbell.listening(lambda task, pk: rung.append(lambda: task(pk))):
            while rung:
                with django_capture_on_commit_callbacks(execute=True):
                    rung.pop()()

    monkeypatch.setattr(typesetting, "_SCRIPTS_A_TASK", 3)
    return run


def page_of(student, part=0):
    return student.get("sit-question", student.scripts[part].part.question_id).text


def test_each_kind_of_step_reads_the_same_set_ahead_as_set_on_request(room, sweep, monkeypatch):
    kinds = {step.kind: sheet for sheet in shipped_sheets() for step in sheet.asked}
    sheets = list({sheet.id: sheet for sheet in kinds.values()}.values())
    exam, members = set_exam(room, [(None, len(sheets) + 1)]), [room.enrol(), room.enrol()]
    *parts, tie_rod = Part.objects.order_by("pk")
    for part, sheet in zip(parts, sheets, strict=True):
        part.pool.update(version=room.publish(sheet.source).current_version)
    Part.objects.filter(pk=tie_rod.pk).update(free_working=True)
    sweep()
    student = Candidate(room, exam, members[1])
    with monkeypatch.context() as patch:
        patch.setattr(typesetting, "ExamDraft", None)  # so nothing can be set on request
        ahead = [page_of(student, part) for part in range(len(sheets) + 1)]
    BlankScript.objects.all().delete()
    assert ahead == [page_of(student, part) for part in range(len(sheets) + 1)]


def test_a_script_that_has_been_written_in_shows_its_answers(room, sweep):
    exam, members = set_exam(room), [room.enrol(), room.enrol()]
    sweep()
    student = Candidate(room, exam, members[0])
    student.save("123.4 MPa")
    assert 'value="123.4 MPa"' in page_of(student)


def test_what_another_release_set_is_not_shown_and_is_set_again(room, sweep):
    exam, members = set_exam(room), [room.enrol(), room.enrol()]
    sweep()
    assert BlankScript.objects.update(edition="older", html=b"not even zlib") == 2
    assert "Allowable stress" in page_of(Candidate(room, exam, members[0]))
    sweep()
    assert BlankScript.objects.get(edition="older").script.attempt.status == "open"


def test_a_part_withdrawn_after_it_was_set_says_so(room, sweep):
    exam, members = set_exam(room), [room.enrol(), room.enrol()]
    sweep()
    Part.objects.update(is_dropped=True)
    assert "Withdrawn" in page_of(Candidate(room, exam, members[0]))


def test_they_are_kept_only_for_a_large_room_and_while_they_can_be_shown(room, sweep):
    exam, first = set_exam(room), room.enrol()
    sweep()
    assert not BlankScript.objects.exists()
    second, _absent = room.enrol(), room.enrol()
    sweep()
    Candidate(room, exam, first).hand_in()
    writing = Candidate(room, exam, second)
    sweep()
    assert BlankScript.objects.count() == 2
    room.course.exams.update(closes_at=from_now(seconds=-1))
    sweep()
    assert BlankScript.objects.get().script == writing.scripts[0]


def test_a_new_draw_takes_the_old_ones_with_it(room, sweep):
    exam, members = set_exam(room), [room.enrol(), room.enrol()]
    sweep()
    Part.objects.get().pool.update(given={"P": "41 kN"})
    draw_ahead(exam.pk)
    assert not BlankScript.objects.exists()
    sweep()
    assert "<dd>41 kN</dd>" in page_of(Candidate(room, exam, members[0]))
