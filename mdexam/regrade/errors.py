"""Why a regrade does not go ahead."""

from mdexam.jobs.errors import JobError


class RegradeError(JobError):
    """The change is refused. The message tells the instructor why."""
