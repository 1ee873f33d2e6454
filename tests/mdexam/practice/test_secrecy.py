"""Practice beside exams."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grading.models import Submission
from mdexam.courses.origins import may_see_marks
from mdexam.exams.models import Exam
from mdexam.practice.attempts import practice_questions
from question_bank.models import StoredVariant
from tests.classroom import Classroom, signed_in

DAY = timedelta(days=1)
EVERY_VARIANT = [
    {"P": f"{P} kN", "S_y": f"{S_y} MPa", "n": "2.5"}
    for P in range(20, 85, 5)
    for S_y in (250, 300, 380)
]


def set_exam(room, question, variants=(), fixed=None, **terms):
    """An exam that is open now, with a student's paper drawn for each of `variants`."""
    version, now = question.current_version, timezone.now()
    terms = {"is_published": True, "opens_at": now - DAY, "closes_at": now + DAY} | terms
    item = room.course.grade_items.create(title="Test")
    exam = Exam.objects.create(
        course=room.course, item=item, slug=f"test-{item.pk}", title="Midterm", **terms
    )
    paper = exam.sections.create(position=0).questions.create(position=0, label="1")
    part = paper.parts.create(position=0, marks=10)
    part.pool.create(version=version, given=fixed)
    for given in variants:
        student = room.enrol().user
        variant = StoredVariant.objects.create(version=version, given=given)
        script = Submission.objects.create(student=student, variant=variant)
        exam.attempts.create(student=student).parts.create(part=part, submission=script)
    return exam


def page(room, student, attempt):
    return signed_in(student).get(room.url("practice:attempt", attempt.pk)).text


def test_only_data_outside_every_courses_exams_are_drawn(room, tie_rod_source):
    elsewhere, student = Classroom("elsewhere", tie_rod_source), room.enrol()
    set_exam(elsewhere, elsewhere.question, EVERY_VARIANT[1:])
    for _ in range(5):
        assert room.start(student).submission.variant.given == EVERY_VARIANT[0]
    set_exam(room, room.question, fixed={"P": "20000 N", "S_y": "250 MPa"})
    refused = signed_in(student).post(room.url("practice:start", room.question.pk), follow=True)
    assert "No new data" in refused.text


def test_an_older_script_closes_until_the_solutions_are_out(room):
    student, now = room.enrol(), timezone.now()
    attempt = room.hand_in(student)
    exam = set_exam(room, room.question, [attempt.submission.variant.given], opens_at=now + DAY)
    exams = Exam.objects.filter(pk=exam.pk)
    attempt.submission.refresh_from_db()
    for change in ({}, {"opens_at": now - 2 * DAY}, {"closes_at": now - DAY}):
        exams.update(title="Midterm", **change)
        assert "closed for now" in page(room, student, attempt)
        assert "Expected" not in page(room, student, attempt)
        assert not may_see_marks(attempt.submission)
    exams.update(marks_released_at=now, solutions_released_at=now)
    assert "Worked solution" in page(room, student, attempt)


def test_a_draft_on_exam_data_is_saved_but_not_judged(room):
    student = room.enrol()
    attempt, client = room.start(student), signed_in(student)
    set_exam(room, room.question, [attempt.submission.variant.given])
    form = {"answer-sigma": "7 MPa", "intent": "reveal"}
    client.post(room.url("practice:check", attempt.pk, "sigma"), form)
    client.post(room.url("practice:hint", attempt.pk, "sigma", 1), form)
    client.post(room.url("practice:submit", attempt.pk), form)
    attempt.submission.refresh_from_db()
    assert (attempt.submission.status, attempt.submission.answers) == ("draft", {"sigma": "7 MPa"})
    assert (attempt.checks.count(), attempt.hints.count()) == (0, 0)
    started = client.post(room.url("practice:start", room.question.pk))
    assert started.url != room.url("practice:attempt", attempt.pk)


def test_a_mock_closes_nothing(room, theory):
    student = room.enrol()
    attempt = room.hand_in(student)
    set_exam(room, room.question, EVERY_VARIANT, is_mock=True)
    set_exam(room, theory[0], [{}], is_mock=True)
    assert "Worked solution" in page(room, student, attempt)
    assert practice_questions(room.course).count() == 3


@pytest.mark.parametrize(
    ("terms", "is_paused"),
    [
        ({}, True),
        ({"solutions_release": "on_hand_in", "marks_release": "on_hand_in"}, True),
        ({"closes_at": None}, True),
        ({"opens_at": DAY / 2}, False),
        ({"closes_at": -DAY / 2}, False),
        ({"is_published": False}, False),
        ({"closes_at": None, "solutions_release": "on_hand_in", "marks_release": "on_hand_in"}, 0),
    ],
)
def test_unvarying_questions_pause_together_while_the_exam_is_open(room, theory, terms, is_paused):
    now = timezone.now()
    terms = {name: now + v if isinstance(v, timedelta) else v for name, v in terms.items()}
    set_exam(room, theory[0], [{}], **terms)
    expected = {room.question} if is_paused else {room.question, *theory}
    assert set(practice_questions(room.course)) == expected


def test_an_exam_only_question_is_nowhere_to_be_found(room):
    student, instructor = room.enrol(), signed_in(room.enrol("instructor"))
    attempt, client = room.hand_in(student), signed_in(student)
    instructor.post(room.url("practice:exam-only"), {"questions": [room.question.pk]})
    for url in (room.url("practice:home"), room.url("practice:problems") + "?q=rod"):
        assert "Tie rod" not in client.get(url).text
    assert client.post(room.url("practice:start", room.question.pk)).status_code == 404
    assert "closed for now" in page(room, student, attempt)
    instructor.post(room.url("practice:exam-only"))
    assert "Worked solution" in page(room, student, attempt)


def test_queries_do_not_grow_with_the_class_or_with_practice(room):
    student = room.enrol()
    clients = signed_in(student), signed_in(room.enrol("instructor"))
    attempt = room.hand_in(student)
    others = [each for each in EVERY_VARIANT if each != attempt.submission.variant.given]
    exam = set_exam(room, room.question, others[:1])

    def count():
        with CaptureQueriesContext(connection) as queries:
            for client in clients:
                assert client.get(room.url("practice:home")).status_code == 200
                client.get(room.url("practice:problems"))
            clients[0].get(room.url("practice:attempt", attempt.pk))
        return len(queries)

    before = count()
    for _ in range(5):
        classmate = room.enrol()
        exam.attempts.create(student=classmate.user)
        room.hand_in(classmate)
        room.hand_in(student)
    assert count() == before
