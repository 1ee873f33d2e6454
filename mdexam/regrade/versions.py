"""The versions of a question that a course may set, and the ones that it makes by a fix."""

from django.db import transaction
from django.db.models import OuterRef, Q, QuerySet

from mdexam.courses.models import Course
from mdexam.regrade.models import Correction
from question_bank.entries import Entry
from question_bank.models import Question, QuestionVersion
from question_bank.publishing import add_versions
from question_bank.sheets import Sheet


def versions_for(course: Course, question_id: int | OuterRef) -> QuerySet[QuestionVersion]:
    """The published versions and the course's own corrections, newest first."""
    visible = Q(correction=None) | Q(correction__course=course)
    return QuestionVersion.objects.filter(visible, question=question_id).order_by("-number")


@transaction.atomic
def correct(course: Course, question_id: int, sheet: Sheet) -> QuestionVersion:
    """Store `sheet` as the course's own version. For everyone else the question stays as it is.

    It is a version of the same question, so accepted phrasings and the review desk carry on.
    """
    question = Question.objects.select_for_update().get(pk=question_id)
    if same := versions_for(course, question_id).filter(digest=sheet.digest).first():
        return same
    (version,) = add_versions([(question, Entry.of(sheet))])
    Correction.objects.create(version=version, course=course)
    return version
