#!/usr/bin/env python
"""The `mdexam` command's subcommands, beside Django's own."""

import os
import sys

from mdexam import cli


def main() -> int:
    arguments = sys.argv[1:]
    if arguments and arguments[0] in cli.command_names():
        return cli.main(arguments)

    from django.core.management import execute_from_command_line

    os.environ["DJANGO_SETTINGS_MODULE"] = "mdexam.settings"
    execute_from_command_line()
    if arguments in ([], ["help"], ["-h"], ["--help"]):
        print("\n[mdexam]", *cli.command_names(), sep="\n    ")
    return 0


if __name__ == "__main__":
    sys.exit(main())
