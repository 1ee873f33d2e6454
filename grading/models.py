"""Students' scripts and the marks that they earned."""

from django.conf import settings
from django.db import models


class Submission(models.Model):
    """One student's answers to one variant. Change it only through `grading.submissions`."""

    class Status(models.TextChoices):
        DRAFT = "draft"
        QUEUED = "queued"
        MARKED = "marked"

    student = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="submissions"
    )
    variant = models.ForeignKey(
        "question_bank.StoredVariant", models.PROTECT, related_name="submissions"
    )
    answers = models.JSONField(default=dict, help_text="The text typed, by step.")
    policy = models.JSONField(default=dict, help_text="The marking policy that applies.")
    status = models.CharField(max_length=16, choices=Status, default=Status.DRAFT)
    score = models.DecimalField(max_digits=10, decimal_places=4, null=True, blank=True)
    max_score = models.DecimalField(max_digits=10, decimal_places=4, null=True, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    submitted_at = models.DateTimeField(null=True, blank=True)
    marked_at = models.DateTimeField(null=True, blank=True)

    # What the sweeper and the workers go by; see `grading.tasks`.
    enqueued_at = models.DateTimeField(null=True, editable=False)
    claimed_at = models.DateTimeField(null=True, editable=False)
    claims = models.PositiveIntegerField(default=0, editable=False)

    class Meta:
        indexes = (
            models.Index(
                fields=("enqueued_at",), condition=models.Q(status="queued"), name="awaiting_marks"
            ),
        )

    def __str__(self) -> str:
        return f"submission {self.pk} ({self.status})"


class Mark(models.Model):
    """What one step of a submission earned, and why."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="marks")
    step_id = models.TextField()
    position = models.PositiveSmallIntegerField()
    verdict = models.CharField(max_length=32, help_text="A value of grading.results.Verdict.")
    score = models.DecimalField(max_digits=10, decimal_places=4)
    max_score = models.DecimalField(max_digits=10, decimal_places=4)
    reason = models.TextField(help_text="A stable code for the rule that decided.")
    mistake = models.TextField(blank=True, help_text="The named mistake that was made, if any.")
    feedback = models.TextField(blank=True)
    expected = models.TextField(blank=True)
    read_as = models.TextField(blank=True)
    detail = models.JSONField(default=dict, help_text="What this kind of step has to show.")

    class Meta:
        ordering = ("position",)
        constraints = (
            models.UniqueConstraint(fields=("submission", "step_id"), name="one_mark_a_step"),
        )

    def __str__(self) -> str:
        return f"{self.step_id}: {self.verdict}"
