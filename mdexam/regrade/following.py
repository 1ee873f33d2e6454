"""Keeping a fix in force for scripts that are marked after it, such as a late hand-in."""

import logging
from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet

from grading.models import Submission
from mdexam.exams.models import AttemptPart, PoolEntry
from mdexam.prepared import Prepared
from mdexam.regrade.moving import move_marked

logger = logging.getLogger(__name__)


def follow_marks(submissions: Sequence[Submission], **_: Any) -> None:
    """Receive `marks_changed`. It costs one query unless a script's part has been regraded."""
    parts = dict(_regraded([each.pk for each in submissions]))
    for submission in submissions:
        if submission.pk in parts:
            _follow(submission, parts[submission.pk])


@Prepared
def _regraded(submission_ids: list[int]) -> QuerySet[AttemptPart, tuple[int, int]]:
    scripts = AttemptPart.objects.filter(submission__in=submission_ids)
    regraded = scripts.filter(part__regrades__applied_at__isnull=False)
    return regraded.values_list("submission", "part")


def _follow(submission: Submission, part_id: int) -> None:
    version = submission.variant.version
    entries = PoolEntry.objects.filter(part=part_id, version__question=version.question_id)
    if (entry := entries.first()) and not entries.filter(version=version).exists():
        try:
            move_marked(submission, entry.version)
        except Exception:  # the marks that it has are better than none; the regrade's page lists it
            logger.exception("%s could not follow the fix to its question.", submission)
            submission.refresh_from_db()
