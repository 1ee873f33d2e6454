"""Marking in the background: every script that is handed in gets exactly one set of marks."""

import logging
from datetime import timedelta
from decimal import Decimal

from celery import shared_task
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from grading import doorbell
from grading.models import Mark, Submission
from grading.policy import Policy
from grading.results import Verdict
from grading.signals import marks_changed

logger = logging.getLogger(__name__)

STALE_AFTER = timedelta(seconds=15)
"""A script that has waited this long since its last ring is rung for again."""

CLAIM_LASTS = timedelta(seconds=30)
"""A worker that has held a script this long is taken for dead."""

MAX_CLAIMS = 3
"""A script that this many workers have died on goes to a person."""


@shared_task(soft_time_limit=20, time_limit=25)
def mark_submission(submission_id: int) -> None:
    """Mark a queued submission. Any other is left alone, so a repeated task does no harm."""
    claimed = (
        _unclaimed()
        .filter(pk=submission_id)
        .update(claimed_at=timezone.now(), claims=F("claims") + 1)
    )
    if not claimed:
        return
    submission = Submission.objects.select_related("variant__version").get(pk=submission_id)
    if submission.claims > MAX_CLAIMS:
        logger.error("Marking %s never finished, so it goes to review.", submission)
        marks = _marks_for_review(submission)
    else:
        try:
            marks = _marks(submission)
        except Exception:
            logger.exception("Marking %s failed, so it goes to review.", submission)
            marks = _marks_for_review(submission)
    _record(submission, marks)


@shared_task
def sweep_submissions() -> None:
    """Ring again for scripts whose task was lost, or whose worker died."""
    now = timezone.now()
    stale = _unclaimed().filter(enqueued_at__lte=now - STALE_AFTER)
    ids = list(stale.order_by("enqueued_at").values_list("pk", flat=True)[:900])
    if ids and stale.filter(pk__in=ids).update(enqueued_at=now):
        for submission_id in ids:
            doorbell.ring(mark_submission, submission_id)


def _unclaimed() -> QuerySet[Submission]:
    free = Q(claimed_at=None) | Q(claimed_at__lte=timezone.now() - CLAIM_LASTS)
    return Submission.objects.filter(free, status=Submission.Status.QUEUED)


def _marks(submission: Submission) -> list[Mark]:
    policy = Policy.from_json(submission.policy)
    return Mark.from_script(submission.marked_against(submission.variant.load(), policy))


def _marks_for_review(submission: Submission) -> list[Mark]:
    # If even the question will not compile, this raises and the script stays queued: visibly
    # unmarked, and tried again, until the installation is mended.
    return [
        Mark(
            step_id=step.id,
            verdict=Verdict.REVIEW,
            score=Decimal(0),
            max_score=step.marks,
            reason="marker_failed",
            feedback="This could not be marked automatically. Your instructor will mark it.",
        )
        for step in submission.variant.version.sheet.asked
    ]


@transaction.atomic
def _record(submission: Submission, marks: list[Mark]) -> None:
    # A worker that was only slow may finish after the one that took over. The first to write wins.
    first = Submission.objects.filter(pk=submission.pk, status=Submission.Status.QUEUED).update(
        status=Submission.Status.MARKED,
        marked_at=timezone.now(),
        score=sum(mark.score for mark in marks),
        max_score=sum(mark.max_score for mark in marks),
    )
    if first:
        for position, mark in enumerate(marks):
            mark.submission, mark.position = submission, position
        Mark.objects.bulk_create(marks)
        submission.refresh_from_db()
        marks_changed.send(Submission, submission=submission)
