"""Plain SQL against what the ORM reads back. The fault tests run the same code on PostgreSQL."""

from decimal import Decimal

import pytest
from django.utils import timezone

from grading.models import Mark, Submission
from grading.rows import Change, insert_rows, update_rows
from tests.classroom import Classroom


@pytest.fixture
def scripts(db, tie_rod_source):
    room = Classroom("design", tie_rod_source)
    return [room.start(room.enrol()).submission for _ in range(3)]


def test_updates_change_those_fields_of_those_rows_alone(scripts):
    expected = list(Submission.objects.order_by("pk").values())
    first = {"answers": {"d": "5 µm %s '"}, "score": Decimal("1.25"), "marked_at": timezone.now()}
    expected[0] |= first
    scripts[2].claims = expected[2]["claims"] = 2
    scripts[2].mode = "left out"
    update_rows([Change(Submission, scripts[0].pk, first), Change.of(scripts[2], "claims")])
    assert list(Submission.objects.order_by("pk").values()) == expected


def test_inserted_rows_equal_those_of_bulk_create(scripts):
    def marks(script):
        common = {"submission": script, "max_score": 2, "detail": {"line": [1, None, "σ"]}}
        return [Mark(step_id=n, position=n, score=Decimal(n) / 3, **common) for n in range(3)]

    def stored(script):
        return [row | {"id": 0, "submission_id": 0} for row in script.marks.values()]

    insert_rows(marks(scripts[0]))
    Mark.objects.bulk_create(marks(scripts[1]))
    assert stored(scripts[0]) == stored(scripts[1]) != []
