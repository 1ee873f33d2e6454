"""A student's pages: the problems, the one being solved, and its marked script."""

from http import HTTPStatus

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from grading.models import WORKING, Mode, Submission
from grading.submissions import hand_in, switch_mode
from mdexam.courses.access import MEMBERS, course_view
from mdexam.courses.models import Membership
from mdexam.practice.attempts import (
    attempts_by,
    practice_questions,
    resume_or_start_attempt,
    usual_mode,
)
from mdexam.practice.standings import standing_with, standings
from mdexam.workbook.drafts import (
    draft_of,
    posted_entries,
    posted_working,
    preview_entry,
    save_entries,
)
from mdexam.workbook.polling import poll_response
from mdexam.workbook.scripts import script_of
from mdexam.workbook.working import page_of
from question_bank.sheets import VariantError

_TOO_LATE = "This script had been submitted already, so the later changes were not stored."


@course_view(MEMBERS)
@require_safe
def problems(request: HttpRequest, membership: Membership) -> HttpResponse:
    found = standings(attempts_by(membership))
    rows = [
        {"question": question, "standing": found[membership.user_id, question.pk]}
        for question in practice_questions(membership.course)
    ]
    usual = usual_mode(membership)
    other = Mode.GUIDED if usual is Mode.FREE else Mode.FREE
    context = {"membership": membership, "rows": rows, "usual_mode": usual, "other_mode": other}
    return render(request, "practice/problems.html", context)


@course_view(MEMBERS)
@require_POST
def start(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    question = get_object_or_404(practice_questions(membership.course), pk=question_id)
    mode = next((each for each in Mode if each == request.POST.get("mode")), None)
    try:
        attempt = resume_or_start_attempt(membership, question, mode)
    except VariantError:
        messages.error(
            request, f"No workable data could be drawn for “{question}”. Tell your instructor."
        )
        return redirect("practice:problems", membership.course.slug)
    return redirect("practice:attempt", membership.course.slug, attempt.pk)


@course_view(MEMBERS)
@require_safe
def attempt_page(request: HttpRequest, membership: Membership, attempt_id: int) -> HttpResponse:
    """One address for an attempt's whole life: the problem, the wait, then the marked script."""
    attempt = get_object_or_404(attempts_by(membership), pk=attempt_id)
    submission = attempt.submission
    context: dict[str, object] = {"membership": membership, "attempt": attempt}
    if submission.status == Submission.Status.DRAFT:
        context |= {"draft": draft_of(submission), "checking": "check" in request.GET}
        return render(request, "practice/problem.html", context)
    if "HX-Request" in request.headers:
        return poll_response(submission)
    if submission.status == Submission.Status.MARKED:
        context["script"] = script_of(submission)
    return render(request, "practice/script.html", context | {"standing": standing_with(attempt)})


@course_view(MEMBERS)
@require_POST
def save_entry(request: HttpRequest, membership: Membership, attempt_id: int) -> HttpResponse:
    """Store one step's entry as it is typed, and say how it reads."""
    submission = get_object_or_404(attempts_by(membership), pk=attempt_id).submission
    entries = posted_entries(submission, request.POST)
    if len(entries) != 1:
        raise BadRequest("Send the entry for exactly one step.")
    if not save_entries(submission, entries):
        # No error: the last keystrokes before a submit often arrive just after it.
        return HttpResponse(status=HTTPStatus.NO_CONTENT, headers={"HX-Trigger": "submitted"})
    (step_id,) = entries
    if step_id == WORKING:
        return HttpResponse(status=HTTPStatus.NO_CONTENT)  # `preview` says how it reads
    return render(request, "workbook/reading.html", {"preview": preview_entry(submission, step_id)})


@course_view(MEMBERS)
@require_POST
def preview(request: HttpRequest, membership: Membership, attempt_id: int) -> HttpResponse:
    """Say how a page of working reads. Nothing is stored."""
    submission = get_object_or_404(attempts_by(membership), pk=attempt_id).submission
    page = page_of(submission, posted_working(request.POST))
    return render(request, "workbook/page_reading.html", {"page": page})


@course_view(MEMBERS)
@require_POST
def submit(request: HttpRequest, membership: Membership, attempt_id: int) -> HttpResponse:
    """Store the whole form. Then stop, change mode, ask about doubtful entries, or hand in."""
    submission = get_object_or_404(attempts_by(membership), pk=attempt_id).submission
    page = reverse("practice:attempt", args=(membership.course.slug, attempt_id))
    entries = posted_entries(submission, request.POST)
    if not save_entries(submission, entries):
        if any(submission.answers.get(step, "") != entry for step, entry in entries.items()):
            messages.warning(request, _TOO_LATE)
        return redirect(page)
    intent = request.POST.get("intent", "")
    if intent in Mode.values:
        switch_mode(submission, Mode(intent))
    if intent == Mode.FREE:  # a preference, which asking for the steps when stuck is not
        attempts_by(membership).filter(pk=attempt_id).update(chosen_mode=Mode.FREE)
    if intent not in ("submit", "submit-anyway"):
        return redirect(f"{page}#working")
    if intent == "submit" and draft_of(submission).is_doubtful:
        return redirect(f"{page}?check#check")
    hand_in(submission, submission.answers)
    return redirect(page)
