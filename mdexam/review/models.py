"""Students' queries, and the phrasings that a course has accepted."""

from django.conf import settings
from django.db import models


class Query(models.Model):
    """A student's request that a mark be looked at again. It is open until it has a reply."""

    submission = models.ForeignKey("grading.Submission", models.PROTECT, related_name="queries")
    step_id = models.TextField()
    text = models.TextField()
    asked_at = models.DateTimeField(auto_now_add=True)
    reply = models.TextField(blank=True)
    replied_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    replied_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(
                fields=("submission", "step_id"),
                condition=models.Q(replied_at=None),
                name="one_open_query_a_mark",
            ),
        )

    def __str__(self) -> str:
        return f"query {self.pk} on {self.step_id}"


class AcceptedPhrasing(models.Model):
    """Words that earn one idea of a written step, in one course."""

    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="phrasings")
    question = models.ForeignKey("question_bank.Question", models.PROTECT, related_name="+")
    step_id = models.TextField()
    idea = models.TextField()
    idea_text = models.TextField(help_text="The idea as the rubric put it at the time.")
    text = models.TextField()
    accepted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    accepted_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(
                fields=("course", "question", "step_id", "idea", "text"), name="unique_phrasing"
            ),
        )

    def __str__(self) -> str:
        return self.text
