"""Practice as a source of a course's submissions. Its marks show at once, unless it is closed."""

from mdexam.courses.origins import Origin, register
from mdexam.practice.secrecy import is_closed

register(
    Origin(
        course_lookup="practice_attempt__course",
        is_released=lambda submission: not is_closed(submission.practice_attempt),
        allows_self_marking=True,
    )
)
