"""Bringing a script onto the version that its part now sets.

Applying a fix and undoing it are the same work: the pool changes, and the scripts follow. A script
that is being written is never touched. It follows when it is first marked.
"""

from django.db import transaction

from grading.models import Submission
from grading.remarking import Remarking, remark
from mdexam.regrade.fitting import carry_over
from mdexam.regrade.models import Original
from question_bank.models import QuestionVersion


@transaction.atomic
def move_marked(submission: Submission, version: QuestionVersion) -> Remarking | None:
    """Mark a script again under `version`, unless it is unmarked or is there already."""
    submission.refresh_from_db(from_queryset=Submission.objects.select_for_update())
    if submission.status != Submission.Status.MARKED or submission.variant.version_id == version.pk:
        return None
    original, _ = Original.objects.get_or_create(
        submission=submission, defaults={"variant": submission.variant}
    )
    if original.variant.version_id == version.pk:
        variant = original.variant
        original.delete()
    else:
        variant = carry_over(original.variant, version, submission.answers)
        variant.save()
    return remark(submission, variant=variant)
