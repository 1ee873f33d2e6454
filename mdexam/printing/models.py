"""What was printed. It is kept apart from the exam, which may be edited afterwards."""

from django.db import models


class PrintRun(models.Model):
    """Versions that were drawn together."""

    exam = models.ForeignKey("exams.Exam", models.CASCADE, related_name="print_runs")
    layout = models.JSONField(help_text="The paper's heading, sections and parts at the time.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return f"print run {self.pk} of {self.exam}"


class PrintedVersion(models.Model):
    run = models.ForeignKey(PrintRun, models.CASCADE, related_name="versions")
    code = models.CharField(max_length=12, unique=True)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.code


class PrintedPart(models.Model):
    """The question and data that a version sets for one part of its run's layout."""

    version = models.ForeignKey(PrintedVersion, models.CASCADE, related_name="parts")
    number = models.PositiveIntegerField(help_text="The part's number in the layout.")
    variant = models.ForeignKey("question_bank.StoredVariant", models.PROTECT, related_name="+")

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("version", "number"), name="one_printed_part_each"),
        )

    def __str__(self) -> str:
        return f"part {self.number} of {self.version}"
