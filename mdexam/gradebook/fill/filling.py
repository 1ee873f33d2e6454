"""One item's marks, put into one column of an LMS's file."""

import codecs
import re
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from mdexam.class_lists.cells import as_text, looks_like_formula
from mdexam.class_lists.students import IDENTIFIERS
from mdexam.class_lists.students import Student as Listed
from mdexam.gradebook.fill.editing import edited
from mdexam.gradebook.fill.matching import match
from mdexam.gradebook.fill.reading import MOODLE_STAMP, GradeColumn, Lms, LmsFile, cell_at
from mdexam.gradebook.models import GradeItem
from mdexam.gradebook.results import grades_for
from mdexam.gradebook.roll import Student, students_of
from mdexam.gradebook.scoring import final_score, to_hundredths, why_no_score
from mdexam.templatetags.workbook import marks

_EXCUSED = {"ex": "excused in the LMS", "exempt": "excused in the LMS"}
_Edits = defaultdict[int, dict[int, str | None]]


class Entry(NamedTuple):
    """A row of the file, and what became of it."""

    who: Listed
    student: Student | None
    #: What its cell held.
    before: str
    #: The mark that was written, or why none was.
    outcome: str


@dataclass
class Filled:
    content: bytes = b""
    written: list[Entry] = field(default_factory=list)
    #: Rows of students who have no mark to give.
    ungraded: list[Entry] = field(default_factory=list)
    unmatched: list[Entry] = field(default_factory=list)
    #: The course's students who were matched with no row.
    absent: list[Student] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def fill_in(
    file: LmsFile, column: GradeColumn, item: GradeItem, out_of: Decimal | None = None
) -> Filled:
    """Write the final marks, scaled to `out_of` or else to the column's own maximum.

    A row with no mark keeps what it had, since a blank would clear a grade given in the LMS.
    """
    maximum = out_of or column.maximum
    students, grades = students_of(item.course), grades_for(item)
    matches = match([person.who for person in file.people], students)
    point = "," if file.has_decimal_commas else "."
    filled = Filled(notes=_notes(file, item, maximum))
    edits: _Edits = defaultdict(dict)
    for (row, who), student in zip(file.people, matches, strict=True):
        before = cell_at(row, column.position)
        if isinstance(student, str):
            filled.unmatched.append(Entry(who, None, before, student))
            continue
        grade, excuse = grades.get(student.pk), _EXCUSED.get(before.casefold())
        score = final_score(grade)
        if excuse or score is None:
            filled.ungraded.append(Entry(who, student, before, excuse or why_no_score(grade)))
            continue
        if maximum and item.max_score:
            # Rounding must not pass the maximum: Moodle would refuse the whole file.
            score = min(to_hundredths(score * maximum / item.max_score), maximum)
        mark = f"{score.normalize():f}".replace(".", point)
        edits[row.line][column.position] = mark
        filled.written.append(Entry(who, student, before, mark))
    matched = set(matches)
    filled.absent = [student for student in students if student not in matched]
    filled.notes += _guard_formulas(file, edits) + _drop_stamp(file, edits)
    filled.content = edited(file.data, file.text_format, file.rows, edits)
    if file.lms is Lms.CANVAS and filled.content.startswith(codecs.BOM_UTF8 + b'"'):
        filled.content = filled.content.removeprefix(codecs.BOM_UTF8)  # or the quote is stray
    return filled


def _notes(file: LmsFile, item: GradeItem, maximum: Decimal | None) -> list[str]:
    ours, notes = marks(item.max_score), []
    if maximum is None:
        notes.append(
            f"No maximum was found for the column, so the marks are out of {ours}, as here."
        )
    elif maximum != item.max_score:
        notes.append(f"The marks are scaled from {ours} to {marks(maximum)}.")
    if not item.is_released:
        notes.append("These marks are not released here, but the LMS may show them at once.")
    if file.was_workbook:
        notes.append("The workbook comes back as CSV in UTF-8, which an LMS can import.")
    return notes


def _guard_formulas(file: LmsFile, edits: _Edits) -> list[str]:
    """Keys stay as they are, as do "-", "-2" and "- well done", which the LMS reads back."""
    keys = {at for key, at in file.fields.items() if key in IDENTIFIERS}
    names, count = set(file.fields.values()) - keys, 0
    for row, _ in file.people:
        for at, cell in enumerate(row.cells):
            if at in keys or at in edits[row.line] or not looks_like_formula(cell):
                continue
            if at in names or not re.fullmatch(r"\s*[+-][^(|!=]*", cell):
                edits[row.line][at] = as_text(cell)
                count += 1
    note = f"Cells given an apostrophe, so that a spreadsheet cannot run them: {count}."
    return [note] if count else []


def _drop_stamp(file: LmsFile, edits: _Edits) -> list[str]:
    headings = [cell.strip().casefold() for cell in file.header.cells]
    if MOODLE_STAMP not in headings:
        return []
    for row in file.rows:
        if row.line >= file.header.line:
            edits[row.line][headings.index(MOODLE_STAMP)] = None
    return [f"“{MOODLE_STAMP.capitalize()}” is taken out, as it can make Moodle refuse the file."]
