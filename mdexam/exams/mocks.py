"""The shipped papers as mock exams. A course's mock of a paper is made when it is first wanted."""

from django.db import transaction

from mdexam.courses.models import Course
from mdexam.exams.builder.creation import create_exam_from_paper
from mdexam.exams.models import Exam, Release
from mdexam.gradebook.results import set_released
from question_bank.papers import Paper


@transaction.atomic
def mock_of(course: Course, paper: Paper) -> Exam:
    # Locked, so that a class that asks all at once shares one mock.
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)
    if mock := course.exams.filter(is_mock=True, paper=paper.id).first():
        return mock
    mock = create_exam_from_paper(
        course,
        paper,
        f"Mock: {paper.title}",
        slug=f"mock-{paper.id}",
        is_mock=True,
        is_published=True,
        max_attempts=None,
        marks_release=Release.ON_HAND_IN,
        solutions_release=Release.ON_HAND_IN,
    )
    set_released(mock.item, True)
    return mock
