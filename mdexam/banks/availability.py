"""Who is offered a question: sharing a bank, keeping a question for exams, and retiring it."""

from collections.abc import Iterable

from django.db import transaction
from django.utils import timezone

from mdexam.audit.log import record
from mdexam.banks.access import own_bank, require_author
from mdexam.courses.models import Course, Membership
from mdexam.practice.models import ExamOnly, PracticeSet
from mdexam.practice.sets import keep_for_exams
from question_bank.models import Bank, Question


class StillSetError(ValueError):
    """Students have yet to do the question for a practice set."""


@transaction.atomic
def set_shared(membership: Membership, is_shared: bool) -> None:
    """A bank that is made private leaves other courses, which keep their exams and copies."""
    require_author(membership)
    bank = own_bank(membership.course)
    if bank.is_shared == is_shared:
        return
    bank.is_shared = is_shared
    bank.save(update_fields=("is_shared",))
    if not is_shared:
        bank.courses.set([membership.course])
    record(membership, "Bank shared" if is_shared else "Bank made private", bank)


@transaction.atomic
def set_used(membership: Membership, bank: Bank, is_used: bool) -> None:
    """Have the course's practice and exams draw on a bank that it can see, or stop that."""
    require_author(membership)
    course = membership.course
    if is_used:
        course.banks.add(bank)
        kept = ExamOnly.objects.filter(question__bank=bank, course=bank.course_id or 0)
        withhold([course], kept.values_list("question", flat=True))
    else:
        course.banks.remove(bank)
    record(membership, "Bank added" if is_used else "Bank removed", bank)


@transaction.atomic
def set_exam_only(membership: Membership, question: Question, is_kept: bool) -> None:
    """When its own course keeps a question for exams, so does every course that uses the bank."""
    require_author(membership)
    others = set(Question.objects.filter(exam_only__course=membership.course)) - {question}
    keep_for_exams(membership, others | {question} if is_kept else others)
    if is_kept and question.bank.course_id == membership.course_id:
        withhold(question.bank.courses.exclude(practice_sets__questions=question), [question.pk])


def withhold(courses: Iterable[Course], question_ids: Iterable[int]) -> None:
    """Keep questions out of these courses' practice, before anybody there has met them."""
    ids = list(question_ids)
    rows = [ExamOnly(course=course, question_id=each) for course in courses for each in ids]
    ExamOnly.objects.bulk_create(rows, ignore_conflicts=True)


@transaction.atomic
def set_retired(membership: Membership, question: Question, is_retired: bool) -> None:
    """Move a question to the course's archive, or back. Its versions and attempts stay."""
    require_author(membership, question)
    course = membership.course
    Bank.objects.select_for_update().get(pk=own_bank(course).pk)
    if question.bank.is_archive == is_retired:
        return
    due = PracticeSet.objects.filter(questions=question, due_at__gt=timezone.now())
    if is_retired and due.exists():
        ours = due.filter(course=course).first()
        where = f"the practice set “{ours}”" if ours else "another course’s practice set"
        raise StillSetError(f"It is in {where}, and can be retired once that is due.")
    question.bank = own_bank(course, is_archive=is_retired)
    question.save(update_fields=("bank",))
    if not is_retired and question.exam_only.filter(course=course).exists():
        withhold(question.bank.courses.all(), [question.pk])
    record(membership, "Question retired" if is_retired else "Question brought back", question)
