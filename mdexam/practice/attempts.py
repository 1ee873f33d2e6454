"""Starting and finding practice attempts."""

from django.db import transaction
from django.db.models import QuerySet

from grading.models import Mode, Submission
from mdexam.courses.models import Course, Membership
from mdexam.practice.models import PracticeAttempt
from mdexam.review.phrasings import policy_for
from question_bank.models import Question, StoredVariant


def practice_questions(course: Course) -> QuerySet[Question]:
    """The questions that the course's members may practise, by topic."""
    questions = Question.objects.filter(bank__courses=course)
    return questions.select_related("current_version").order_by("topic", "title", "pk")


def attempts_in(course: Course) -> QuerySet[PracticeAttempt]:
    """Everybody's attempts, each with all that its page needs."""
    return PracticeAttempt.objects.filter(course=course).select_related(
        "question", "submission__student", "submission__variant__version"
    )


def attempts_by(membership: Membership) -> QuerySet[PracticeAttempt]:
    return attempts_in(membership.course).filter(submission__student=membership.user_id)


def usual_mode(membership: Membership) -> Mode:
    """The mode that the member chose last."""
    chosen = attempts_by(membership).exclude(chosen_mode="").values_list("chosen_mode", flat=True)
    return Mode(chosen.last() or Mode.GUIDED)


@transaction.atomic
def start_attempt(
    membership: Membership, question: Question, mode: Mode | None = None
) -> PracticeAttempt:
    """Draw a new variant of the question's current version, under the course's present policy.

    Without a `mode`, it is the member's usual one.
    """
    version = question.current_version
    if version is None or not membership.course.banks.filter(pk=question.bank_id).exists():
        raise ValueError(f"{question} is not a question of {membership.course}.")
    submission = Submission.objects.create(
        student=membership.user,
        variant=StoredVariant.objects.draw(version),
        mode=mode or usual_mode(membership),
        policy=policy_for(membership.course, question.pk).as_json(),
    )
    return PracticeAttempt.objects.create(
        course=membership.course, question=question, submission=submission, chosen_mode=mode or ""
    )


@transaction.atomic
def resume_or_start_attempt(
    membership: Membership, question: Question, mode: Mode | None = None
) -> PracticeAttempt:
    """The member's unfinished attempt at the question, or else a new one."""
    # Locked, so that a double click starts one attempt.
    Membership.objects.select_for_update().get(pk=membership.pk)
    drafts = attempts_by(membership).filter(
        question=question, submission__status=Submission.Status.DRAFT
    )
    return drafts.last() or start_attempt(membership, question, mode)
