"""Print the students in a class list, as JSON Lines, and change nothing.

Rows that were left out are listed on standard error, and make the command fail.
"""

import json
import sys
from argparse import ArgumentParser, Namespace

from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a CSV or xlsx file; - is standard input")


def run(arguments: Namespace) -> None:
    from mdexam.class_lists.students import read_class_list
    from mdexam.class_lists.tables import MAX_BYTES

    is_piped = arguments.file == "-"
    with open(
        sys.stdin.fileno() if is_piped else arguments.file, "rb", closefd=not is_piped
    ) as file:
        found = read_class_list(file.read(MAX_BYTES + 1))
    for student in found.students:
        row = {"name": student.name, "email": student.email, "student_id": student.student_id}
        print(json.dumps(row, ensure_ascii=not sys.stdout.isatty()))
    for remark in sorted(found.problems + found.notes):
        print(remark, file=sys.stderr)
    if found.problems:
        total = len(found.problems) + len(found.students)
        raise CommandError(f"{len(found.problems)} of {total} rows were left out.")
