"""What people do to a mark. Each change is logged in the transaction that makes it."""

from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal

from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.utils import timezone

from grading import overrides
from grading.models import Mark, Source
from grading.results import Verdict
from mdexam.audit.log import record
from mdexam.audit.models import Entry
from mdexam.courses.models import Membership
from mdexam.courses.origins import may_see_marks, may_self_mark
from mdexam.review.models import Query
from mdexam.review.queue import step_of
from mdexam.templatetags.workbook import marks as figure


@transaction.atomic
def give_mark(
    member: Membership,
    marks: Sequence[Mark],
    score: Decimal,
    reason: str,
    points: Sequence[str] = (),
) -> None:
    """Give a staff mark to each of a group."""
    after = overrides.override(marks, score, by=member.user_id, reason=reason, points=points)
    log_changes(member, "Mark given", zip(marks, after, strict=True), reason)


@transaction.atomic
def restore_automatic(member: Membership, marks: Sequence[Mark], reason: str) -> None:
    after = overrides.remove_override(marks)
    log_changes(member, "Override removed", zip(marks, after, strict=True), reason)


def is_self_markable(mark: Mark) -> bool:
    """Whether the marker left this step to a person, it has a rubric, and staff have not come."""
    return (
        Verdict.REVIEW in (mark.verdict, mark.automatic_verdict)
        and mark.source != Source.STAFF
        and bool(step_of(mark).rubric)
        and may_self_mark(mark.submission)
    )


@transaction.atomic
def self_mark(member: Membership, mark: Mark, points: Collection[str]) -> None:
    _require_own(member, mark)
    if not is_self_markable(mark):
        raise ValueError("This step is not open to self-marking, so its mark stays as it is.")
    step = step_of(mark)
    (after,) = overrides.override(
        [mark],
        step.worth(points),
        by=member.user_id,
        reason="Self-marked",
        points=[point.id for point in step.rubric if point.id in points],
        source=Source.SELF,
    )
    log_changes(member, "Self-marked", [(mark, after)])


@transaction.atomic
def open_query(member: Membership, mark: Mark, text: str) -> None:
    _require_own(member, mark)
    try:
        with transaction.atomic():
            Query.objects.create(submission=mark.submission, step_id=mark.step_id, text=text)
    except IntegrityError:
        raise ValueError("You have queried this mark already. Wait for the reply.") from None
    record(member, "Mark queried", subject_of(mark), reason=text, submission=mark.submission)


@transaction.atomic
def answer_query(member: Membership, mark: Mark, query_id: int, reply: str) -> None:
    """Close the query. Raises StaleMarkError if somebody else has."""
    waiting = mark.submission.queries.filter(pk=query_id, step_id=mark.step_id, replied_at=None)
    if not waiting.update(reply=reply, replied_by=member.user, replied_at=timezone.now()):
        raise overrides.StaleMarkError
    record(member, "Query answered", subject_of(mark), reason=reply, submission=mark.submission)


def log_changes(
    member: Membership, action: str, changes: Iterable[tuple[Mark, Mark]], reason: str = ""
) -> None:
    """Log each mark's state before and after, in one query."""
    Entry.objects.bulk_create(
        Entry(
            course=member.course,
            actor=member.user,
            action=action,
            subject=subject_of(before),
            before=_state(before),
            after=_state(after),
            reason=reason,
            submission_id=before.submission_id,
        )
        for before, after in changes
    )


def subject_of(mark: Mark) -> str:
    return f"{mark.submission.variant.version.sheet.title}, step {mark.position + 1}"


def _state(mark: Mark) -> str:
    how = "awaiting review" if mark.verdict == Verdict.REVIEW else mark.get_source_display()
    return f"{figure(mark.score)} / {figure(mark.max_score)} ({how})"


def _require_own(member: Membership, mark: Mark) -> None:
    if mark.submission.student_id != member.user_id or not may_see_marks(mark.submission):
        raise PermissionDenied
