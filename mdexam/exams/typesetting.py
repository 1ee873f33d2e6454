"""Setting a large room's questions in HTML ahead of the start, figures and all.

What is stored is only a saving of time: a script that has none is set when it is asked for.
"""

import zlib
from functools import cache
from hashlib import sha256
from pathlib import Path

from celery import shared_task
from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from grading import doorbell
from mdexam.courses.models import Course, Membership
from mdexam.exams.models import Attempt, AttemptPart, BlankScript, Exam
from mdexam.exams.sitting.paper import ExamDraft

LARGE_ROOM = 100  # papers; fewer are set as fast as they are asked for

_SCRIPTS_A_TASK = 150
_PACKAGES = Path(__file__).parents[2]


def html_of(script: AttemptPart, membership: Membership) -> SafeString:
    """The question and its inputs, as the script's own student sees them now."""
    blank = getattr(script, "blank", None)
    if blank and not script.submission.answers and blank.edition == edition(membership.course):
        return SafeString(zlib.decompress(blank.html).decode())
    return _typeset(script, membership)


def edition(course: Course) -> str:
    """It changes with all that a blank script's HTML depends on, other than its variant."""
    return f"{release_digest()}/{course.slug}"


@cache
def release_digest() -> str:
    files = [
        *(_PACKAGES / "question_bank").rglob("*.py"),
        *(_PACKAGES / "mdexam").rglob("*.py"),
        *(_PACKAGES / "mdexam").rglob("*.html"),
    ]
    return sha256(b"".join(each.read_bytes() for each in sorted(files))).hexdigest()[:16]


@shared_task
def typeset_ahead(exam_id: int) -> None:
    """Set some of the scripts that wait, and ring again for the rest."""
    exam = Exam.objects.filter(pk=exam_id, is_published=True).select_related("course").first()
    if exam and typeset_some(exam):
        doorbell.ring(typeset_ahead, exam_id)


def typeset_some(exam: Exam) -> bool:
    """Return whether more may be waiting."""
    course = exam.course
    ids = list(untypeset(exam).order_by("pk").values_list("pk", flat=True)[:_SCRIPTS_A_TASK])
    scripts = AttemptPart.objects.filter(pk__in=ids).select_related("submission__variant__version")
    blanks = []
    for script in scripts.order_by("pk"):
        html = _typeset(script, Membership(course=course, user_id=script.submission.student_id))
        packed = zlib.compress(html.encode())
        blanks.append(BlankScript(script=script, edition=edition(course), html=packed))
    try:
        with transaction.atomic():
            BlankScript.objects.bulk_create(
                blanks,
                update_conflicts=True,
                update_fields=("edition", "html"),
                unique_fields=("script",),
            )
    except IntegrityError:
        return False  # the paper is being drawn again, and that will ring in its turn
    return len(ids) == _SCRIPTS_A_TASK


def untypeset(exam: Exam) -> QuerySet[AttemptPart]:
    """The scripts of a large room that have been drawn, and neither begun nor set."""
    if exam.attempts.count() < LARGE_ROOM:
        return AttemptPart.objects.none()
    drawn = AttemptPart.objects.filter(attempt__exam=exam, attempt__status=Attempt.Status.PREPARED)
    return drawn.exclude(blank__edition=edition(exam.course))


def discard_blanks(to_come: QuerySet[Exam]) -> None:
    """Keep only those of attempts that are being written, or may yet be."""
    wanted = Q(status=Attempt.Status.OPEN) | Q(status=Attempt.Status.PREPARED, exam__in=to_come)
    BlankScript.objects.exclude(script__attempt__in=Attempt.objects.filter(wanted)).delete()


def _typeset(script: AttemptPart, membership: Membership) -> SafeString:
    context = {"membership": membership, "draft": ExamDraft.of(script)}
    return render_to_string("exams/sitting/part.html", context)
