"""What there is to mark in a course, and which answers are alike."""

import json
import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from django.db.models import Count, Exists, Max, Min, OuterRef, Q, QuerySet, TextChoices

from grading.models import Mark, Source
from grading.results import Verdict
from mdexam.courses.models import Course
from mdexam.courses.origins import submissions_of
from mdexam.review.models import Query
from question_bank.models import QuestionVersion
from question_bank.sheets import Step

_PUNCTUATION = re.compile(r"[.,;:!?\"“”]")
_UNSHUFFLED_KINDS = ("written", "formula", "derivation")


class Pile(TextChoices):
    REVIEW = "review", "Awaiting review"
    QUERIED = "queried", "Queried"
    SELF = "self_marked", "Self-marked"
    ALL = "all", "All"


_QUERIED = Exists(
    Query.objects.filter(
        submission=OuterRef("submission"), step_id=OuterRef("step_id"), replied_at=None
    )
)
_PILES = {
    Pile.REVIEW: Q(verdict=Verdict.REVIEW),
    Pile.QUERIED: Q(_QUERIED),
    Pile.SELF: Q(source=Source.SELF),
    Pile.ALL: Q(pk__isnull=False),
}


@dataclass(frozen=True, slots=True)
class QueueRow:
    version: QuestionVersion
    step: Step
    number: int
    counts: dict[Pile, int]

    @property
    def waiting(self) -> int:
        return self.counts[Pile.REVIEW] + self.counts[Pile.QUERIED]


def marks_in(course: Course) -> QuerySet[Mark]:
    return Mark.objects.filter(submission__in=submissions_of(course))


def marks_for(course: Course, question_id: int, step_id: str, pile: Pile) -> QuerySet[Mark]:
    return marks_in(course).filter(
        _PILES[pile], submission__variant__version__question=question_id, step_id=step_id
    )


def step_of(mark: Mark) -> Step:
    return mark.submission.variant.version.sheet.step(mark.step_id)


def waiting_count(course: Course) -> int:
    """How many marks await review or a reply."""
    return marks_in(course).filter(_PILES[Pile.REVIEW] | _PILES[Pile.QUERIED]).count()


def queue_of(course: Course) -> list[QueueRow]:
    """A row for each step that anybody has been marked on, by question."""
    path = "submission__variant__version"
    tallies = list(
        marks_in(course)
        .values(f"{path}__question", "step_id")
        .annotate(latest=Max(path), place=Min("position"))
        .annotate(**{pile.value: Count("pk", filter=_PILES[pile]) for pile in Pile})
    )
    versions = QuestionVersion.objects.select_related("question").in_bulk(
        {tally["latest"] for tally in tallies}
    )
    rows = [
        QueueRow(
            version := versions[tally["latest"]],
            version.sheet.step(tally["step_id"]),
            tally["place"] + 1,
            {pile: tally[pile.value] for pile in Pile},
        )
        for tally in tallies
    ]
    return sorted(rows, key=lambda r: (r.version.question.title, r.version.question_id, r.number))


def like_answers(marks: QuerySet[Mark]) -> list[list[Mark]]:
    """The marks in groups that one decision can settle, oldest first. A queried one is alone."""
    groups: dict[Hashable, list[Mark]] = defaultdict(list)
    queried = set(marks.filter(_QUERIED).values_list("pk", flat=True))
    loaded = marks.select_related("submission__variant").order_by("pk")
    for mark in loaded.prefetch_related("submission__variant__version"):
        standing = (mark.submission.variant.version_id, mark.verdict, mark.score, mark.source)
        groups[mark.pk if mark.pk in queried else (standing, _likeness(mark))].append(mark)
    return list(groups.values())


def _likeness(mark: Mark) -> Hashable:
    step, variant, answers = step_of(mark), mark.submission.variant, mark.submission.answers
    is_free = mark.submission.is_free_on(variant.version.sheet)
    working = mark.submission.working.strip() if is_free else ""
    is_in_working = is_free and step.id in variant.version.sheet.numerical
    text = working if is_in_working else answers.get(step.id, "").strip()
    if not text:
        return ""
    if step.kind == "written" and not step.inputs and not any(map(str.isnumeric, text)):
        return tuple(_PUNCTUATION.sub(" ", unicodedata.normalize("NFC", text).casefold()).split())
    # Anything else means what it does only with the same data, and after the same working.
    earlier: Iterable[Step] = variant.version.sheet.asked[: mark.position] if step.inputs else ()
    return (
        text,
        json.dumps(variant.given, sort_keys=True),
        0 if step.kind in _UNSHUFFLED_KINDS else variant.shuffle,
        tuple(answers.get(each.id, "") for each in earlier),
        working if step.inputs else "",
    )
