"""What the files for an LMS share: keys that tell students apart, headings, and final marks."""

import csv
import io
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from mdexam.class_lists.cells import as_text, looks_like_formula
from mdexam.gradebook.book import Gradebook, Row
from mdexam.gradebook.roll import Student
from mdexam.gradebook.scoring import final_score
from mdexam.templatetags.workbook import marks

_MOST_NAMED = 30


def usable_keys(
    book: Gradebook, key_of: Callable[[Student], str], prefix: str = ""
) -> dict[int, str]:
    """By student, each key that is theirs alone and can be written as it is.

    An apostrophe would stop the LMS from matching a key, so one that needs the guard is not used.
    """
    keys = {row.student.pk: key_of(row.student).strip() for row in book.rows}
    owners = Counter(key.casefold() for key in keys.values())
    return {
        pk: prefix + key
        for pk, key in keys.items()
        if key and owners[key.casefold()] == 1 and not looks_like_formula(prefix + key)
    }


def label(text: str) -> str:
    """A name or a title, on one line and safe in a spreadsheet."""
    return as_text(" ".join(text.split()))


def distinct(titles: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """The titles as labels, numbered where an LMS would take two for the same item.

    >>> distinct(["Quiz", "quiz", "ID"], reserved=["ID"])
    ['Quiz', 'quiz no. 2', 'ID no. 2']
    """
    taken, labels = {each.casefold() for each in reserved}, []
    for title in titles:
        first = unique = label(title) or "Item"
        number = 1
        while unique.casefold() in taken:
            number += 1
            unique = f"{first} no. {number}"
        taken.add(unique.casefold())
        labels.append(unique)
    return labels


def final_marks(row: Row) -> list[str]:
    """An LMS takes a number or nothing, so a mark that is missing or provisional is left blank."""
    return [marks(final_score(cell.grade)) for cell in row.cells]


def about(students: Sequence[Student], what: str) -> list[str]:
    """A warning that names these students, if there are any."""
    names = "; ".join(
        f"{each.name} ({each.student_id or each.username})" for each in students[:_MOST_NAMED]
    )
    more = f"; and {len(students) - _MOST_NAMED} more" if len(students) > _MOST_NAMED else ""
    return [f"{what}: {names}{more}."] if students else []


def left_out(book: Gradebook, kept: Iterable[int], key: str) -> list[str]:
    ids = set(kept)
    students = [row.student for row in book.rows if row.student.pk not in ids]
    return about(students, f"Left out, as their {key} is missing, shared or reads as a formula")


def lms_file(rows: Iterable[Sequence[str]], *, quote_all: bool = True) -> bytes:
    """UTF-8 with no byte order mark, which Canvas would read as part of the first heading."""
    file = io.StringIO()
    csv.writer(file, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL).writerows(rows)
    return file.getvalue().encode()
