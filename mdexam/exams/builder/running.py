"""What an instructor does to a whole exam. Each act is in the audit log."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.utils import timezone

from mdexam.accounts.models import User
from mdexam.audit.log import record
from mdexam.courses.models import Membership
from mdexam.exams.builder.outline import outline_of
from mdexam.exams.builder.sample import draw_one
from mdexam.exams.builder.structure import RefusedError, discard_drawn_papers
from mdexam.exams.builder.times import describe
from mdexam.exams.deadlines import is_closed_for_everyone, refresh_deadlines
from mdexam.exams.models import Accommodation, Exam, Release
from mdexam.exams.preparation import prepare_exam
from mdexam.exams.release import marks_visible
from mdexam.exams.scoring import score_attempts
from mdexam.gradebook.results import set_released

_ACCOMMODATED = ("extra_minutes", "extra_attempts", "opens_at", "closes_at")


def publish(by: Membership, exam: Exam) -> None:
    with _changing(exam):
        outline = outline_of(exam)
        if outline.faults:
            raise RefusedError(" ".join(["It cannot be published yet.", *outline.faults]))
        if not exam.is_published:
            draw_one(outline)
            _store(exam, is_published=True)
            prepare_exam(exam)
            record(by, "Exam published", exam)


def withdraw(by: Membership, exam: Exam) -> None:
    """Make it a draft again, if nobody has started."""
    with _changing(exam):
        discard_drawn_papers(exam)
        _store(exam, is_published=False, marks_released_at=None, solutions_released_at=None)
        record(by, "Exam withdrawn", exam)


@transaction.atomic
def delete(by: Membership, exam: Exam) -> None:
    """Delete it, if nobody has started: answers are never thrown away."""
    discard_drawn_papers(exam)
    record(by, "Exam deleted", exam)
    item = exam.item
    exam.delete()
    item.delete()


def change_settings(by: Membership, exam: Exam, **settings: Any) -> None:
    with _changing(exam):
        changes = {name: new for name, new in settings.items() if getattr(exam, name) != new}
        if not changes:
            return
        before = _listed({name: getattr(exam, name) for name in changes})
        _store(exam, **changes)
        if "title" in changes:
            exam.item.title = exam.title
            exam.item.save(update_fields=["title"])
        if "late_penalty" in changes:
            score_attempts(exam, exam.attempts.filter(is_late=True))
        record(by, "Exam settings changed", exam, before=before, after=_listed(changes))


def extend(by: Membership, exam: Exam, minutes: int) -> None:
    """Give everyone who has not handed in more time."""
    with _changing(exam):
        before = exam.extension
        _store(exam, extension=before + minutes)
        record(by, "Exam extended", exam, before=f"{before} min", after=f"{exam.extension} min")


def release(by: Membership, exam: Exam, *, marks: bool, solutions: bool) -> None:
    """Set what is released by hand. Solutions stand beside the marks, so they bring them along."""
    with _changing(exam):
        now, before = timezone.now(), _released(exam)
        _store(
            exam,
            marks_released_at=(exam.marks_released_at or now) if marks or solutions else None,
            solutions_released_at=(exam.solutions_released_at or now) if solutions else None,
        )
        record(by, "Exam release changed", exam, before=before, after=_released(exam))


def accommodate(by: Membership, exam: Exam, student: User, **terms: Any) -> None:
    """Replace a student's own terms, fields of `Accommodation`. With none, remove them."""
    with _changing(exam):
        stored = exam.accommodations.filter(student=student)
        before = _listed(stored.values(*_ACCOMMODATED).first() or {})
        stored.delete()
        if terms:
            Accommodation.objects.create(exam=exam, student=student, **terms)
        subject = f"{student}, {exam}"
        record(by, "Accommodation changed", subject, before=before, after=_listed(terms))


@contextmanager
def _changing(exam: Exam) -> Iterator[None]:
    """Lock the exam, and afterwards bring the clocks, the release and the gradebook into line."""
    with transaction.atomic():
        exam.refresh_from_db(from_queryset=Exam.objects.select_for_update(no_key=True))
        now = timezone.now()
        was_closed = is_closed_for_everyone(exam, now)
        yield
        refresh_deadlines(exam)
        if was_closed and not is_closed_for_everyone(exam, now):
            # Open again, so what came out because it had closed must wait for the new close.
            for what in ("marks", "solutions"):
                if getattr(exam, f"{what}_release") == Release.AFTER_CLOSE:
                    _store(exam, **{f"{what}_released_at": None})
        set_released(exam.item, exam.is_published and marks_visible(exam))


def _store(exam: Exam, **values: Any) -> None:
    for name, value in values.items():
        setattr(exam, name, value)
    exam.save(update_fields=values)


def _released(exam: Exam) -> str:
    if exam.solutions_released_at:
        return "marks and solutions"
    return "marks" if exam.marks_released_at else "nothing"


def _listed(values: Mapping[str, Any]) -> str:
    return "; ".join(f"{name.replace('_', ' ')}: {describe(each)}" for name, each in values.items())
