"""Write a course's grades to standard output or a file.

Students whom an LMS could not match are left out of its file, and named on standard error.
"""

from argparse import ArgumentParser, Namespace

from mdexam.cli.commands.grades import add_course_and_output, deliver, open_course
from mdexam.cli.errors import CommandError
from mdexam.gradebook.export import find_format, format_names


def add_arguments(parser: ArgumentParser) -> None:
    add_course_and_output(parser)
    parser.add_argument("--format", choices=format_names(), default="csv", help="(default: csv)")
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--item", help="only this exam or practice set, by title or number")
    which.add_argument("--practice", action="store_true", help="free practice instead, as CSV")


def run(arguments: Namespace) -> None:
    if arguments.practice and arguments.format != "csv":
        raise CommandError("Free practice comes only as CSV. Leave out --format.")
    course = open_course(arguments.course)
    from mdexam.gradebook.book import gradebook_of, item_named, items_of
    from mdexam.gradebook.export.csv import write_practice
    from mdexam.gradebook.free_practice import problems_of, tallies
    from mdexam.gradebook.roll import students_of

    students = students_of(course)
    if arguments.practice:
        problems = problems_of(course)
        deliver(write_practice(problems, tallies(course, problems, students)), arguments.to)
        return
    items = items_of(course)
    book = gradebook_of([item_named(items, arguments.item)] if arguments.item else items, students)
    form = find_format(arguments.format)
    deliver(form.write(book), arguments.to, form.warnings(book))
