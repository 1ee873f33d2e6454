"""Write a course's grades to standard output or a file."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mdexam.cli.errors import CommandError
from mdexam.gradebook.export import find_format, format_names


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("course", metavar="COURSE", help="the course's short name, such as demo")
    parser.add_argument("--format", choices=format_names(), default="csv", help="(default: csv)")
    parser.add_argument(
        "--practice", action="store_true", help="free practice instead (always CSV)"
    )
    parser.add_argument("--to", type=Path, metavar="FILE", help="write here, not to stdout")


def run(arguments: Namespace) -> None:
    from mdexam.cli.installation import require_database

    require_database()
    from mdexam.courses.models import Course
    from mdexam.gradebook.book import gradebook_of, items_of
    from mdexam.gradebook.export.csv import write_practice
    from mdexam.gradebook.free_practice import problems_of, tallies
    from mdexam.gradebook.roll import students_of

    course = Course.objects.filter(slug__iexact=arguments.course).first()
    if course is None:
        known = ", ".join(Course.objects.values_list("slug", flat=True)) or "none yet"
        raise CommandError(f"There is no course {arguments.course!r}. The courses are: {known}.")
    students = students_of(course)
    if arguments.practice:
        problems = problems_of(course)
        content = write_practice(problems, tallies(course, problems, students))
    else:
        content = find_format(arguments.format).write(gradebook_of(items_of(course), students))
    if arguments.to:
        arguments.to.write_bytes(content)
    else:
        sys.stdout.buffer.write(content)
