"""A practice set for credit, due in a week."""

from datetime import timedelta

from django.utils import timezone

from mdexam.courses.models import Course, Role
from mdexam.practice.attempts import practice_questions
from mdexam.practice.credit import can_earn_credit
from mdexam.practice.models import PracticeSet
from mdexam.practice.sets import save_set

_QUESTIONS = 3


def set_homework(course: Course) -> None:
    if course.practice_sets.exists():
        return
    questions = [
        question
        for question in practice_questions(course).filter(topic__in=("static-stress", "bending"))
        if question.current_version and can_earn_credit(question.current_version.sheet)
    ]
    due_at = (timezone.now() + timedelta(days=7)).replace(hour=17, minute=0, second=0)
    homework = PracticeSet(title="Homework 1: static loads", due_at=due_at)
    instructor = course.memberships.filter(role=Role.INSTRUCTOR).earliest("pk")
    save_set(instructor, homework, questions[:_QUESTIONS], for_credit=True)
