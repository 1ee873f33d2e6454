"""What happens to exams by the clock, with nobody visiting."""

from celery import shared_task
from django.db.models import Q
from django.utils import timezone

from mdexam.exams.models import Exam
from mdexam.exams.preparation import paper_digest, prepare_exam, undrawn
from mdexam.exams.release import release_due
from mdexam.exams.sitting.closing import close_expired


@shared_task
def sweep_exams() -> None:
    close_expired()
    release_due()


@shared_task
def sweep_draws() -> None:
    """Draw for students who joined after an exam was published, or whose task was lost."""
    to_come = Q(closes_at=None) | Q(closes_at__gt=timezone.now())
    for exam in Exam.objects.filter(to_come, is_published=True, is_mock=False):
        if undrawn(exam, paper_digest(exam)).exists():
            prepare_exam(exam)
