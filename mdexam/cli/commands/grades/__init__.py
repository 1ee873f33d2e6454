"""Work with a course's grades."""

import sys
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from mdexam.cli.errors import CommandError

if TYPE_CHECKING:
    from mdexam.courses.models import Course


def add_course_and_output(parser: ArgumentParser) -> None:
    parser.add_argument("course", metavar="COURSE", help="the course's short name, such as demo")
    parser.add_argument("--to", type=Path, metavar="FILE", help="write here, not to stdout")


def open_course(slug: str) -> "Course":
    """Set Django up, and find the course."""
    from mdexam.cli.installation import require_database

    require_database()
    from mdexam.courses.models import Course

    course = Course.objects.filter(slug__iexact=slug).first()
    if course is None:
        known = ", ".join(Course.objects.values_list("slug", flat=True)) or "none yet"
        raise CommandError(f"There is no course {slug!r}. The courses are: {known}.")
    return course


def deliver(content: bytes, to: Path | None, remarks: Iterable[str] = ()) -> None:
    if to:
        to.write_bytes(content)
    elif sys.stdout.isatty() and content.startswith(b"PK\x03\x04"):
        raise CommandError("A workbook is not text. Give --to FILE, or redirect the output.")
    else:
        sys.stdout.buffer.write(content)
    for remark in remarks:
        print(remark, file=sys.stderr)
