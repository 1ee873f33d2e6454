"""Free practice as staff see it: each student's best attempt at each problem, by topic."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, islice
from typing import NamedTuple

from mdexam.courses.models import Course
from mdexam.gradebook.roll import Student
from mdexam.practice.attempts import attempts_in, course_questions
from mdexam.practice.standings import Standing, standings
from question_bank.models import Question

_BATCH = 500  # students read at once


class Problem(NamedTuple):
    question: Question
    marks: Decimal


class Cell(NamedTuple):
    problem: Problem
    standing: Standing

    @property
    def score(self) -> Decimal | None:
        """The best final mark, rescaled if the question has since changed its total."""
        best = self.standing.best
        if best is None or not best.is_marked:
            return None
        return round(best.share * self.problem.marks, 2)


@dataclass(frozen=True)
class Tally:
    """One student's work on some problems: a topic's, or all."""

    cells: Sequence[Cell]

    @property
    def tried(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.standing.outcomes]

    @property
    def marked(self) -> list[tuple[Decimal, Decimal]]:
        """The score and the maximum of each problem that has a final mark."""
        scores = ((cell.score, cell.problem.marks) for cell in self.tried)
        return [(score, marks) for score, marks in scores if score is not None]

    @property
    def total(self) -> Decimal | None:
        """The sum of the final marks. With none yet there is no total, which is not a zero."""
        marked = self.marked
        return sum((score for score, _ in marked), Decimal(0)) if marked else None

    @property
    def percent(self) -> int | None:
        """The share earned of the marked problems' marks."""
        total, most = self.total, sum(marks for _, marks in self.marked)
        return round(100 * total / most) if total is not None and most else None

    @property
    def pending(self) -> int:
        return sum(cell.standing.pending for cell in self.tried)

    @property
    def self_marked(self) -> list[Question]:
        """The questions whose mark rests, in any step, on the student's own marking."""
        return [
            cell.problem.question
            for cell in self.tried
            if (best := cell.standing.best) and best.is_self_marked
        ]

    @property
    def by_topic(self) -> list[tuple[str, "Tally"]]:
        topics = groupby(self.cells, lambda cell: cell.problem.question.topic)
        return [(topic, Tally(list(cells))) for topic, cells in topics]


def problems_of(course: Course) -> list[Problem]:
    """The course's problems by topic, with any that have since been kept for exams."""
    return [
        Problem(question, question.current_version.sheet.marks)
        for question in course_questions(course)
        if question.current_version
    ]


def tallies(
    course: Course, problems: Sequence[Problem], students: Sequence[Student]
) -> Iterator[tuple[Student, Tally]]:
    """Each student's work on the problems, other than for credit. It is read in batches."""
    attempts = attempts_in(course).filter(
        question__in=[each.question for each in problems], practice_set__item=None
    )
    nothing, waiting = Standing(), iter(students)
    while batch := list(islice(waiting, _BATCH)):
        found = standings(attempts.filter(submission__student__in=[each.pk for each in batch]))
        for student in batch:
            cells = [
                Cell(problem, found.get((student.pk, problem.question.pk), nothing))
                for problem in problems
            ]
            yield student, Tally(cells)
