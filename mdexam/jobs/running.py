"""Starting a job, and what its chunks may use."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial

from django.db import transaction
from django.utils import timezone

from grading import doorbell
from mdexam.courses.models import Course, Membership
from mdexam.jobs.errors import ClaimLostError
from mdexam.jobs.models import Job
from mdexam.jobs.tasks import run_job, save_progress

Chunk = Callable[[Job], bool]
"""A module's function that does about a second's work, and says whether that was the last."""


def start_job(
    by: Membership | Course,
    chunk: Chunk,
    title: str,
    parameters: Mapping[str, object] | None = None,
    *,
    total: int = 0,
) -> Job:
    """Store a job. Once the transaction commits, `chunk` is called until it returns True."""
    course, user = (by.course, by.user) if isinstance(by, Membership) else (by, None)
    job = Job.objects.create(
        course=course,
        started_by=user,
        kind=kind_of(chunk),
        title=title,
        parameters=dict(parameters or {}),
        total=total,
    )
    transaction.on_commit(partial(doorbell.ring, run_job, job.pk))
    return job


def kind_of(chunk: Chunk) -> str:
    """The `kind` of the jobs that this function does."""
    return f"{chunk.__module__}.{chunk.__qualname__}"


def resume_job(job: Job) -> None:
    """Have a failed job go on from its last checkpoint."""
    Job.objects.filter(pk=job.pk, state=Job.State.FAILED).update(
        state=Job.State.RUNNING, error="", claimed_at=None, claims=0, touched_at=timezone.now()
    )
    transaction.on_commit(partial(doorbell.ring, run_job, job.pk))


def run_to_end(job: Job) -> None:
    """Run the job here and now, as a command with no worker must, and bring `job` up to date."""
    while run_job(job.pk):
        pass
    job.refresh_from_db()


@contextmanager
def checkpoint(job: Job) -> Iterator[None]:
    """Commit the block's writes together with the job's progress, so that they happen once.

    On SQLite the block holds up every other writer: compute first, and only write inside it.
    """
    with transaction.atomic():
        yield
        if not save_progress(job):
            raise ClaimLostError
