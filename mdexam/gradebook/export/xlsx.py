"""An Excel workbook: the grades, and a sheet for each exam with its marks by question and step."""

import io
import re
from collections.abc import Iterator
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from mdexam.class_lists.cells import looks_like_formula
from mdexam.gradebook.book import Gradebook
from mdexam.gradebook.export._exam_marks import Value, exam_table
from mdexam.gradebook.scoring import final_score, why_no_score
from mdexam.templatetags.workbook import marks

LABEL = "Excel"
EXTENSION = "xlsx"
ADVICE = "The grades, and a sheet for each exam with every attempt's marks by question and step."

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_NAME_LENGTH = 31


def write(book: Gradebook) -> bytes:
    workbook = Workbook(write_only=True)  # each row goes to disk as it is made
    _add_sheet(workbook, "Grades", _grades(book))
    students = [row.student for row in book.rows]
    for item, _ in book.columns:
        if exam := getattr(item, "exam", None):
            _add_sheet(workbook, item.title, exam_table(exam, students))
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def warnings(book: Gradebook) -> list[str]:
    return []


def _grades(book: Gradebook) -> Iterator[list[Value]]:
    items = (f"{item.title} (out of {marks(item.max_score)})" for item, _ in book.columns)
    yield ["Name", "Student ID", "Username", "Email", *items, "Total (%)", "Total is"]
    for student, cells, total in book.rows:
        row: list[Value] = [student.name, student.student_id, student.username, student.email]
        for _, grade in cells:
            score = final_score(grade)
            row.append(why_no_score(grade) if score is None else score)
        if total:
            row += [total.percent, "provisional" if total.is_provisional else "final"]
        yield row


def _add_sheet(workbook: Workbook, title: str, rows: Iterator[list[Value]]) -> None:
    sheet = workbook.create_sheet(_sheet_name(title, workbook.sheetnames))
    headings = [_text(sheet, str(heading)) for heading in next(rows)]
    for number, cell in enumerate(headings, start=1):
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="bottom")
        sheet.column_dimensions[get_column_letter(number)].width = 28 if number == 1 else 16
    sheet.freeze_panes = "B2"
    sheet.append(headings)
    for row in rows:
        sheet.append([_text(sheet, value) if isinstance(value, str) else value for value in row])


def _text(sheet: Any, text: str) -> Any:
    cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub("", text))
    cell.data_type = "s"  # openpyxl takes "=…" for a formula, and "#N/A" for an error
    if looks_like_formula(text):
        cell.quotePrefix = True  # so that it stays text when somebody edits the cell
    return cell


def _sheet_name(title: str, taken: list[str]) -> str:
    """A name that Excel allows: short, new, and with none of the signs of a reference."""
    plain = " ".join(re.sub(r"[\\/?*:\[\]']", " ", _NOT_IN_XML.sub("", title)).split()) or "Exam"
    used = {name.casefold() for name in (*taken, "History")}
    name, number = plain[:_NAME_LENGTH].rstrip(), 1
    while name.casefold() in used:
        number += 1
        name = f"{plain[: _NAME_LENGTH - len(str(number)) - 1].rstrip()} {number}"
    return name
