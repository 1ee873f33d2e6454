"""Finding a student's own attempt, and its scripts. A whole room asks at once."""

from django.db.models import QuerySet
from django.http import Http404

from mdexam.courses.models import Membership
from mdexam.exams.models import Attempt, AttemptPart
from mdexam.exams.sitting.paper import scripts_of
from mdexam.prepared import Prepared

_UNSHOWN = tuple(
    f"submission__{name}_at" for name in ("created", "submitted", "marked", "enqueued", "claimed")
)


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
    return scripts_of(Attempt(pk=attempt_id)).defer(*_UNSHOWN)


@Prepared
def scripts_in_question(attempt_id: int, question_id: int) -> QuerySet[AttemptPart]:
    scripts = scripts_of(Attempt(pk=attempt_id)).filter(part__question=question_id)
    return _with_sheets(scripts).select_related("blank")


@Prepared
def scripts_with_questions(attempt_id: int) -> QuerySet[AttemptPart]:
    return _with_sheets(scripts_of(Attempt(pk=attempt_id)))


@Prepared
def open_script(student_id: int, course_id: int, script_id: int) -> QuerySet[AttemptPart]:
    """The student's own script, while its attempt is open."""
    return _with_sheets(AttemptPart.objects.all()).filter(
        pk=script_id,
        attempt__student=student_id,
        attempt__exam__course=course_id,
        attempt__status=Attempt.Status.OPEN,
    )


def _with_sheets(scripts: QuerySet[AttemptPart]) -> QuerySet[AttemptPart]:
    """A process has compiled the questions already, so their long sources are left behind."""
    version = "submission__variant__version"
    unshown = (f"{version}__{name}" for name in ("source", "author", "note", "created_at"))
    return scripts.select_related(version).defer(
        *_UNSHOWN, *unshown, "submission__variant__created_at"
    )
