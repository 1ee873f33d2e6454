"""The gradebook's pages and files."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from grading.models import Submission
from mdexam.courses.access import INSTRUCTORS, MEMBERS, STAFF, course_view
from mdexam.courses.models import Membership, Role
from mdexam.gradebook.book import by_total, gradebook_of, items_of, records_of
from mdexam.gradebook.export import csv
from mdexam.gradebook.file_views import attachment, dated_name
from mdexam.gradebook.free_practice import problems_of, tallies
from mdexam.gradebook.roll import Student, students_of
from mdexam.gradebook.scoring import shares_of_total
from mdexam.gradebook.weights import WeightForm, save_weights
from mdexam.practice.attempts import attempts_in
from mdexam.practice.standings import standing_with
from mdexam.workbook.polling import poll_response
from mdexam.workbook.scripts import script_of

_PAGE = 50


@course_view(STAFF)
@require_safe
def grades(request: HttpRequest, membership: Membership) -> HttpResponse:
    items = items_of(membership.course)
    students = students_of(membership.course, request.GET.get("q", ""))
    order = request.GET.get("order")
    if order in ("highest", "lowest"):
        book = gradebook_of(items, students)
        page = _page(request, by_total(book.rows, highest_first=order == "highest"))
        rows = list(page)
    else:
        page = _page(request, students)
        book = gradebook_of(items, list(page))
        rows = book.rows
    context = {"membership": membership, "page": page, "columns": book.columns, "rows": rows}
    return render(request, "gradebook/grades.html", context)


@course_view(STAFF)
@require_safe
def practice(request: HttpRequest, membership: Membership) -> HttpResponse:
    problems = problems_of(membership.course)
    topics = Counter(problem.question.topic for problem in problems)
    if topic := request.GET.get("topic"):
        if topic not in topics:
            raise Http404
        problems = [problem for problem in problems if problem.question.topic == topic]
    page = _page(request, students_of(membership.course, request.GET.get("q", "")))
    context = {
        "membership": membership,
        "page": page,
        "topic": topic,
        "topics": list(topics.items()),
        "problems": problems,
        "rows": list(tallies(membership.course, problems, list(page))),
    }
    return render(request, "gradebook/practice.html", context)


@course_view(STAFF)
@require_safe
def student(request: HttpRequest, membership: Membership, user_id: int) -> HttpResponse:
    course = membership.course
    member = get_object_or_404(course.memberships, user=user_id, role=Role.STUDENT)
    students = [Student.of(member.user)]
    [row] = gradebook_of(items_of(course), students).rows
    [(_, tally)] = tallies(course, problems_of(course), students)
    context = {"membership": membership, "row": row, "records": records_of(row), "tally": tally}
    return render(request, "gradebook/student.html", context)


@course_view(MEMBERS)
@require_safe
def mine(request: HttpRequest, membership: Membership) -> HttpResponse:
    released = [item for item in items_of(membership.course) if item.is_released]
    [row] = gradebook_of(released, [Student.of(membership.user)]).rows
    context = {"membership": membership, "row": row, "records": records_of(row)}
    return render(request, "gradebook/mine.html", context)


@course_view(INSTRUCTORS)
@require_http_methods(["GET", "HEAD", "POST"])
def weights(request: HttpRequest, membership: Membership) -> HttpResponse:
    items = items_of(membership.course)
    lines = [WeightForm(item, request.POST) for item in items]
    sent = [line for line in lines if line.is_bound]
    if sent and all(line.is_valid() for line in sent):
        save_weights(membership, sent)
        messages.success(request, "The weights and scoring are saved.")
        return redirect("gradebook:weights", membership.course.slug)
    shares = shares_of_total(items)
    context = {
        "membership": membership,
        "lines": [(line, shares.get(line.item.pk)) for line in lines],
        "has_errors": bool(sent),
    }
    return render(request, "gradebook/weights.html", context)


@course_view(STAFF)
@require_safe
def download(request: HttpRequest, membership: Membership) -> HttpResponse:
    book = gradebook_of(items_of(membership.course), students_of(membership.course))
    return attachment(dated_name(membership.course, "grades", "csv"), csv.write(book))


@course_view(STAFF)
@require_safe
def download_practice(request: HttpRequest, membership: Membership) -> HttpResponse:
    course = membership.course
    problems = problems_of(course)
    content = csv.write_practice(problems, tallies(course, problems, students_of(course)))
    return attachment(dated_name(course, "practice", "csv"), content)


@course_view(STAFF)
@require_safe
def script(request: HttpRequest, membership: Membership, attempt_id: int) -> HttpResponse:
    handed_in = attempts_in(membership.course).exclude(submission__status=Submission.Status.DRAFT)
    attempt = get_object_or_404(handed_in, pk=attempt_id)
    if "HX-Request" in request.headers:
        return poll_response(attempt.submission)
    context = {"membership": membership, "attempt": attempt, "standing": standing_with(attempt)}
    if attempt.submission.status == Submission.Status.MARKED:
        context["script"] = script_of(attempt.submission)
    return render(request, "gradebook/script.html", context)


def _page(request: HttpRequest, rows: Sequence[Any]) -> "Page[Any]":
    return Paginator(rows, _PAGE).get_page(request.GET.get("page"))
