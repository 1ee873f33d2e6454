import math
import re

import pytest

from grading.tasks import mark_submission
from mdexam.practice.attempts import start_attempt
from mdexam.practice.coaching import check_step
from question_bank.sheets import find_sheet
from tests.classroom import signed_in, tie_rod_key

HTMX = {"HX-Request": "true"}


@pytest.fixture
def student(room):
    return room.enrol()


@pytest.fixture
def attempt(room, student):
    return room.start(student)


@pytest.fixture
def post(room, student, attempt):
    client = signed_in(student)

    def post(route, *arguments, headers=HTMX, **answers):
        form = {f"answer-{step}": text for step, text in answers.items()}
        url = room.url(f"practice:{route}", attempt.pk, *arguments)
        return client.post(url, form, headers=headers, follow=True)

    return post


def given(attempt, name):
    return float(attempt.submission.variant.given[name].split()[0])


def test_a_check_diagnoses_without_the_value_and_follows_through(post, attempt):
    sigma = given(attempt, "S_y") * 2.5
    d = math.sqrt(4000 * given(attempt, "P") / (math.pi * sigma))
    first = post("check", "sigma", sigma=f"{sigma} MPa").text
    assert "Wrong." in first
    assert "lowers the stress" in first
    assert tie_rod_key(attempt)["sigma"] not in first
    assert "Follow-through." in post("check", "d_req", d_req=f"{d:.4g} mm").text
    assert "2 tries" in post("check", "sigma", sigma=tie_rod_key(attempt)["sigma"]).text
    verdicts = [check.verdict for check in attempt.checks.all()]
    assert verdicts == ["wrong", "follow_through", "correct"]


def test_blank_unreadable_and_repeated_entries_cost_no_try(post, attempt):
    assert "Enter an answer" in post("check", "sigma").text
    assert "costs no try" in post("check", "sigma", sigma="12 +* MPa").text
    for _ in range(2):
        post("check", "sigma", sigma="7 MPa")
    assert attempt.checks.count() == 1


def test_an_unsafe_size_does_not_give_away_the_size_needed(room, student):
    question = room.publish(find_sheet("line-shaft-pulley").source)
    attempt = start_attempt(student, question)
    step = next(each for each in question.current_version.sheet.asked if each.kind == "size")
    attempt.submission.answers = {step.id: "10 mm"}
    check = check_step(attempt, step)
    assert check.reason == "unsafe"
    assert not re.search(r"\d", check.feedback)


def test_hints_come_one_by_one_and_stay(room, student, post, attempt):
    def page():
        return signed_in(student).get(room.url("practice:attempt", attempt.pk)).text

    assert "Start from yield" not in page()
    assert "Divide by" not in post("hint", "sigma", 2).text
    for _ in range(2):
        assert "Start from yield" in post("hint", "sigma", 1).text
    assert "Start from yield" in page()
    assert "Divide by" not in page()
    post("hint", "sigma", 2)
    post("hint", "sigma", 3)
    assert attempt.hints.count() == 2


def test_help_works_without_javascript(post):
    assert "Wrong." in post("check", "sigma", headers={}, sigma="7 MPa").text
    assert "costs no try" in post("check", "sigma", headers={}, sigma="7 +*").text
    assert "Start from yield" in post("hint", "sigma", 1, headers={}).text
    assert post("check", "no_such_step").status_code == 404


def test_asking_for_the_solution_hands_the_script_in(room, student, attempt, post):
    client, url = signed_in(student), room.url("practice:submit", attempt.pk)
    asked = client.post(url, {"intent": "ask-solution"}, follow=True)
    assert "See the solution now?" in asked.text
    client.post(url, {"intent": "reveal", "answer-sigma": "7 MPa"})
    mark_submission(attempt.submission_id)
    assert post("check", "sigma", **tie_rod_key(attempt))["HX-Refresh"] == "true"
    attempt.refresh_from_db()
    assert attempt.revealed_at
    assert (attempt.submission.answers, attempt.submission.score) == ({"sigma": "7 MPa"}, 0)
