"""Make an administrator, setting up the database if it is new.

At a terminal, the password is asked for. Otherwise a link for choosing one is printed.
Run for an account that exists, this makes it an administrator and replaces its password.
"""

import getpass
import sys
from argparse import ArgumentParser, Namespace

from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("login", metavar="EMAIL", help="an email address, or a username")
    parser.add_argument("--name", default="", help="the name that pages show")
    way = parser.add_mutually_exclusive_group()
    way.add_argument("--password-stdin", action="store_true", help="read the password from stdin")
    way.add_argument("--link", action="store_true", help="print a link for choosing a password")


def run(arguments: Namespace) -> None:
    from mdexam.cli.installation import upgrade_database

    password = _password(arguments)
    upgrade_database()
    from django.conf import settings
    from django.core.exceptions import ValidationError

    from mdexam.accounts.links import issue_link
    from mdexam.accounts.people import make_administrator

    try:
        user = make_administrator(arguments.login, arguments.name, password)
    except ValidationError as error:
        raise CommandError(" ".join(error.messages)) from error
    print(f"{user.username} is an administrator.")
    site = settings.SITE_URL or "http://127.0.0.1:8000"
    if password is None:
        print(f"Start `mdexam serve`, then choose a password at {site}{issue_link(user).path}")
    else:
        print(f"Start `mdexam serve`, then sign in at {site}/")


def _password(arguments: Namespace) -> str | None:
    if arguments.password_stdin:
        return sys.stdin.readline().rstrip("\r\n")
    if arguments.link or not sys.stdin.isatty():
        return None
    password = getpass.getpass()
    if password != getpass.getpass("Password again: "):
        raise CommandError("The two passwords differ. Nothing was changed.")
    return password
