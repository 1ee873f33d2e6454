"""The analysis of practice, from each student's first marked attempt at each question."""

from array import array
from dataclasses import dataclass

import numpy as np
from django.db.models import Min, QuerySet
from django.urls import reverse

from grading.models import Submission
from mdexam.courses.models import Course, Role
from mdexam.insight import item_statistics as stats
from mdexam.insight.questions import QuestionFigures, figures_of
from mdexam.insight.scripts import read_scripts
from mdexam.insight.slips import Slips, slips_in
from mdexam.insight.variants import VariantReport, groups_in, variant_report
from mdexam.practice.models import PracticeAttempt
from question_bank.models import Question


@dataclass(frozen=True)
class PracticeReport:
    figures: QuestionFigures
    awaiting_review: int
    #: In per cent.
    distribution: stats.Distribution
    slips: Slips
    variants: VariantReport


class _Table:
    """Shares of the marks, students by the questions that any of them has handed in."""

    def __init__(self, course: Course) -> None:
        rows = _first_attempts(course).values_list(
            "student", "practice_attempt__question", "score", "max_score"
        )
        students, questions, shares = array("q"), array("q"), array("d")
        for student, question, score, most in rows.iterator():
            students.append(student)
            questions.append(question)
            shares.append(float(score / most) if score and most else 0)
        student_ids, row = np.unique(students, return_inverse=True)
        question_ids, column = np.unique(questions, return_inverse=True)
        self.course = course
        self.student_ids: list[int] = student_ids.tolist()
        self.column_of = {int(pk): at for at, pk in enumerate(question_ids)}
        self.shares = np.full((len(student_ids), len(question_ids)), np.nan)
        self.shares[row, column] = shares
        self.rest = stats.rest_scores(self.shares, np.ones(len(question_ids)))

    def figures(self, question: Question, label: str = "") -> QuestionFigures:
        at = self.column_of[question.pk]
        url = reverse("insight:question", args=(self.course.slug, question.pk))
        return figures_of(label, question.title, url, self.shares[:, at], self.rest[:, at])


def practice_figures(course: Course) -> list[QuestionFigures]:
    """Of each question that has been practised, by topic."""
    table = _Table(course)
    questions = Question.objects.filter(pk__in=list(table.column_of))
    return [table.figures(each, str(number)) for number, each in enumerate(questions, start=1)]


def analyse_practice(course: Course, question: Question) -> PracticeReport | None:
    """None until an attempt at the question is marked."""
    found = read_scripts(_first_attempts(course, question), "practice_attempt__question")
    table = _Table(course)
    if not (scripts := found.get(question.pk)):
        return None
    rest = table.rest[:, table.column_of[question.pk]].tolist()
    groups = groups_in("", scripts, dict(zip(table.student_ids, rest, strict=True)))
    return PracticeReport(
        figures=table.figures(question),
        awaiting_review=sum(script.awaits_review for script in scripts),
        distribution=stats.distribution(np.array([100 * each.share for each in scripts]), 100),
        slips=slips_in(scripts),
        variants=variant_report(groups),
    )


def _first_attempts(course: Course, question: Question | None = None) -> QuerySet[Submission]:
    # Later attempts follow a sight of the solution, and would count the keenest many times.
    attempts = PracticeAttempt.objects.filter(
        course=course,
        submission__status=Submission.Status.MARKED,
        submission__student__in=course.memberships.filter(role=Role.STUDENT).values("user"),
    )
    if question:
        attempts = attempts.filter(question=question)
    each = attempts.order_by().values("submission__student", "question")
    return Submission.objects.filter(pk__in=each.annotate(first=Min("submission")).values("first"))
