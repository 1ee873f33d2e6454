"""Who may store a photo, and who may see one."""

from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from mdexam.courses.models import Membership
from mdexam.uploads.images import reencode
from mdexam.uploads.models import Upload

BURST_MINUTES = 10
MAX_IN_BURST = 30
MAX_IN_COURSE = 500


class AllowanceError(Exception):
    """A member has stored as many photos as they may. The message is a sentence for them."""


def store_photo(membership: Membership, content: bytes) -> Upload:
    """Keep a member's photo. Raises AllowanceError or ImageError."""
    _check_allowance(membership)  # before the costly part, which must not hold a lock
    picture = reencode(content)
    with transaction.atomic():
        Membership.objects.select_for_update().get(pk=membership.pk)
        _check_allowance(membership)
        return Upload.objects.create(
            owner=membership.user, course=membership.course, **picture._asdict()
        )


def photos_seen_by(membership: Membership) -> QuerySet[Upload]:
    """A student's own photos in the course, or all of the course's for its staff."""
    photos = Upload.objects.filter(course=membership.course_id)
    return photos if membership.is_staff else photos.filter(owner=membership.user_id)


def _check_allowance(membership: Membership) -> None:
    own = Upload.objects.filter(course=membership.course_id, owner=membership.user_id)
    if own.count() >= MAX_IN_COURSE:
        raise AllowanceError(
            f"You have sent {MAX_IN_COURSE} photos in this course, which is the limit. "
            "Tell your instructor."
        )
    since = timezone.now() - timedelta(minutes=BURST_MINUTES)
    if own.filter(created_at__gt=since).count() >= MAX_IN_BURST:
        raise AllowanceError(
            f"You have sent {MAX_IN_BURST} photos in {BURST_MINUTES} minutes. "
            "Wait a few minutes, then try again."
        )
