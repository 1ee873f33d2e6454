"""Mark scripts, given as JSON Lines."""

from argparse import ArgumentParser, Namespace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a JSON object a line; - is standard input")


def run(arguments: Namespace) -> None:
    from grading.requests import mark_request
    from mdexam.cli.json_lines import answer_lines

    answer_lines(arguments.file, mark_request)
