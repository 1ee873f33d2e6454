import csv
import io
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from mdexam.audit.models import Entry
from mdexam.gradebook.export import find_format, format_names
from mdexam.gradebook.results import (
    grades_for,
    record_result,
    set_max_score,
    set_released,
    set_scoring,
)
from mdexam.gradebook.scoring import Grade
from mdexam.gradebook.signals import grades_changed
from tests.classroom import signed_in


def item_in(room, title="Test", max_score=10, **fields):
    return room.course.grade_items.create(title=title, max_score=max_score, **fields)


def attempt(item, member, score, state="final", number=1):
    url = f"/script/{item.pk}/{member.user_id}/{number}/"
    record_result(item, member.user_id, number, score=score, state=state, url=url)
    return url


def exported(room):
    file = signed_in(room.enrol("assistant")).get(room.url("gradebook:csv")).content
    return {row["Name"]: row for row in csv.DictReader(io.StringIO(file.decode("utf-8-sig")))}


@pytest.fixture
def signalled():
    heard = []

    def hear(student_ids, **_):
        heard.append(student_ids)

    grades_changed.connect(hear)
    yield heard
    grades_changed.disconnect(hear)


@pytest.mark.parametrize(
    ("scoring", "attempts", "score", "state"),
    [
        ("best", [(4, "final"), (9, "final"), (7, "final")], "9", "final"),
        ("last", [(4, "final"), (9, "final"), (7, "final")], "7", "final"),
        ("mean", [(4, "final"), (9, "final"), (7, "final")], "6.67", "final"),
        ("mean", [(4, "final"), (0, "final")], "2", "final"),
        ("last", [(4, "final"), (None, "in_progress")], "4", "final"),
        ("last", [(4, "final"), (None, "being_marked")], None, "being_marked"),
        ("last", [(4, "awaiting_review"), (2, "final")], "2", "final"),
        ("best", [(4, "final"), (2, "awaiting_review")], "4", "awaiting_review"),
        ("best", [(None, "in_progress")], None, "in_progress"),
    ],
)
def test_attempts_make_a_grade(room, scoring, attempts, score, state):
    item, student = item_in(room, scoring=scoring), room.enrol()
    for number, each in reversed(list(enumerate(attempts, start=1))):
        attempt(item, student, *each, number=number)
    assert grades_for(item) == {student.user_id: Grade(score and Decimal(score), state)}
    assert grades_for(item, []) == {}


def test_every_change_is_signalled_and_no_repeat_is(room, signalled):
    item, student = item_in(room), room.enrol()
    changes = [
        lambda: attempt(item, student, Decimal("3.333")),
        lambda: attempt(item, student, 4),
        lambda: set_released(item, True),
        lambda: set_scoring(item, "mean"),
        lambda: set_max_score(item, Decimal(12)),
    ]
    for count, change in enumerate(changes, start=1):
        change()
        change()
        assert signalled == [[student.user_id]] * count


def test_the_total_is_weighted_and_leaves_out_mocks_drafts_and_exams_to_come(room):
    student = room.enrol(name="A")
    attempt(item_in(room, "Quiz", 10, weight=1), student, 5)
    attempt(item_in(room, "Final", 80, weight=3), student, 60)
    attempt(item_in(room, "Missed", weight=1), room.enrol(), 5)
    attempt(item_in(room, "Still to come"), room.enrol("instructor"), 5)
    item_in(room, "Empty", 0)
    attempt(item_in(room, "Mock", counts=False), student, 10)
    room.course.exams.create(slug="draft", item=item_in(room, "Draft"))
    row = exported(room)["A"]
    assert row["Total (%)"] == "55"  # (50 + 3 × 75 + 0) / 5
    assert row["Mock (out of 10)"] == "10"
    assert "Draft (out of 10)" not in row


