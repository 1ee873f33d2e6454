from datetime import timedelta

import pytest
from django.utils import timezone

from grading.models import Submission
from grading.submissions import hand_in
from grading.tasks import mark_submission
from mdexam.practice.attempts import attempts_by, practice_questions
from mdexam.practice.catalogue import by_topic, search
from mdexam.practice.mastery import memories, suggestions
from tests.classroom import signed_in, tie_rod_key

BOTH = ["sigma", "d_req"]


def memory(room, student):
    return memories(attempts_by(student), timezone.now())[room.question.pk]


def test_help_counts_against_mastery(room):
    student = room.enrol()
    attempt = room.hand_in(student, BOTH)
    assert memory(room, student).strength == 1
    attempt.hints.create(step_id="sigma", number=1)
    attempt.checks.create(step_id="d_req", verdict="wrong")
    attempt.checks.create(step_id="d_req", verdict="wrong")
    attempt.checks.create(step_id="d_req", verdict="correct")
    assert memory(room, student).share == pytest.approx((0.75 + 2 * 0.5) / 3)
    attempts_by(student).update(revealed_at=timezone.now())
    assert memory(room, student).share == pytest.approx((0.75 + 2 * 0.5) / 6)


def test_reviews_spread_out_with_success_and_return_after_a_lapse(room):
    student, when, gaps = room.enrol(), timezone.now() - timedelta(days=400), []
    for right in (BOTH, BOTH, BOTH, []):
        attempt = room.hand_in(student, right)
        Submission.objects.filter(pk=attempt.submission_id).update(submitted_at=when)
        due = memory(room, student).due
        assert due == memory(room, student).due
        gaps.append(due - when)
        when = due
    assert timedelta(days=1) <= gaps[0] < gaps[1] < gaps[2]
    assert gaps[3] < gaps[1]


def test_a_review_that_is_due_comes_before_anything_new(room, theory):
    student, now = room.enrol(), timezone.now()
    room.hand_in(student)
    topics = by_topic(practice_questions(room.course))

    def next_up(when):
        known = memories(attempts_by(student), when)
        return [each.question for each in suggestions(topics, known, when)]

    assert next_up(now) == [theory[0]]
    assert next_up(now + timedelta(days=2)) == [room.question, theory[0]]


def test_only_ones_own_repeated_mistakes_are_listed(room):
    student = room.enrol()

    def slip(member):
        attempt = room.start(member)
        sigma = float(tie_rod_key(attempt)["sigma"].split()[0])
        hand_in(attempt.submission, {"sigma": f"{sigma * 2.5**2} MPa"})
        mark_submission(attempt.submission_id)
        return attempt

    def home():
        return signed_in(student).get(room.url("practice:home")).text

    assert "Start here" in home()
    slip(student)
    slip(room.enrol())
    assert "lowers the stress" not in home()
    last = slip(student)
    assert "lowers the stress" in home()
    assert room.url("practice:attempt", last.pk) in home()


@pytest.mark.parametrize(
    ("words", "is_found"),
    [("RODS steel", True), ("yielding", True), ("static", True), ("rod weld", False), ("sqrt", 0)],
)
def test_search_finds_what_a_student_could_read(room, words, is_found):
    assert bool(search([room.question], f"{words} (*")) == is_found


def test_topics_come_in_teaching_order(room, tie_rod_source):
    for topic in ("bearings", "air-brakes", "shafts"):
        room.publish(tie_rod_source.replace("tie-rod", topic).replace("static-stress", topic))
    titles = [topic.title for topic in by_topic(practice_questions(room.course))]
    assert titles == ["Static stress and failure", "Shafts", "Bearings", "Air brakes"]
