"""The pictures in questions, and banks on their way in or out."""

from django.db import models

from question_bank.immutable import ImmutableModel, ImmutableQuerySet


class Image(ImmutableModel):
    """A picture, named after its content, so that a name always means the same picture."""

    name = models.CharField(max_length=40, primary_key=True)
    data = models.BinaryField()
    file_name = models.TextField(blank=True, help_text="Its name in the bank that brought it.")
    course = models.ForeignKey("courses.Course", models.SET_NULL, null=True, related_name="+")

    objects = ImmutableQuerySet.as_manager()

    def __str__(self) -> str:
        return self.name

    @property
    def content_type(self) -> str:
        return "image/png" if self.name.endswith(".png") else "image/jpeg"


class Transfer(models.Model):
    """A file that is being imported or exported, and the report on it."""

    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="transfers")
    job = models.OneToOneField("jobs.Job", models.CASCADE, related_name="transfer")
    is_import = models.BooleanField()
    file_name = models.TextField()
    data = models.BinaryField(default=b"")
    report = models.JSONField(default=list, help_text="The fields of each `exchange.bundle.Note`.")
    created_at = models.DateTimeField(auto_now_add=True)
    applied_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.file_name


class StagedImage(models.Model):
    """A picture in an import that is not yet applied."""

    transfer = models.ForeignKey(Transfer, models.CASCADE, related_name="images")
    file_name = models.TextField()
    data = models.BinaryField()
    name = models.CharField(max_length=40, blank=True, help_text="Empty until it is re-encoded.")
    fault = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.file_name


class StagedQuestion(models.Model):
    """A question in an import that is not yet applied."""

    transfer = models.ForeignKey(Transfer, models.CASCADE, related_name="questions")
    path = models.TextField()
    source = models.TextField()
    entry = models.JSONField(null=True, help_text="The rest of its `Entry`, once it has passed.")
    fault = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.path
