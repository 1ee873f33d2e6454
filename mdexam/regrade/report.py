"""What a regrade's page shows: who gains and loses, and what changed in the question."""

import difflib
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Avg, Count, F, Max, Min, OuterRef, Q, QuerySet, Subquery, Sum
from django.db.models.functions import Abs

from grading.models import Submission
from mdexam.exams.models import AttemptPart
from mdexam.regrade.models import Outcome, Regrade

_CHANGE = F("after") - F("before")


@dataclass(frozen=True, slots=True)
class Tally:
    attempts: int
    gain: int
    lose: int
    most_gained: Decimal | None
    most_lost: Decimal | None
    mean_before: Decimal | None
    mean_after: Decimal | None
    overrides_kept: int

    @property
    def same(self) -> int:
        return self.attempts - self.gain - self.lose


class ChangedLine(NamedTuple):
    sign: str  # +, - or a space
    text: str


def tally(regrade: Regrade) -> Tally:
    gains, loses = Q(after__gt=F("before")), Q(after__lt=F("before"))
    figures = regrade.outcomes.aggregate(
        attempts=Count("pk"),
        gain=Count("pk", filter=gains),
        lose=Count("pk", filter=loses),
        most_gained=Max(_CHANGE, filter=gains),
        most_lost=Abs(Min(_CHANGE, filter=loses)),
        mean_before=Avg("before"),
        mean_after=Avg("after"),
        overrides_kept=Sum("overrides", default=0),
    )
    return Tally(**figures)


def movers(regrade: Regrade) -> QuerySet[Outcome]:
    """Every outcome, from the greatest loss to the greatest gain, and then the unchanged."""
    script = regrade.part.attempt_parts.filter(attempt=OuterRef("attempt")).values("pk")
    changes: QuerySet[Outcome] = (
        regrade.outcomes.select_related("attempt__student")
        .annotate(is_same=Q(after=F("before")), change=_CHANGE, script_id=Subquery(script))
        .order_by("is_same", "change", "pk")
    )
    return changes


def left_behind(regrade: Regrade) -> QuerySet[AttemptPart]:
    """Marked scripts that could not follow a fix, having come in after its dry run."""
    scripts = regrade.part.attempt_parts
    if regrade.new_version is None or not regrade.is_settled:
        return scripts.none()
    return (
        scripts.filter(
            submission__status=Submission.Status.MARKED,
            submission__variant__version__question=regrade.new_version.question_id,
        )
        .exclude(submission__variant__version__in=regrade.part.pool.values("version"))
        .select_related("attempt__student")
    )


def changed_lines(regrade: Regrade) -> list[ChangedLine]:
    if regrade.old_version is None:
        return []
    old, new = regrade.old_version.source.splitlines(), regrade.source.splitlines()
    lines = list(difflib.unified_diff(old, new, n=2, lineterm=""))[3:]
    return [
        ChangedLine(" ", "…") if line.startswith("@@") else ChangedLine(line[0], line[1:])
        for line in lines
    ]
