"""Write a course's grades to standard output or a file."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("course", metavar="COURSE", help="the course's short name, such as demo")
    parser.add_argument("--format", choices=["csv"], default="csv", help="(default: csv)")
    parser.add_argument("--to", type=Path, metavar="FILE", help="write here, not to stdout")


def run(arguments: Namespace) -> None:
    from mdexam.cli.installation import require_database

    require_database()
    from mdexam.courses.models import Course
    from mdexam.gradebook.export import grades_csv

    course = Course.objects.filter(slug__iexact=arguments.course).first()
    if course is None:
        known = ", ".join(Course.objects.values_list("slug", flat=True)) or "none yet"
        raise CommandError(f"There is no course {arguments.course!r}. The courses are: {known}.")
    content = grades_csv(course).encode()  # as bytes, or Windows would double the line ends
    if arguments.to:
        arguments.to.write_bytes(content)
    else:
        sys.stdout.buffer.write(content)
