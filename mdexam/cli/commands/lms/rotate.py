"""Sign LTI messages with a new key.

The old key stays published for a week, so that nothing in flight is refused.
"""

from argparse import ArgumentParser, Namespace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--withdraw-old", action="store_true", help="stop publishing old keys now, as after a leak"
    )


def run(arguments: Namespace) -> None:
    from mdexam.cli.installation import upgrade_database

    upgrade_database()
    from mdexam.lms import keys

    print(f"The site now signs with the key {keys.rotate(withdraw_old=arguments.withdraw_old)}.")
    for key in keys.published().exclude(published_until=None):
        print(f"{key} stays published until {key.published_until:%Y-%m-%d %H:%M} UTC.")
