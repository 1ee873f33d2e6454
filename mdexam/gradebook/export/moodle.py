"""Moodle: one column to match students by. One row that it cannot match aborts the import."""

from operator import attrgetter

from mdexam.gradebook.book import Gradebook
from mdexam.gradebook.export import _lms
from mdexam.templatetags.workbook import marks

LABEL = "Moodle"
EXTENSION = "csv"
ADVICE = (
    "First give each grade item the maximum in its heading, as a new one is out of 100. In Grades, "
    "choose Import, then CSV file. Match users by the first column, and map each mark to its item."
)

_KEYS = {"Email address": "email", "ID number": "student_id", "Username": "login"}


def write(book: Gradebook) -> bytes:
    heading, keys = _best_key(book)
    titles = _lms.distinct(column.item.title for column in book.columns)
    items = (
        f"{title} (out of {marks(column.item.max_score)})"
        for title, column in zip(titles, book.columns, strict=True)
    )
    rows = (
        [keys[row.student.pk], _lms.label(row.student.name), *_lms.final_marks(row)]
        for row in book.rows
        if row.student.pk in keys
    )
    return _lms.lms_file([[heading, "Name", *items], *rows])


def warnings(book: Gradebook) -> list[str]:
    heading, keys = _best_key(book)
    return _lms.left_out(book, keys, f"“{heading}”")


def _best_key(book: Gradebook) -> tuple[str, dict[int, str]]:
    """The key that most students have."""
    options = ((name, _lms.usable_keys(book, attrgetter(key))) for name, key in _KEYS.items())
    return max(options, key=lambda option: len(option[1]))
