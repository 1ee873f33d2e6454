"""How other apps write to the gradebook and read from it."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from mdexam.gradebook.models import GradeItem, Result, State
from mdexam.gradebook.scoring import Grade, grade_of, to_hundredths
from mdexam.gradebook.signals import grades_changed
from mdexam.prepared import Prepared

_FIELDS = ("score", "state", "url", "handed_in_at")
_BATCH = 500


def record_result(
    item: GradeItem,
    student_id: int,
    number: int,
    *,
    score: Decimal | None,
    state: str,
    url: str,
    handed_in_at: datetime | None = None,
) -> None:
    """Store an attempt's result. Call it inside the transaction that changed the marks."""
    result = Result(
        student_id=student_id,
        number=number,
        score=score,
        state=state,
        url=url,
        handed_in_at=handed_in_at,
    )
    record_results(item, [result])


@transaction.atomic(savepoint=False)
def record_results(item: GradeItem, results: Collection[Result]) -> None:
    """Store many unsaved results in bulk. Those that are stored as they are signal nothing."""
    students = list({result.student_id for result in results})
    stored = {(row[0], row[1]): row[2:] for row in _stored(item.pk, students)}
    changed = []
    for result in results:
        result.item = item
        if result.score is not None:
            result.score = to_hundredths(result.score)
        values = tuple(getattr(result, field) for field in _FIELDS)
        if stored.get((result.student_id, result.number)) != values:
            changed.append(result)
    if changed:
        Result.objects.bulk_create(
            changed,
            batch_size=_BATCH,
            update_conflicts=True,
            update_fields=_FIELDS,
            unique_fields=("item", "student", "number"),
        )
        _announce(item, (result.student_id for result in changed))


@Prepared
def _stored(item_id: int, student_ids: list[int]) -> QuerySet[Result, tuple[Any, ...]]:
    results = Result.objects.filter(item=item_id, student__in=student_ids)
    return results.values_list("student", "number", *_FIELDS)


def set_released(item: GradeItem, is_released: bool) -> None:
    """Show the item's grades to students and the LMS, or take them back."""
    _change(item, is_released=is_released)


def set_scoring(item: GradeItem, scoring: str) -> None:
    _change(item, scoring=scoring)


def set_max_score(item: GradeItem, max_score: Decimal) -> None:
    _change(item, max_score=to_hundredths(max_score))


def grades_for(item: GradeItem, student_ids: Iterable[int] | None = None) -> dict[int, Grade]:
    """The grade of each student who has begun the item, by the student's id."""
    found = grades_by_student([item], student_ids)
    return {student_id: grades[item.pk] for student_id, grades in found.items()}


def grades_by_student(
    items: Iterable[GradeItem], student_ids: Iterable[int] | None = None
) -> dict[int, dict[int, Grade]]:
    """Grades by student id and then by item id, in one query."""
    scoring = {item.pk: item.scoring for item in items}
    results = Result.objects.filter(item__in=list(scoring)).order_by("number")
    if student_ids is not None:
        results = results.filter(student__in=student_ids)
    attempts: dict[tuple[int, int], list[Grade]] = defaultdict(list)
    for student, item, score, state in results.values_list("student", "item", "score", "state"):
        attempts[student, item].append(Grade(score, State(state)))
    grades: dict[int, dict[int, Grade]] = {}
    for (student, item), made in attempts.items():
        grades.setdefault(student, {})[item] = grade_of(made, scoring[item])
    return grades


@transaction.atomic(savepoint=False)
def _change(item: GradeItem, **values: object) -> None:
    for field, value in values.items():
        setattr(item, field, value)
    # The row decides whether this is a change, since the caller's copy may be stale.
    if GradeItem.objects.filter(pk=item.pk).exclude(**values).update(**values):
        _announce(item, item.results.values_list("student", flat=True))


def _announce(item: GradeItem, student_ids: Iterable[int]) -> None:
    grades_changed.send(GradeItem, item=item, student_ids=sorted(set(student_ids)))
