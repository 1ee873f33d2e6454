"""Finding a student's own attempt, and its scripts. A whole room asks at once."""

from django.db.models import QuerySet
from django.http import Http404

from mdexam.courses.models import Membership
from mdexam.exams.models import Attempt, AttemptPart
from mdexam.exams.sitting.paper import scripts_of
from mdexam.prepared import Prepared


def own_attempt(student_id: int, course_id: int, attempt_id: int) -> QuerySet[Attempt]:
    """Selects the attempt, if it is the student's own and has begun."""
    own = Attempt.objects.filter(pk=attempt_id, student=student_id, exam__course=course_id)
    return own.exclude(status=Attempt.Status.PREPARED).select_related("exam")


_attempts = Prepared(own_attempt)


def find_own_attempt(membership: Membership, attempt_id: int) -> Attempt:
    """What `own_attempt` selects, or 404."""
    if attempt := _attempts.first(membership.user_id, membership.course_id, attempt_id):
        return attempt
    raise Http404


@Prepared
def scripts_in_paper(attempt_id: int) -> QuerySet[AttemptPart]:
    return scripts_of(Attempt(pk=attempt_id))


@Prepared
def scripts_in_question(attempt_id: int, question_id: int) -> QuerySet[AttemptPart]:
    scripts = scripts_of(Attempt(pk=attempt_id)).filter(part__question=question_id)
    return scripts.select_related("submission__variant__version", "blank")


@Prepared
def scripts_with_questions(attempt_id: int) -> QuerySet[AttemptPart]:
    return scripts_of(Attempt(pk=attempt_id)).select_related("submission__variant__version")


@Prepared
def open_script(student_id: int, course_id: int, script_id: int) -> QuerySet[AttemptPart]:
    """The student's own script, while its attempt is open."""
    return AttemptPart.objects.select_related("submission__variant__version").filter(
        pk=script_id,
        attempt__student=student_id,
        attempt__exam__course=course_id,
        attempt__status=Attempt.Status.OPEN,
    )
