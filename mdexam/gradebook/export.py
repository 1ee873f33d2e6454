"""The gradebook as a file."""

import csv
import io
import unicodedata

from mdexam.courses.models import Course
from mdexam.gradebook.grades import Cell, course_grades
from mdexam.templatetags.workbook import marks


def grades_csv(course: Course) -> str:
    """A row for each student. A cell holds a mark, or says in words why there is none."""
    grades = course_grades(course)
    header = [
        "Name",
        "Student ID",
        "Username",
        "Email",
        *(f"{each.question.title} (out of {marks(each.marks)})" for each in grades.columns),
        f"Total (out of {marks(grades.marks)})",
        "Scripts awaiting marks",
        "Self-marked questions",
    ]
    rows = (
        [
            str(row.student),
            row.student.student_id,
            row.student.username,
            row.student.email,
            *map(_grade, row.cells),
            marks(row.total),
            str(row.pending),
            "; ".join(question.title for question in row.self_marked),
        ]
        for row in grades.rows
    )
    file = io.StringIO()
    # All quoted, lest a spreadsheet that splits at semicolons or tabs start a cell in mid-name.
    writer = csv.writer(file, quoting=csv.QUOTE_ALL)
    writer.writerows(map(_as_text, row) for row in (header, *rows))
    return file.getvalue()


def _grade(cell: Cell) -> str:
    return cell.standing.progress if cell.score is None else marks(cell.score)


def _as_text(cell: str) -> str:
    """Put an apostrophe before anything that a spreadsheet might take for a formula."""
    start = unicodedata.normalize("NFKC", cell).lstrip()
    return f"'{cell}" if start.startswith(("=", "+", "-", "@")) else cell
