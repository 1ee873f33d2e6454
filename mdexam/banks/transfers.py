"""What imports and exports share: a row, a job, and a limit on the time for one file."""

import time
from collections.abc import Mapping
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from mdexam.banks.models import Transfer
from mdexam.courses.models import Membership
from mdexam.jobs.errors import ClaimLostError, JobError
from mdexam.jobs.models import Job
from mdexam.jobs.running import Chunk, start_job
from mdexam.jobs.tasks import save_progress
from question_bank.exchange.bundle import Progress

KEPT_FOR = timedelta(days=7)
#: A file is read or written in one chunk, which has to end within the task's own limit.
SECONDS_A_FILE = 45


@transaction.atomic
def start_transfer(
    by: Membership,
    chunk: Chunk,
    title: str,
    parameters: Mapping[str, object] | None = None,
    **fields: object,
) -> Transfer:
    old = by.course.transfers.filter(created_at__lt=timezone.now() - KEPT_FOR)
    old.defer("data", "report").delete()
    job = start_job(by, chunk, title, parameters)
    return Transfer.objects.create(course=by.course, job=job, **fields)


def progress_of(job: Job, advice: str) -> Progress:
    """Store the job's progress twice a second, and stop it with `advice` when its time is up."""
    began = saved = time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal saved
        job.done, job.total, now = done, total, time.monotonic()
        if now - began > SECONDS_A_FILE:
            raise JobError(f"It got through {done:,} of {total:,} questions in time. {advice}")
        if now - saved > 0.5:
            saved = now
            if not save_progress(job):
                raise ClaimLostError

    return report
