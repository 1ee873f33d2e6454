"""What a link in an LMS can open: an exam or a practice set."""

from dataclasses import dataclass

from django.urls import reverse

from mdexam.courses.models import Course
from mdexam.gradebook.models import GradeItem


@dataclass(frozen=True)
class Target:
    #: Kept by the LMS with the link, and sent back with each launch.
    key: str
    title: str
    kind: str
    path: str
    item: GradeItem | None
    is_published: bool = True


def targets_of(course: Course) -> dict[str, Target]:
    exams = [
        Target(
            f"exam-{exam.pk}",
            exam.title,
            "Exam",
            reverse("exams:cover", args=(course.slug, exam.pk)),
            exam.item,
            exam.is_published,
        )
        for exam in course.exams.filter(is_mock=False).select_related("item")
    ]
    sets = [
        Target(
            f"set-{each.pk}",
            each.title,
            "Practice set",
            reverse("practice:set", args=(course.slug, each.pk)),
            each.item,
        )
        for each in course.practice_sets.select_related("item")
    ]
    return {target.key: target for target in exams + sets}
