"""Whose password an instructor may reset. Whoever holds the link can become that person."""

from django.db.models import Exists, OuterRef, QuerySet

from mdexam.accounts.models import User
from mdexam.courses.models import Course, FormerMember, Membership, Role


def in_sole_care(course: Course) -> QuerySet[Membership]:
    """Students whose account was made for this course, and opens nothing else."""
    elsewhere = (
        ~Exists(model.objects.filter(user=OuterRef("user")).exclude(course=course))
        for model in (Membership, FormerMember)
    )
    return course.memberships.filter(
        *elsewhere,
        role=Role.STUDENT,
        is_home=True,
        user__is_superuser=False,
        user__is_instructor=False,
    )


def honours_instructors_link(user: User) -> bool:
    """Whether a link that an instructor once got may be used now."""
    memberships = list(user.memberships.select_related("course"))
    home = next((each for each in memberships if each.is_home), None)
    if home is None or user.may_create_courses or any(each.is_staff for each in memberships):
        return False
    # A slip not yet used must outlive a second course's class list, or nobody could sign in.
    return user.last_login is None or in_sole_care(home.course).filter(user=user).exists()
