"""Blackboard Learn: quoted cells, with students matched by username."""

from mdexam.gradebook.book import Gradebook
from mdexam.gradebook.export import _lms
from mdexam.templatetags.workbook import marks

LABEL = "Blackboard"
EXTENSION = "csv"
ADVICE = (
    "Upload it in the Grade Center. Each item arrives as a new text column, whose points you then "
    "set. To put marks in a column that exists, fill in Blackboard's own file."
)

_WHO = ("Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability")


def write(book: Gradebook) -> bytes:
    usernames = _usernames(book)
    # A number after | would pick one of Blackboard's columns, and overwrite it.
    titles = _lms.distinct(column.item.title.replace("|", "/") for column in book.columns)
    items = (
        f"{title} [Total Pts: {marks(column.item.max_score)}]"
        for title, column in zip(titles, book.columns, strict=True)
    )
    rows = [[*_WHO, *items]]
    for row in book.rows:
        if username := usernames.get(row.student.pk):
            first, _, last = _lms.label(row.student.name).rpartition(" ")
            who = (_lms.label(last), first, username, _lms.label(row.student.student_id), "", "Yes")
            rows.append([*who, *_lms.final_marks(row)])
    return _lms.lms_file(rows)


def warnings(book: Gradebook) -> list[str]:
    usernames = _usernames(book)
    guessed = [each for each, *_ in book.rows if each.pk in usernames and not each.login]
    return [
        *_lms.left_out(book, usernames, "username"),
        *_lms.about(guessed, "Their username here stands in for Blackboard's, so check it"),
    ]


def _usernames(book: Gradebook) -> dict[int, str]:
    return _lms.usable_keys(book, lambda student: student.login or student.username)
