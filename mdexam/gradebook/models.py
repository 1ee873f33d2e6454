"""What a course grades, and each attempt's result. Write them through `gradebook.results`."""

from decimal import Decimal

from django.conf import settings
from django.core.validators import MinValueValidator
from django.db import models


class Scoring(models.TextChoices):
    """Which of a student's attempts make their grade."""

    BEST = "best", "Best attempt"
    LAST = "last", "Last attempt"
    MEAN = "mean", "Mean of attempts"


class State(models.TextChoices):
    """How far an attempt, or a grade made of attempts, has come."""

    IN_PROGRESS = "in_progress", "in progress"
    BEING_MARKED = "being_marked", "being marked"
    AWAITING_REVIEW = "awaiting_review", "awaiting review"
    FINAL = "final", "final"


class GradeItem(models.Model):
    """A column of the gradebook. An exam, or a practice set for credit, owns one."""

    Scoring = Scoring

    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="grade_items")
    title = models.CharField(max_length=200)
    weight = models.DecimalField(
        max_digits=6,
        decimal_places=2,
        default=Decimal(1),
        validators=[MinValueValidator(0)],
        help_text="Its part in the course total, relative to the other weights.",
    )
    scoring = models.CharField(max_length=8, choices=Scoring, default=Scoring.BEST)
    max_score = models.DecimalField(max_digits=9, decimal_places=2, default=Decimal(0))
    is_released = models.BooleanField(
        default=False, help_text="Students, and the LMS, may see the grades."
    )
    counts = models.BooleanField(default=True, help_text="It is part of the course total.")

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.CheckConstraint(
                condition=models.Q(weight__gte=0, max_score__gte=0),
                name="weight_and_maximum_not_negative",
                violation_error_message="A weight or a maximum cannot be negative.",
            ),
        )

    def __str__(self) -> str:
        return self.title


class Result(models.Model):
    """One attempt at an item. It has no score until it is marked."""

    State = State

    item = models.ForeignKey(GradeItem, models.CASCADE, related_name="results")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="results")
    number = models.PositiveIntegerField(default=1)
    score = models.DecimalField(max_digits=9, decimal_places=2, null=True, blank=True)
    state = models.CharField(max_length=16, choices=State)
    handed_in_at = models.DateTimeField(null=True, blank=True)
    url = models.CharField(max_length=300, blank=True, help_text="The staff's page of the script.")

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=("item", "student", "number"), name="one_result_an_attempt"
            ),
        )

    def __str__(self) -> str:
        return f"result {self.pk}"
