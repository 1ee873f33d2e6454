"""Autosave, previews, the check, and the deadline that guards them."""

from datetime import timedelta
from decimal import Decimal
from random import Random

import pytest

from mdexam.exams.deadlines import refresh_deadlines
from mdexam.exams.models import Part
from mdexam.exams.sitting.closing import mark_attempt
from mdexam.exams.tasks import sweep_exams
from question_bank.models import QuestionVersion
from tests.exam_hall import Candidate, age, set_exam

CHOICE = """\
id: pick
title: Pick
topic: static-stress
text: Pick.
steps:
  - {id: best, kind: choice, ask: Which is ductile, marks: 1,
     options: [{text: Steel, right: true}, {text: Glass}]}
"""


@pytest.fixture
def student(room):
    return Candidate(room, set_exam(room, [(None, 2)]))


def test_a_save_neither_renders_nor_loads_a_question(
    student, monkeypatch, django_assert_num_queries
):
    monkeypatch.delattr(QuestionVersion, "sheet")
    # One finds the member. Two are the savepoint, which is the test's own.
    with django_assert_num_queries(1 + 5 + 2):
        response = student.send(edits=[student.edit("1 MPa"), student.edit("2 mm", "d_req")])
    assert not response.templates
    assert (student.stored(0), student.stored(1)) == ({"sigma": "1 MPa", "d_req": "2 mm"}, {})
    with django_assert_num_queries(1 + 1):
        assert 3500 < student.send().json()["clock"]["left"] <= 3600


def test_a_stale_tab_is_told_and_overwrites_nothing(student):
    student.save("old", number=1)
    student.save("new", writer="b", number=1, seen={"a": 1})
    outcome = student.save("stale", number=2)
    assert (outcome.state, outcome.text, outcome.revision) == ("conflict", "new", ["b", 1])
    assert student.save("new", number=3).state == "saved"
    assert student.stored() == {"sigma": "new"}
    assert student.save("chosen", number=4, seen={"b": 1}).state == "saved"
    assert student.stored() == {"sigma": "chosen"}


def test_saves_that_are_repeated_or_reordered_leave_the_last_with_no_conflict(student):
    numbers = Random(0).choices(range(1, 12), k=30)
    assert {student.save(str(number), number=number).state for number in numbers} == {"saved"}
    assert student.stored() == {"sigma": str(max(numbers))}
    # After a reload, typing goes on from a text that had never been sent.
    assert student.save("on", writer="b", seen={"a": 20}).state == "saved"


def test_a_bad_edit_is_refused_and_its_neighbours_are_kept(room, student):
    other = Candidate(room, student.attempt.exam)
    edits = [student.edit("x" * 1001), student.edit("1", "nope"), other.edit("1")]
    outcomes = student.send(edits=[*edits, student.edit("a\0", "d_req")]).json()["outcomes"]
    assert [outcome["state"] for outcome in outcomes] == ["refused"] * 3 + ["saved"]
    assert (student.stored(), other.stored()) == ({"d_req": "a\ufffd"}, {})
    response = student.send(edits=[student.edit(7)])
    assert (response.status_code, response.json()["error"][:12]) == (400, "edits.0.text")


def test_a_pick_must_be_one_that_was_offered(room):
    room.question = room.publish(CHOICE)
    student = Candidate(room, set_exam(room))
    (step,) = room.question.current_version.sheet.asked
    assert student.save("Steel", "best").state == "refused"
    assert student.save(step.options[1].id, "best").state == "saved"


def test_a_preview_stores_nothing(room, student):
    address = room.url("exams:read", student.scripts[0].pk)
    assert "no unit" in student.client.post(address, {"entry": "sigma", "text": "12"}).text
    assert student.stored() == {}


def test_free_working_hides_the_steps_and_is_marked(room):
    exam = set_exam(room)
    Part.objects.update(free_working=True)
    Part.objects.get().pool.update(given={})
    student = Candidate(room, exam)
    assert "Allowable" not in student.get("sit-question", Part.objects.get().question_id).text
    assert student.save("120 MPa").state == "refused"
    student.save("stress = 120 MPa\nd = 20.6", "free-working")
    assert "1, line 2</a>: no unit" in student.get("check").text
    student.save("stress = 300/2.5 = 120 MPa\nd = 20.6 mm", "free-working")
    assert student.hand_in().score == 6


def test_the_check_names_blank_unreadable_and_unitless_entries(room):
    student = Candidate(room, set_exam(room, [(1, 2), (None, 2)]))
    student.save("12")
    student.save("3 +* mm", "d_req", part=2)
    student.send(flags={student.scripts[3].part.question_id: True})
    context = student.get("check").context
    assert [(doubt.place, doubt.what.split(".")[0]) for doubt in context["doubts"]] == [
        ("1, step 1", "no unit"),
        ("1, step 2", "blank"),
        ("3, step 1", "blank"),
        ("3, step 2", "cannot be read"),
    ]
    assert [section.section.position for section in context["short"]] == [1]
    assert [each.question.label for each in context["flagged"]] == ["4"]


def test_after_the_grace_nothing_is_written_and_the_server_hands_in(student):
    age(student.attempt, minutes=60, seconds=1)
    sweep_exams()
    student.answer()
    age(student.attempt, seconds=10)
    before = student.stored()
    assert student.save("late") is None
    assert not student.send(flags={student.scripts[0].part.question_id: True}).json()["clock"][
        "open"
    ]
    assert student.hand_in().status == "open"
    sweep_exams()
    attempt = student.hand_in()
    assert (attempt.closed_by_server, attempt.is_late, attempt.score) == (True, False, 6)
    assert student.stored() == before
    assert not attempt.parts.filter(is_flagged=True).exists()


def test_an_extension_reaches_an_open_attempt(student):
    exam = student.attempt.exam
    age(student.attempt, minutes=61)
    exam.extension = 10
    exam.save()
    refresh_deadlines(exam)
    assert 500 < student.send().json()["clock"]["left"] <= timedelta(minutes=9).seconds
    assert student.save("1").state == "saved"


def test_only_a_change_after_the_deadline_is_late(room):
    exam = set_exam(room, late_minutes=30, late_penalty=Decimal("0.25"))
    prompt, late = Candidate(room, exam), Candidate(room, exam)
    prompt.answer()
    for student in (prompt, late):
        age(student.attempt, minutes=70)
    sweep_exams()
    late.answer()
    assert (prompt.hand_in().score, late.hand_in().score) == (6, Decimal("4.5"))


def test_a_second_hand_in_changes_nothing(student, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks() as rings:
        first = student.hand_in(marked=False).handed_in_at
        assert student.hand_in(marked=False).handed_in_at == first
    assert [ring.args[0] for ring in rings].count(mark_attempt) == 1
    assert student.save("more") is None
