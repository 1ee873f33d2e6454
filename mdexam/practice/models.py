"""Practice attempts."""

from django.db import models

from grading.models import Mode


class PracticeAttempt(models.Model):
    """One try at a question in a course. The student, variant and marks are its submission's."""

    course = models.ForeignKey("courses.Course", models.PROTECT, related_name="practice_attempts")
    question = models.ForeignKey(
        "question_bank.Question", models.PROTECT, related_name="practice_attempts"
    )
    submission = models.OneToOneField(
        "grading.Submission", models.PROTECT, related_name="practice_attempt"
    )
    chosen_mode = models.CharField(
        max_length=16,
        choices=Mode,
        blank=True,
        help_text="The mode that the student chose, if they did. Asking for the steps leaves it.",
    )

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"practice attempt {self.pk}"
