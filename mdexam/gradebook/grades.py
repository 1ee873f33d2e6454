"""A course's grades: students by questions."""

from dataclasses import dataclass
from decimal import Decimal

from mdexam.accounts.models import User
from mdexam.courses.models import Course, Role
from mdexam.practice.attempts import attempts_in, practice_questions
from mdexam.practice.standings import Standing, standings
from question_bank.models import Question


@dataclass(frozen=True, slots=True)
class Column:
    question: Question
    marks: Decimal


@dataclass(frozen=True, slots=True)
class Cell:
    column: Column
    standing: Standing

    @property
    def score(self) -> Decimal | None:
        """The best final mark, rescaled if the question has since changed its total."""
        best = self.standing.best
        if best is None or not best.is_marked:
            return None
        return round(best.share * self.column.marks, 2)


@dataclass(frozen=True, slots=True)
class Row:
    student: User
    cells: tuple[Cell, ...]

    @property
    def total(self) -> Decimal | None:
        """The sum of the final marks. With none yet there is no total, which is not a zero."""
        scores = [score for cell in self.cells if (score := cell.score) is not None]
        return sum(scores, Decimal(0)) if scores else None

    @property
    def self_marked(self) -> list[Question]:
        """The questions whose mark rests, in any step, on the student's own marking."""
        return [
            cell.column.question
            for cell in self.cells
            if (best := cell.standing.best) and best.is_self_marked
        ]

    @property
    def pending(self) -> int:
        return sum(cell.standing.pending for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Grades:
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]

    @property
    def marks(self) -> Decimal:
        return sum((column.marks for column in self.columns), Decimal(0))


def course_grades(course: Course) -> Grades:
    """Every student's best attempt at every question, in three queries."""
    columns = tuple(
        Column(question, question.current_version.sheet.marks)
        for question in practice_questions(course)
        if question.current_version
    )
    students = User.objects.filter(memberships__course=course, memberships__role=Role.STUDENT)
    found = standings(attempts_in(course))
    rows = (
        Row(student, tuple(Cell(each, found[student.pk, each.question.pk]) for each in columns))
        for student in sorted(students, key=lambda user: (str(user).casefold(), user.pk))
    )
    return Grades(columns, tuple(rows))
