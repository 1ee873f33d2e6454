"""Where a student stands on a question, over all their attempts at it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from django.db.models import Exists, OuterRef, QuerySet

from grading.models import Mark, Source, Submission
from grading.results import Verdict
from mdexam.practice.models import PracticeAttempt


class Progress(StrEnum):
    NOT_ATTEMPTED = "not attempted"
    IN_PROGRESS = "in progress"
    AWAITING_MARKING = "awaiting marking"
    AWAITING_REVIEW = "awaiting review"
    MARKED = "marked"


@dataclass(frozen=True, slots=True)
class Outcome:
    """How far one attempt has come. The score is provisional while it awaits review."""

    attempt_id: int
    progress: Progress
    score: Decimal | None
    max_score: Decimal | None
    is_self_marked: bool = False  # in any step

    @property
    def share(self) -> Decimal:
        return self.score / self.max_score if self.score and self.max_score else Decimal(0)

    @property
    def is_marked(self) -> bool:
        return self.progress is Progress.MARKED


@dataclass(frozen=True, slots=True)
class Standing:
    """One student's attempts at one question, oldest first."""

    outcomes: tuple[Outcome, ...] = ()

    @property
    def handed_in(self) -> list[Outcome]:
        return [each for each in self.outcomes if each.progress is not Progress.IN_PROGRESS]

    @property
    def has_draft(self) -> bool:
        return any(each.progress is Progress.IN_PROGRESS for each in self.outcomes)

    @property
    def best(self) -> Outcome | None:
        """The attempt that counts: the highest share of its marks, then the firmest, the latest."""
        return max(
            self.handed_in,
            key=lambda each: (each.share, each.is_marked, not each.is_self_marked, each.attempt_id),
            default=None,
        )

    @property
    def progress(self) -> Progress:
        if best := self.best:
            return best.progress
        return Progress.IN_PROGRESS if self.outcomes else Progress.NOT_ATTEMPTED

    @property
    def pending(self) -> int:
        """How many scripts still await marking or review, and so might raise the mark."""
        return sum(not each.is_marked for each in self.handed_in)


def standings(attempts: QuerySet[PracticeAttempt]) -> defaultdict[tuple[int, int], Standing]:
    """Standings by (student id, question id), in one query. Any other pair is not attempted."""
    grouped = defaultdict(list)
    for key, outcome in _outcomes(attempts):
        grouped[key].append(outcome)
    return defaultdict(Standing, {key: Standing(tuple(each)) for key, each in grouped.items()})


def standing_with(attempt: PracticeAttempt) -> Standing:
    """The standing that `attempt` is a part of."""
    siblings = PracticeAttempt.objects.filter(
        course=attempt.course_id,
        question=attempt.question_id,
        submission__student=attempt.submission.student_id,
    )
    return Standing(tuple(outcome for _, outcome in _outcomes(siblings)))


def _outcomes(attempts: QuerySet[PracticeAttempt]) -> Iterable[tuple[tuple[int, int], Outcome]]:
    unsure = Mark.objects.filter(submission=OuterRef("submission"), verdict=Verdict.REVIEW)
    own = Mark.objects.filter(submission=OuterRef("submission"), source=Source.SELF)
    rows = attempts.order_by("pk").values_list(
        "pk",
        "question",
        "submission__student",
        "submission__status",
        "submission__score",
        "submission__max_score",
        Exists(unsure),
        Exists(own),
    )
    for pk, question, student, status, score, max_score, in_review, self_marked in rows:
        progress = _progress(status, in_review)
        yield (student, question), Outcome(pk, progress, score, max_score, self_marked)


def _progress(status: str, in_review: bool) -> Progress:
    if status == Submission.Status.DRAFT:
        return Progress.IN_PROGRESS
    if status == Submission.Status.QUEUED:
        return Progress.AWAITING_MARKING
    return Progress.AWAITING_REVIEW if in_review else Progress.MARKED
