"""How far behind the workers are, by the database, which is the truth whatever Redis holds."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Min

from grading.models import Submission
from mdexam.exams.models import Attempt
from mdexam.jobs.models import Job
from mdexam.lms_delivery.models import Delivery

_RECENT = timedelta(hours=1)
_TOO_LONG = 120  # seconds


@dataclass(frozen=True)
class Delays:
    """Seconds from hand-in to marks."""

    scripts: int
    median: float
    p95: float
    longest: float


@dataclass(frozen=True)
class Backlog:
    open_attempts: int
    scripts: int
    #: Seconds since the oldest unmarked script was handed in.
    oldest_wait: float
    jobs: int
    grades: int

    @property
    def is_behind(self) -> bool:
        return self.oldest_wait > _TOO_LONG


def backlog(now: datetime) -> Backlog:
    queued = Submission.objects.filter(status=Submission.Status.QUEUED)
    waiting = queued.aggregate(scripts=Count("pk"), since=Min("submitted_at"))
    return Backlog(
        open_attempts=Attempt.objects.filter(status=Attempt.Status.OPEN).count(),
        scripts=waiting["scripts"],
        oldest_wait=(now - (waiting["since"] or now)).total_seconds(),
        jobs=Job.objects.filter(state=Job.State.RUNNING).count(),
        grades=Delivery.objects.sendable().filter(due_at__isnull=False).count(),
    )


def recent_delays(now: datetime) -> Delays | None:
    """Return the delays of the marked scripts that were handed in within the last hour."""
    recent = Submission.objects.filter(submitted_at__gte=now - _RECENT)
    seconds = sorted(
        (marked - submitted).total_seconds()
        for submitted, marked in recent.values_list("submitted_at", "marked_at")
        if submitted and marked
    )
    if not seconds:
        return None
    median, p95 = (seconds[math.ceil(len(seconds) * rank / 100) - 1] for rank in (50, 95))
    return Delays(len(seconds), median, p95, seconds[-1])
