"""Photos in pages."""

from django import template
from django.core.validators import slug_re

from mdexam.courses.models import Membership
from mdexam.uploads.images import MAX_BYTES
from mdexam.uploads.models import Upload
from mdexam.uploads.photos import photos_seen_by

register = template.Library()


@register.simple_tag
def own_photo(entry: str, student_id: int, viewer: Membership) -> Upload | None:
    """The photo that an entry names, if it is that student's own and the viewer may see it."""
    if not slug_re.match(upload_id := entry.strip()):
        return None
    return photos_seen_by(viewer).filter(pk=upload_id, owner=student_id).defer("jpeg").first()


@register.simple_tag
def photo_megabytes() -> int:
    return MAX_BYTES // 10**6
