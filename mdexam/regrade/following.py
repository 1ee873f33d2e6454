"""Keeping a fix in force for scripts that are marked after it, such as a late hand-in."""

import logging
from typing import Any

from grading.models import Submission
from mdexam.exams.models import AttemptPart
from mdexam.regrade.moving import move_marked

logger = logging.getLogger(__name__)


def follow_marks(submission: Submission, **_: Any) -> None:
    """Receive `marks_changed`. It costs one query unless the script's part has been regraded."""
    regraded = AttemptPart.objects.filter(
        submission=submission, part__regrades__applied_at__isnull=False
    )
    if (script := regraded.first()) is None:
        return
    version = submission.variant.version
    entries = script.part.pool.filter(version__question=version.question_id)
    if (entry := entries.first()) and not entries.filter(version=version).exists():
        try:
            move_marked(submission, entry.version)
        except Exception:  # the marks that it has are better than none; the regrade's page lists it
            logger.exception("%s could not follow the fix to its question.", submission)
            submission.refresh_from_db()
