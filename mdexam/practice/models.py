"""Practice attempts."""

from django.db import models


class PracticeAttempt(models.Model):
    """One try at a question in a course. The student, variant and marks are its submission's."""

    course = models.ForeignKey("courses.Course", models.PROTECT, related_name="practice_attempts")
    question = models.ForeignKey(
        "question_bank.Question", models.PROTECT, related_name="practice_attempts"
    )
    submission = models.OneToOneField(
        "grading.Submission", models.PROTECT, related_name="practice_attempt"
    )

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"practice attempt {self.pk}"
