"""Canvas: five columns that say who, in a fixed order, and a row of maxima."""

import re

from mdexam.gradebook.book import Gradebook
from mdexam.gradebook.export import _lms
from mdexam.templatetags.workbook import marks

LABEL = "Canvas"
EXTENSION = "csv"
ADVICE = (
    "In Grades, choose Import. An assignment with the same title takes the marks and the maximum, "
    "and a blank clears the grade that it had. For any other title, Canvas offers a new one."
)

_WHO = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_RESERVED = (*_WHO, "LastName", "FirstName", "Integration ID", "Root Account")
_POINTS = "Points Possible"


def write(book: Gradebook) -> bytes:
    items, who = [column.item for column in book.columns], _identities(book)
    return _lms.lms_file(
        [
            [*_WHO, *_lms.distinct((_title(item.title) for item in items), _RESERVED)],
            [_POINTS, "", "", "", "", *(marks(item.max_score) for item in items)],
            *(
                [*who[row.student.pk], "", *_lms.final_marks(row)]
                for row in book.rows
                if row.student.pk in who
            ),
        ]
    )


def warnings(book: Gradebook) -> list[str]:
    who = _identities(book)
    students = (row.student for row in book.rows if row.student.pk in who)
    keyless = [student for student in students if not any(who[student.pk][1:])]
    return [
        *_lms.left_out(book, who, "every ID, and their name,"),
        *_lms.about(keyless, "Canvas can match these only by their exact name"),
    ]


def _identities(book: Gradebook) -> dict[int, list[str]]:
    """The name and keys of each student whom Canvas can tell from the others."""
    columns = (
        _lms.usable_keys(book, lambda student: student.canvas_id),
        _lms.usable_keys(book, lambda student: student.student_id),
        _lms.usable_keys(book, lambda student: student.login or student.email),
    )
    names, found = _lms.usable_keys(book, lambda student: student.name), {}
    for student, *_ in book.rows:
        keys = [column.get(student.pk, "") for column in columns]
        if any(keys) or student.pk in names:
            # Canvas would take a row with these words for the maxima.
            found[student.pk] = [_lms.label(student.name).replace(_POINTS, _POINTS.lower()), *keys]
    return found


def _title(title: str) -> str:
    """Canvas drops a column that sounds like a total, and takes "(2026)" for an assignment's id."""
    title = " ".join(title.split())
    title = re.sub(r"(Current|Final|Override) (Score|Points|Grade)", r"\1-\2", title)
    return re.sub(r"\((\d+)\)$", r"[\1]", title)
