"""The shipped papers in a course: set as exams, and sat as mocks."""

import pytest

from mdexam.exams.builder.creation import create_exam_from_paper
from mdexam.exams.builder.outline import outline_of
from mdexam.exams.mock_rules import open_papers
from mdexam.exams.mocks import mock_of
from mdexam.exams.models import Attempt, Exam
from mdexam.exams.preparation import draw_papers
from mdexam.exams.release import solutions_visible
from mdexam.exams.sitting.closing import mark_attempt
from mdexam.exams.sitting.starting import start_attempt
from mdexam.practice.models import ExamOnly
from question_bank.models import Question
from question_bank.papers import shipped_papers
from question_bank.publishing import sync_shipped_bank
from tests.classroom import signed_in


@pytest.fixture
def course(room):
    room.course.banks.add(sync_shipped_bank())
    return room.course


def test_every_paper_makes_an_exam_that_is_ready_to_publish(course):
    outlines = {
        name: outline_of(create_exam_from_paper(course, paper))
        for name, paper in shipped_papers().items()
    }
    for name, outline in outlines.items():
        assert (outline.exam.slug, outline.faults) == (name, [])
        assert outline.exam.item.max_score == shipped_papers()[name].marks
    labels = {
        part.pool.get().version.question.slug: part.full_label
        for name in ("17ME54", "18ME503", "17553")
        for part in outlines[name].parts
    }
    originals = {
        "c-clamp": "3(b)",
        "coupling-types": "1(j)",
        "flange-coupling": "9",
        "weld-angle-section": "2(c)(ii)",
        "truss-sections": "5(c)",
    }
    assert originals.items() <= labels.items()
    for paper in draw_papers(outlines["MEF241-test-1"].exam, 1):
        (_, first), (_, second), *_ = paper
        assert first.version == second.version
        assert first.given != second.given


def test_a_paper_needs_the_shipped_bank(room):
    response = signed_in(room.enrol("instructor")).post(room.url("exams:new"), {"paper": "ME308"})
    assert "needs the shipped question bank" in response.text
    assert not Exam.objects.exists()


def test_students_share_a_mock_that_is_unlimited_released_and_not_counted(room, course):
    for _ in range(2):
        response = signed_in(room.enrol()).post(room.url("mocks:list"), {"paper": "ME308"})
    mock = Exam.objects.get()
    assert response.url == room.url("exams:cover", mock.pk)
    assert (mock.max_attempts, mock.item.counts, solutions_visible(mock)) == (None, False, True)


@pytest.mark.parametrize("how", ["turned off", "kept for exams"])
def test_a_mock_that_is_shut_cannot_be_started_by_its_old_address(room, course, how):
    student = signed_in(room.enrol())
    student.post(room.url("mocks:list"), {"paper": "ME308"})
    if how == "turned off":
        signed_in(room.enrol("instructor")).post(room.url("mocks:allow"), {"allow": "no"})
    else:
        ExamOnly.objects.create(course=course, question=Question.objects.get(slug="flywheel-rim"))
    assert len(open_papers(course)) == (0 if how == "turned off" else 6)
    assert "not open" in student.post(room.url("mocks:list"), {"paper": "ME308"}).text
    student.post(room.url("exams:start", Exam.objects.get().pk))
    assert not Attempt.objects.exists()


def test_an_old_mock_stops_showing_a_solution_that_is_now_kept_for_exams(room, course):
    member, mock = room.enrol(), mock_of(course, shipped_papers()["ME308"])
    attempt = start_attempt(member, mock)
    signed_in(member).post(room.url("exams:hand-in", attempt.pk))
    mark_attempt(attempt.pk)
    script = attempt.parts.get(submission__variant__version__question__slug="flywheel-rim")
    page = room.url("exams:result", attempt.pk, script.part.question_id)
    assert "Worked solution" in signed_in(member).get(page).text
    ExamOnly.objects.create(course=course, question=Question.objects.get(slug="flywheel-rim"))
    assert "Worked solution" not in signed_in(member).get(page).text


def test_the_list_shows_each_student_their_own_last_score(room, course):
    member, paper = room.enrol(), shipped_papers()["17ME54"]
    attempt = start_attempt(member, mock_of(course, paper))
    signed_in(member).post(room.url("exams:hand-in", attempt.pk))
    mark_attempt(attempt.pk)
    assert "Your last attempt: 0 / 50" in signed_in(member).get(room.url("mocks:list")).text
    assert "Your last" not in signed_in(room.enrol()).get(room.url("mocks:list")).text
