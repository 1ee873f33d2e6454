"""Checking a step and asking for a hint. Each stores the whole form first."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from mdexam.courses.access import MEMBERS, course_view
from mdexam.courses.models import Membership
from mdexam.practice.attempts import attempts_by
from mdexam.practice.coaching import check_step, help_by_step, may_check, take_hint
from mdexam.practice.models import PracticeAttempt
from mdexam.practice.secrecy import is_closed
from mdexam.workbook.drafts import posted_entries, save_entries
from question_bank.sheets import Step, present


@course_view(MEMBERS)
@require_POST
def check(
    request: HttpRequest, membership: Membership, attempt_id: int, step_id: str
) -> HttpResponse:
    attempt, step = _own_step(membership, attempt_id, step_id)
    if not _store(request, attempt):
        return _to_page(request, attempt, step)
    if not may_check(attempt, step):
        raise PermissionDenied
    made = check_step(attempt, step)
    if "HX-Request" not in request.headers:
        if made.pk is None:  # so the page has no record of it to show
            messages.info(request, made.feedback)
        return _to_page(request, attempt, step)
    context = {"check": made, "tries": attempt.checks.filter(step_id=step.id).count()}
    return render(request, "practice/step_check.html", context)


@course_view(MEMBERS)
@require_POST
def hint(
    request: HttpRequest, membership: Membership, attempt_id: int, step_id: str, number: int
) -> HttpResponse:
    attempt, step = _own_step(membership, attempt_id, step_id)
    if not _store(request, attempt):
        return _to_page(request, attempt, step)
    take_hint(attempt, step, number)
    if "HX-Request" not in request.headers:
        return _to_page(request, attempt, step)
    prompts = present(attempt.submission.variant.load(), draw=False).prompts
    context = {
        "membership": membership,
        "attempt": attempt,
        "prompt": next(each for each in prompts if each.step_id == step.id),
        "help": help_by_step(attempt)[step.id],
        "just_asked": True,
    }
    return render(request, "practice/step_hints.html", context)


def _own_step(
    membership: Membership, attempt_id: int, step_id: str
) -> tuple[PracticeAttempt, Step]:
    attempt = get_object_or_404(attempts_by(membership), pk=attempt_id)
    try:
        return attempt, attempt.submission.variant.version.sheet.step(step_id)
    except ValueError:
        raise Http404 from None


def _store(request: HttpRequest, attempt: PracticeAttempt) -> bool:
    """Save what was typed, and say whether the attempt is still open to help."""
    submission = attempt.submission
    is_draft = save_entries(submission, posted_entries(submission, request.POST))
    return is_draft and not is_closed(attempt)


def _to_page(request: HttpRequest, attempt: PracticeAttempt, step: Step) -> HttpResponse:
    if "HX-Request" in request.headers:
        return HttpResponseClientRefresh()
    response = redirect("practice:attempt", attempt.course.slug, attempt.pk)
    response["Location"] += f"#answer-{step.id}"
    return response
