"""Practice as a source of a course's submissions. Its marks are shown at once."""

from mdexam.courses.origins import Origin, register

register(
    Origin(
        course_lookup="practice_attempt__course",
        is_released=lambda submission: True,
        allows_self_marking=True,
    )
)
