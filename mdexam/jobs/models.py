"""The row that is the truth about a background job."""

from django.conf import settings
from django.db import models
from django.utils import timezone


class Job(models.Model):
    """Work that was asked for, and how far it has got. Start one with `running.start_job`."""

    class State(models.TextChoices):
        RUNNING = "running"
        FINISHED = "finished"
        FAILED = "failed"

    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="jobs")
    started_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    kind = models.CharField(max_length=200, help_text="The path of the function that does a chunk.")
    title = models.TextField(help_text="What is being done, for the person who waits.")
    parameters = models.JSONField(default=dict)
    state = models.CharField(max_length=16, choices=State, default=State.RUNNING)
    error = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    # What a chunk may change.
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0, help_text="0 while it is not known.")
    cursor = models.BigIntegerField(default=0, help_text="Where to go on from, such as a row's id.")
    result = models.JSONField(default=dict)

    # What the sweeper and the workers go by; see `tasks`.
    touched_at = models.DateTimeField(default=timezone.now, editable=False)
    claimed_at = models.DateTimeField(null=True, editable=False)
    claims = models.PositiveIntegerField(default=0, editable=False)

    class Meta:
        indexes = (
            models.Index(
                fields=("touched_at",), condition=models.Q(state="running"), name="running_jobs"
            ),
        )

    def __str__(self) -> str:
        return f"job {self.pk} ({self.kind})"

    @property
    def is_running(self) -> bool:
        return self.state == self.State.RUNNING

    @property
    def is_finished(self) -> bool:
        return self.state == self.State.FINISHED

    @property
    def has_failed(self) -> bool:
        return self.state == self.State.FAILED
