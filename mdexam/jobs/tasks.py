"""Running a job a chunk to a task, so that a worker is soon free again and a crash loses little."""

import logging
from datetime import timedelta

from celery import shared_task
from django.db.models import F, Q, QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from grading import doorbell
from grading.models import Submission
from mdexam.jobs.errors import ClaimLostError, JobError
from mdexam.jobs.models import Job

logger = logging.getLogger(__name__)

STALE_AFTER = timedelta(seconds=4)
"""A job that nobody has held or rung for in this long is rung for again."""

CLAIM_LASTS = timedelta(seconds=60)
"""A worker that has spent this long on one chunk is taken for dead."""

MAX_CLAIMS = 3
"""A job fails once this many workers have died on the same chunk."""

_BROKEN = "It stopped on a fault in the server, whose log has the details."


@shared_task(soft_time_limit=50, time_limit=55)
def run_job(job_id: int) -> bool:
    """Do the job's next chunk, unless another worker has it. Return whether more is to be done."""
    now = timezone.now()
    if not _unclaimed().filter(pk=job_id).update(claimed_at=now, claims=F("claims") + 1):
        return False
    job = Job.objects.select_related("course", "started_by").get(pk=job_id)
    try:
        if job.claims > MAX_CLAIMS:
            raise RuntimeError("Every worker that took this chunk died.")
        is_last = import_string(job.kind)(job)
    except ClaimLostError:
        return False
    except Exception as error:
        if not isinstance(error, JobError):
            logger.exception("%s failed.", job)
        message = str(error) if isinstance(error, JobError) else _BROKEN
        _held(job).update(state=Job.State.FAILED, error=message, claimed_at=None)
        return False
    state = Job.State.FINISHED if is_last else Job.State.RUNNING
    if not save_progress(job, state=state, claimed_at=None, claims=0) or is_last:
        return False
    # Marking comes first. While scripts wait, a job gets only the sweeper's rings.
    if not Submission.objects.filter(status=Submission.Status.QUEUED, claims=0).exists():
        doorbell.ring(run_job, job_id)
    return True


@shared_task
def sweep_jobs() -> None:
    """Ring for jobs whose task was lost, whose worker died, or which gave way to marking."""
    now = timezone.now()
    stale = _unclaimed().filter(touched_at__lte=now - STALE_AFTER)
    ids = list(stale.order_by("touched_at").values_list("pk", flat=True)[:900])
    if ids and stale.filter(pk__in=ids).update(touched_at=now):
        for job_id in ids:
            doorbell.ring(run_job, job_id)


def save_progress(job: Job, **fields: object) -> bool:
    """Store what a chunk may change. Return False if this worker no longer holds the job."""
    progress = {name: getattr(job, name) for name in ("done", "total", "cursor", "result")}
    return bool(_held(job).update(touched_at=timezone.now(), **progress, **fields))


def _held(job: Job) -> QuerySet[Job]:
    return Job.objects.filter(pk=job.pk, claimed_at=job.claimed_at)


def _unclaimed() -> QuerySet[Job]:
    free = Q(claimed_at=None) | Q(claimed_at__lte=timezone.now() - CLAIM_LASTS)
    return Job.objects.filter(free, state=Job.State.RUNNING)
