from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grading.tasks import mark_submission
from mdexam.gradebook.results import grades_for
from mdexam.practice.models import PracticeAttempt, PracticeSet
from tests.classroom import signed_in, tie_rod_key


class Homework:
    def __init__(self, room):
        self.room, self.student = room, room.enrol()
        self.instructor = signed_in(room.enrol("instructor"))
        self.post(room.url("practice:new-set"))
        self.set = PracticeSet.objects.get()

    def post(self, url, **changes):
        form = {
            "title": "Week 1",
            "due_at": f"{timezone.now() + timedelta(days=2):%Y-%m-%dT%H:%M}",
            "for_credit": "on",
            "max_attempts": 2,
            "questions": [self.room.question.pk],
        }
        return self.instructor.post(url, form | changes)

    def edit(self, **changes):
        return self.post(self.room.url("practice:edit-set", self.set.pk), **changes)

    def start(self, student=None):
        url = self.room.url("practice:start", self.room.question.pk)
        signed_in(student or self.student).post(url, {"set": self.set.pk})
        return PracticeAttempt.objects.last()

    def do(self, *right, student=None):
        attempt = self.start(student)
        form = {f"answer-{step}": tie_rod_key(attempt)[step] for step in right}
        url = self.room.url("practice:submit", attempt.pk)
        signed_in(student or self.student).post(url, form | {"intent": "submit-anyway"})
        mark_submission(attempt.submission_id)
        return attempt

    @property
    def grade(self):
        grade = grades_for(self.set.item).get(self.student.user_id)
        return grade and grade.score


@pytest.fixture
def homework(room):
    return Homework(room)


def test_the_best_of_the_allowed_attempts_counts(room, homework):
    room.hand_in(homework.student, ["sigma", "d_req"])
    assert homework.grade is None
    homework.do("d_req")
    homework.do("sigma")
    assert homework.do("sigma", "d_req").practice_set is None
    assert (homework.grade, homework.set.item.max_score) == (Decimal("0.67"), 1)
    page = signed_in(homework.student).get(room.url("practice:set", homework.set.pk)).text
    assert "1 of 1 done, for 0.67 of 1 point" in page
    assert "no attempts left" in page


def test_credit_cannot_be_had_by_probing(room, homework):
    attempt, client = homework.start(), signed_in(homework.student)
    assert "/check/" not in client.get(room.url("practice:attempt", attempt.pk)).text
    url = room.url("practice:check", attempt.pk, "sigma")
    assert client.post(url, {"answer-sigma": "7 MPa"}).status_code == 403


def test_data_for_credit_are_never_those_of_a_solution_within_reach(room, homework):
    earlier = [room.start(homework.student).submission.variant.given for _ in range(30)]
    for_credit = homework.start().submission.variant.given
    later = [room.start(homework.student).submission.variant.given for _ in range(80)]
    assert for_credit not in earlier + later


def test_a_question_that_does_not_vary_cannot_be_set_for_credit(homework, theory):
    assert "could be copied" in homework.edit(questions=[theory[0].pk]).text
    assert "Tick at least one" in homework.edit(questions=[]).text
    assert homework.edit(questions=[theory[0].pk], for_credit="").status_code == 302
    assert not homework.room.course.grade_items.exists()


def test_grades_follow_the_due_date_and_the_questions(room, homework):
    homework.do("sigma", "d_req")
    homework.edit(due_at="2020-01-01T09:00")
    assert homework.grade == 0
    homework.edit(for_credit="")  # too late to change
    assert homework.grade == 1
    homework.instructor.post(room.url("practice:exam-only"), {"questions": [room.question.pk]})
    assert (homework.grade, PracticeSet.objects.get().item.max_score) == (0, 0)
    page = signed_in(homework.student).get(room.url("practice:set", homework.set.pk))
    assert "Tie rod" not in page.text


def test_deleting_a_set_keeps_the_scripts(room, homework):
    homework.do("sigma")
    homework.instructor.post(room.url("practice:delete-set", homework.set.pk))
    assert not room.course.grade_items.exists()
    assert PracticeAttempt.objects.get().practice_set is None


def test_queries_do_not_grow_with_the_class(room, homework):
    def count():
        with CaptureQueriesContext(connection) as queries:
            homework.instructor.get(room.url("practice:set", homework.set.pk))
            homework.edit()
        return len(queries)

    homework.do("sigma")
    before = count()
    for _ in range(4):
        homework.do("sigma", student=room.enrol())
    assert count() == before
