"""Uploaded photos. They live in the database, so that its backup holds the whole of a script."""

import secrets

from django.conf import settings
from django.db import models


def new_upload_id() -> str:
    return secrets.token_hex(16)


class Upload(models.Model):
    """A re-encoded photo. It never changes: a replacement is another upload."""

    id = models.CharField(primary_key=True, max_length=32, default=new_upload_id, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="uploads")
    course = models.ForeignKey("courses.Course", models.PROTECT, related_name="uploads")
    created_at = models.DateTimeField(auto_now_add=True)
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()
    jpeg = models.BinaryField()

    def __str__(self) -> str:
        return f"upload {self.pk}"
