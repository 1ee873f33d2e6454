"""Write the whole installation to one file. The site may keep running."""

from argparse import ArgumentParser, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a new file, such as exams.zip")


def run(arguments: Namespace) -> None:
    from mdexam.cli.installation import open_database
    from mdexam.operations.backup import save_backup

    with open_database():
        manifest = save_backup(arguments.file)
    print(f"Saved {manifest.summary}, in {arguments.file}")
    print("It holds the secret key and every student's work, so keep it private.")
