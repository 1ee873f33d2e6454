"""Which banks a course's staff may read, and which questions they may change."""

import secrets

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet

from mdexam.courses.models import Course, Membership
from question_bank.models import Bank, Question
from question_bank.publishing import SHIPPED_BANK


def own_bank(course: Course, *, is_archive: bool = False) -> Bank:
    """The bank that the course writes, or that of its retired questions. Made on first use."""
    title = f"{course.title[:180]}: {'retired' if is_archive else 'own questions'}"
    bank, _ = Bank.objects.get_or_create(
        course=course,
        is_archive=is_archive,
        defaults={"slug": f"course-{secrets.token_hex(8)}", "title": title},
    )
    return bank


def own_questions(course: Course) -> QuerySet[Question]:
    """What the course has written, retired or not. No two have the same id."""
    return Question.objects.filter(bank__course=course)


def visible_banks(course: Course) -> QuerySet[Bank]:
    """Its own, those that it uses, the shipped one and every shared one."""
    offered = Q(slug=SHIPPED_BANK) | Q(is_shared=True)
    return Bank.objects.filter(Q(course=course) | Q(pk__in=course.banks.all()) | offered)


def visible_questions(course: Course) -> QuerySet[Question]:
    """The questions whose sources the course's staff may read. Students never may."""
    return Question.objects.filter(bank__in=visible_banks(course))


def may_edit(membership: Membership, question: Question) -> bool:
    return membership.is_instructor and question.bank.course_id == membership.course_id


def require_author(membership: Membership, question: Question | None = None) -> None:
    """Raise PermissionDenied unless the member may write questions, and this one if given."""
    if not membership.is_instructor or (question and not may_edit(membership, question)):
        raise PermissionDenied
