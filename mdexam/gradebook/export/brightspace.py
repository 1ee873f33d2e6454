"""Brightspace: keys that start with #, no names, and a # to end each line."""

import re

from mdexam.gradebook.book import Gradebook
from mdexam.gradebook.export import _lms

LABEL = "Brightspace"
EXTENSION = "csv"
ADVICE = (
    "In Grades, choose Import. The file has no place for maxima, so give each item the one that it "
    "has here: Brightspace caps a mark at its own."
)


def write(book: Gradebook) -> bytes:
    columns = _keys(book)
    # Brightspace keeps these characters for formulas and for an item's details.
    titles = _lms.distinct(re.sub(r'[/"*<>+=|,%]', " ", item.title) for item, _ in book.columns)
    rows = [[*columns, *(f"{title} Points Grade" for title in titles), "End-of-Line Indicator"]]
    for row in book.rows:
        keys = [column.get(row.student.pk, "") for column in columns.values()]
        if any(keys):
            rows.append([*keys, *_lms.final_marks(row), "#"])
    return _lms.lms_file(rows, quote_all=False)


def warnings(book: Gradebook) -> list[str]:
    columns = _keys(book)
    usernames = columns.get("Username", {})
    guessed = [each for each, *_ in book.rows if each.pk in usernames and not each.login]
    return [
        *_lms.left_out(book, (pk for keys in columns.values() for pk in keys), "ID or username"),
        *_lms.about(guessed, "Their username here stands in for Brightspace's, so check it"),
    ]


def _keys(book: Gradebook) -> dict[str, dict[int, str]]:
    """The key columns that are complete, or else both."""
    ids = _lms.usable_keys(book, lambda student: student.student_id, "#")
    usernames = _lms.usable_keys(
        book, lambda student: student.login or ("" if student.pk in ids else student.username), "#"
    )
    both = {"OrgDefinedId": ids, "Username": usernames}
    return {name: keys for name, keys in both.items() if len(keys) == len(book.rows)} or both
