"""A regrade, what it does to each attempt, and what it must remember."""

from django.conf import settings
from django.db import models

from mdexam.exams.models import Exam
from question_bank.models import QuestionVersion


class Regrade(models.Model):
    """One change to a part. Its job works out the stage that it is at."""

    class Kind(models.TextChoices):
        FIX = "fix"
        DROP = "drop"
        FULL_MARKS = "full_marks"

    class Stage(models.TextChoices):
        DRY_RUN = "dry_run"
        APPLIED = "applied"
        UNDONE = "undone"

    part = models.ForeignKey("exams.Part", models.CASCADE, related_name="regrades")
    kind = models.CharField(max_length=16, choices=Kind)
    summary = models.TextField()
    reason = models.TextField()
    stage = models.CharField(max_length=16, choices=Stage, default=Stage.DRY_RUN)
    job = models.ForeignKey("jobs.Job", models.RESTRICT, null=True, related_name="+")
    fingerprint = models.TextField(blank=True, help_text="The exam's marks, as the dry run began.")
    old_maximum = models.DecimalField(max_digits=9, decimal_places=2, default=0)
    new_maximum = models.DecimalField(max_digits=9, decimal_places=2, default=0)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    applied_at = models.DateTimeField(null=True, blank=True)
    undone_at = models.DateTimeField(null=True, blank=True)

    # Only a fix has these. An edited source becomes a version when the fix is applied.
    old_version = models.ForeignKey(QuestionVersion, models.PROTECT, null=True, related_name="+")
    new_version = models.ForeignKey(QuestionVersion, models.PROTECT, null=True, related_name="+")
    source = models.TextField(blank=True)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.summary

    @property
    def exam(self) -> Exam:
        return self.part.question.section.exam

    @property
    def flag(self) -> str | None:
        """The field of the part that it sets, unless it is a fix."""
        return {"drop": "is_dropped", "full_marks": "gives_full_marks"}.get(self.kind)

    @property
    def is_in_percent(self) -> bool:
        """Whether it changes the maximum, so that its outcomes are percentages."""
        return self.old_maximum != self.new_maximum

    @property
    def is_settled(self) -> bool:
        """Whether the work of its stage is done."""
        return self.job is not None and self.job.is_finished

    @property
    def status(self) -> str:
        running, failed, finished = _STATUS[self.stage]
        if self.is_settled:
            return finished
        return failed if self.job and self.job.has_failed else running


_STATUS: dict[str, tuple[str, str, str]] = {
    Regrade.Stage.DRY_RUN: ("Dry run under way", "Refused", "Dry run, not applied"),
    Regrade.Stage.APPLIED: ("Being applied", "Stopped while being applied", "Applied"),
    Regrade.Stage.UNDONE: ("Being undone", "Stopped while being undone", "Undone"),
}


class Outcome(models.Model):
    """An attempt's total before and after: foreseen by the dry run, then as it turned out."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="outcomes")
    attempt = models.ForeignKey("exams.Attempt", models.CASCADE, related_name="+")
    before = models.DecimalField(max_digits=10, decimal_places=4)
    after = models.DecimalField(max_digits=10, decimal_places=4)
    steps = models.JSONField(default=list, help_text="[number, before, after] of each that moved.")
    overrides = models.PositiveSmallIntegerField(default=0, help_text="How many were kept.")

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("regrade", "attempt"), name="one_outcome_an_attempt"),
        )

    def __str__(self) -> str:
        return f"{self.before} to {self.after}"


class Correction(models.Model):
    """Makes a version a course's own. It is never its question's current version."""

    version = models.OneToOneField(QuestionVersion, models.PROTECT, related_name="correction")
    course = models.ForeignKey("courses.Course", models.PROTECT, related_name="corrections")

    def __str__(self) -> str:
        return f"{self.version} in {self.course}"


class Original(models.Model):
    """The variant that a script was written to, where a fix has since given it another."""

    submission = models.OneToOneField("grading.Submission", models.CASCADE, related_name="original")
    variant = models.ForeignKey("question_bank.StoredVariant", models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return str(self.variant)
