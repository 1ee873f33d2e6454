"""Saving a script and handing it in.

Each write is one conditional UPDATE, so of two requests that race, the database picks the winner.
"""

import re
from collections.abc import Mapping
from functools import partial

from django.db import transaction
from django.utils import timezone

from grading import doorbell
from grading.models import WORKING, Mode, Submission
from grading.tasks import mark_submission

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")  # PostgreSQL refuses these in JSON


def save_draft(submission: Submission, answers: Mapping[str, str]) -> bool:
    """Replace the draft's answers. Return False, changing nothing, if it has been handed in."""
    return _write_draft(submission, answers)


def switch_mode(submission: Submission, mode: Mode) -> bool:
    """Change the draft's mode, keeping all that was typed. Return False if it is handed in."""
    return _update_draft(submission, mode=mode)


def hand_in(submission: Submission, answers: Mapping[str, str]) -> bool:
    """Store the final answers and have them marked once the transaction commits.

    Return False, changing nothing, if the script has been handed in already.
    """
    now = timezone.now()
    accepted = _write_draft(
        submission, answers, status=Submission.Status.QUEUED, submitted_at=now, enqueued_at=now
    )
    if accepted:
        transaction.on_commit(partial(doorbell.ring, mark_submission, submission.pk))
    return accepted


def _write_draft(submission: Submission, answers: Mapping[str, str], **fields: object) -> bool:
    asked = {step.id for step in submission.variant.version.sheet.asked}
    if unknown := sorted(answers.keys() - asked - {WORKING}):
        raise ValueError(f"This question asks no step called {unknown[0]!r}.")
    fields["answers"] = {step: _UNSTORABLE.sub("\ufffd", text) for step, text in answers.items()}
    return _update_draft(submission, **fields)


def _update_draft(submission: Submission, **fields: object) -> bool:
    draft = Submission.objects.filter(pk=submission.pk, status=Submission.Status.DRAFT)
    if not draft.update(**fields):
        submission.refresh_from_db()
        return False
    for name, value in fields.items():
        setattr(submission, name, value)
    return True
