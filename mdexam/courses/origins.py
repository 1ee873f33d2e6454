"""Where a course's submissions come from: practice, or any other app that sets work.

Such an app joins by calling `register` in a module of its own named `origins`.
"""

from collections.abc import Callable
from dataclasses import dataclass

from django.db.models import Q, QuerySet

from grading.models import Submission
from mdexam.courses.models import Course


@dataclass(frozen=True, kw_only=True)
class Origin:
    #: The lookup from a submission to its course, through relations that give at most one row.
    course_lookup: str
    #: Whether the student may see a marked submission's marks, and so its key, by now.
    is_released: Callable[[Submission], bool]
    #: Whether the student may mark a step that awaits review.
    allows_self_marking: bool = False


_origins: dict[str, Origin] = {}


def register(origin: Origin) -> None:
    _origins[origin.course_lookup] = origin


def submissions_of(course: Course) -> QuerySet[Submission]:
    """Every submission of the course, drafts too."""
    return Submission.objects.filter(Q(*((path, course) for path in _origins), _connector=Q.OR))


def course_of(submission: Submission) -> Course | None:
    _, course_id = _locate(submission)
    return Course.objects.filter(pk=course_id).first() if course_id else None


def may_see_marks(submission: Submission) -> bool:
    """Whether the submission's own student may see its marks yet."""
    return _released_by(submission) is not None


def may_self_mark(submission: Submission) -> bool:
    origin = _released_by(submission)
    return origin is not None and origin.allows_self_marking


def _released_by(submission: Submission) -> Origin | None:
    if submission.status != Submission.Status.MARKED:
        return None
    origin, _ = _locate(submission)
    return origin if origin and origin.is_released(submission) else None


def _locate(submission: Submission) -> tuple[Origin | None, int | None]:
    courses = Submission.objects.values_list(*_origins).get(pk=submission.pk)
    found = zip(_origins.values(), courses, strict=True)
    return next(((origin, course) for origin, course in found if course), (None, None))