def test_each_reason_for_having_no_mark_differs_from_zero(room):
    item = item_in(room)
    room.enrol(name="absent")
    attempt(item, room.enrol(name="writing"), None, "in_progress")
    attempt(item, room.enrol(name="queued"), None, "being_marked")
    attempt(item, room.enrol(name="unsure"), 3, "awaiting_review")
    attempt(item, room.enrol(name="zero"), 0)
    attempt(item, room.enrol("instructor", name="staff"), 10)
    assert {name: tuple(row.values())[4:] for name, row in exported(room).items()} == {
        "absent": ("not attempted", "", ""),
        "writing": ("in progress", "", ""),
        "queued": ("being marked", "", ""),
        "unsure": ("awaiting review", "30", "Test: 3"),
        "zero": ("0", "0", ""),
    }
    page = signed_in(room.enrol("assistant")).get(room.url("gradebook:grades")).text
    for cell in ("not attempted", "in progress", "being marked", "awaiting review", "0"):
        assert f">{cell}<" in page


def test_the_class_is_searched_sorted_and_paged(room):
    item, client = item_in(room, max_score=100), signed_in(room.enrol("assistant"))
    for number in range(52):
        attempt(item, room.enrol(name=f"Student {number:02}"), number)
    room.enrol(name="Ángel Muñoz", student_id="007")

    def names(**query):
        rows = client.get(room.url("gradebook:grades"), query).context["rows"]
        return [row.student.name for row in rows]

    assert names()[:2] == ["Ángel Muñoz", "Student 00"]
    assert names(page=2) == names(page=99) == ["Student 49", "Student 50", "Student 51"]
    assert names(q="MUNOZ 007") == ["Ángel Muñoz"]
    assert names(q="nobody\0") == []
    assert names(order="highest")[0] == "Student 51"
    assert names(order="lowest", page=2) == ["Student 50", "Student 51", "Ángel Muñoz"]


def test_staff_reach_every_attempts_script(room):
    item, student = item_in(room), room.enrol()
    urls = [attempt(item, student, 5, number=number) for number in (1, 2)]
    page = signed_in(room.enrol("assistant")).get(room.url("gradebook:student", student.user_id))
    assert all(f'href="{url}"' in page.text for url in urls)


def test_a_student_sees_only_their_own_released_grades(room):
    student, quiz = room.enrol(), item_in(room, "Quiz", is_released=True)
    url = attempt(quiz, student, Decimal("7.25"))
    attempt(quiz, room.enrol(), Decimal("9.75"))
    attempt(item_in(room, "Withheld"), student, Decimal("1.75"))
    page = signed_in(student).get(room.url("gradebook:mine")).text
    assert "<b>7.25</b> / 10" in page
    assert "<b>72.5</b> %" in page
    assert not any(secret in page for secret in ("Withheld", "1.75", "9.75", url))


def test_weights_are_saved_together_and_logged(room):
    items, client = [item_in(room), item_in(room)], signed_in(room.enrol("instructor"))
    item_in(room, "Added since the page was opened")

    def save(*weights):
        data = {f"item-{item.pk}-scoring": "last" for item in items}
        data |= {f"item-{item.pk}-weight": w for item, w in zip(items, weights, strict=True)}
        return client.post(room.url("gradebook:weights"), data)

    for bad in ("-1", "", "NaN", "1e9"):
        assert "Nothing was saved" in save("30", bad).text
    assert not Entry.objects.exists()
    assert save("30", "70").status_code == 302
    stored = room.course.grade_items.values_list("weight", "scoring")
    assert list(stored) == [(30, "last"), (70, "last"), (1, "best")]
    assert Entry.objects.filter(before="weight 1, best attempt").count() == 2


@pytest.mark.parametrize("route", ["gradebook:grades", "gradebook:csv", "gradebook:mine"])
def test_queries_do_not_grow_with_the_class_or_the_items(room, route):
    client, counts = signed_in(room.enrol("instructor")), []
    for size in (1, 8):
        for _ in range(size):
            attempt(item_in(room, is_released=True), room.enrol(), 5)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(room.url(route)).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_formats_are_found_by_name():
    assert all(callable(find_format(name).write) for name in format_names())
    with pytest.raises(ValueError, match=r"Choose from: .*csv"):
        find_format("_delimited")
