"""A dry run for the demo's instructor to read, and to apply if they like."""

from mdexam.courses.models import Course, Role
from mdexam.exams.models import Part
from mdexam.jobs.running import run_to_end
from mdexam.regrade.actions import propose_drop
from mdexam.regrade.models import Regrade


def leave_a_dry_run(course: Course) -> None:
    parts = Part.objects.filter(question__section__exam__course=course)
    sat = parts.filter(attempt_parts__attempt__score__isnull=False).order_by("pk").last()
    if sat is None or parts.filter(regrades__isnull=False).exists():
        return
    instructor = course.memberships.filter(role=Role.INSTRUCTOR).earliest("pk")
    regrade = propose_drop(instructor, sat, Regrade.Kind.FULL_MARKS, "Not covered in lectures")
    if regrade.job:
        run_to_end(regrade.job)
