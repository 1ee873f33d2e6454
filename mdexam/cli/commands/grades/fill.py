"""Fill in one column of a gradebook downloaded from an LMS.

Who was not matched, and who has no mark to give, is listed on standard error.
"""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from decimal import Decimal
from pathlib import Path

from mdexam.cli.commands.grades import add_course_and_output, deliver, open_course
from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    add_course_and_output(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="the LMS's gradebook")
    parser.add_argument("--item", required=True, help="an exam or practice set, by title or number")
    parser.add_argument("--column", help="words from its heading (default: the item's title)")
    parser.add_argument(
        "--out-of", type=_maximum, metavar="N", help="scale to this, not the column's maximum"
    )


def run(arguments: Namespace) -> None:
    course = open_course(arguments.course)
    from mdexam.class_lists.tables import MAX_BYTES
    from mdexam.gradebook.book import item_named, items_of
    from mdexam.gradebook.fill.filling import fill_in
    from mdexam.gradebook.fill.reading import read_lms_file

    with arguments.file.open("rb") as source:
        file = read_lms_file(source.read(MAX_BYTES + 1))
    item = item_named(items_of(course), arguments.item)
    column = file.column_named(arguments.column or item.title)
    filled = fill_in(file, column, item, arguments.out_of)
    if not (filled.written or filled.ungraded):
        raise CommandError(f"No row of the file matches a student of {course.slug}.")
    remarks = [
        f"Filled “{column.heading}” in {len(filled.written)} of {len(file.people)} rows.",
        *filled.notes,
        *(
            f"Line {who.line}, {next(filter(None, who[1:]), 'unnamed')}, is unchanged: {why}"
            for who, _, _, why in (*filled.unmatched, *filled.ungraded)
        ),
        *(f"Matched with no row: {student.name}" for student in filled.absent),
    ]
    deliver(filled.content, arguments.to, remarks)


def _maximum(text: str) -> Decimal:
    if not (re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,2})?", text) and Decimal(text)):
        raise ArgumentTypeError("give a number above 0, such as 20 or 12.5")
    return Decimal(text)
