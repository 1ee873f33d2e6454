"""Which shipped papers a course's students may sit as mock exams."""

from mdexam.courses.models import Course
from mdexam.exams.models import Exam, MockRule
from mdexam.practice.attempts import practice_questions
from mdexam.practice.secrecy import is_secret
from question_bank.models import StoredVariant
from question_bank.papers import Paper, shipped_papers
from question_bank.publishing import SHIPPED_BANK

SHUT = "That paper is not open as a mock exam."


def mocks_allowed(course: Course) -> bool:
    return not MockRule.objects.filter(course=course, is_allowed=False).exists()


def open_papers(course: Course) -> dict[str, Paper]:
    """By id. A mock shows its solutions, so one question kept for exams shuts the whole paper."""
    if not mocks_allowed(course):
        return {}
    questions = practice_questions(course).filter(bank__slug=SHIPPED_BANK)
    free = set(questions.values_list("slug", flat=True))
    return {paper.id: paper for paper in shipped_papers().values() if paper.question_ids <= free}


def is_shut_mock(exam: Exam) -> bool:
    """Whether this is a mock that nobody may start now."""
    return exam.is_mock and exam.paper not in open_papers(exam.course)


def withholds_key(exam: Exam, variant: StoredVariant) -> bool:
    """Whether this is a mock whose solution to this variant would give a real exam away."""
    return exam.is_mock and is_secret(variant, exam.course)
