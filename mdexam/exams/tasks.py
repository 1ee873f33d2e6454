"""What happens to exams by the clock, with nobody visiting."""

from celery import shared_task
from django.db.models import Q
from django.utils import timezone

from mdexam.exams.models import Exam
from mdexam.exams.preparation import paper_digest, prepare_exam, undrawn
from mdexam.exams.release import release_due
from mdexam.exams.sitting.closing import close_expired
from mdexam.exams.typesetting import discard_blanks, untypeset


@shared_task
def sweep_exams() -> None:
    close_expired()
    release_due()


@shared_task
def sweep_draws() -> None:
    """Prepare for students who joined after an exam was published, or whose task was lost."""
    not_over = Q(closes_at=None) | Q(closes_at__gt=timezone.now())
    to_come = Exam.objects.filter(not_over, is_published=True, is_mock=False)
    for exam in to_come.select_related("course"):
        if undrawn(exam, paper_digest(exam)).exists() or untypeset(exam).exists():
            prepare_exam(exam)
    discard_blanks(to_come)
