"""Mark scripts from the Redis queue at REDIS_URL."""

import os
from argparse import ArgumentParser, Namespace

from mdexam.cli.arguments import whole_number
from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--processes",
        type=whole_number(1, 256),
        default=os.cpu_count() or 1,
        metavar="N",
        help="how many scripts to mark at once (default: one for each core)",
    )


def run(arguments: Namespace) -> None:
    from django.conf import settings

    from mdexam.celery import app, queue_names
    from mdexam.cli.installation import start_django, upgrade_database

    start_django()
    if not settings.CELERY_BROKER_URL:
        raise CommandError(
            "REDIS_URL is not set. Without it no worker is needed: `mdexam serve` marks scripts."
        )
    upgrade_database()
    # Every worker keeps the schedule, so none is special. Sweeping twice does no harm.
    app.worker_main(
        [
            "worker",
            f"--hostname=mdexam-{os.getpid()}@%h",
            f"--concurrency={arguments.processes}",
            f"--queues={','.join(queue_names())}",
            "--beat",
            "--scheduler=celery.beat:Scheduler",
            "--without-gossip",
            "--without-mingle",
        ]
    )
