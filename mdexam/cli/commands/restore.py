"""Load a backup into an empty database. Stop the site first."""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a file from `mdexam backup`")
    parser.add_argument(
        "--replace", action="store_true", help="delete everything that the database holds now"
    )


def run(arguments: Namespace) -> None:
    from mdexam.cli.installation import open_database
    from mdexam.operations.backup import restore_backup

    with open_database():
        manifest, key = restore_backup(arguments.file, replace=arguments.replace)
    print(f"Restored {manifest.summary}.")
    if (os.environ.get("MDEXAM_SECRET_KEY") or key) != key:
        print(
            "MDEXAM_SECRET_KEY is not the backup's key. To keep people signed in, set it to the "
            f"contents of secret_key in {arguments.file}, which is a zip file."
        )
