"""The list of mock exams, starting one, and turning them on or off."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from mdexam.audit.log import record
from mdexam.courses.access import INSTRUCTORS, MEMBERS, course_view
from mdexam.courses.models import Membership
from mdexam.exams.builder.access import go_to, show
from mdexam.exams.mock_rules import SHUT, mocks_allowed, open_papers
from mdexam.exams.mocks import mock_of
from mdexam.exams.models import Attempt, MockRule
from question_bank.papers import shipped_papers


@course_view(MEMBERS)
def mocks(request: HttpRequest, membership: Membership) -> HttpResponse:
    course = membership.course
    papers = open_papers(course)
    if request.method == "POST":
        if paper := papers.get(request.POST.get("paper", "")):
            return go_to("exams:cover", mock_of(course, paper))
        messages.error(request, SHUT)
    listed = shipped_papers() if membership.is_staff else papers
    sat = Attempt.objects.filter(
        exam__course=course,
        exam__is_mock=True,
        student=membership.user_id,
        status=Attempt.Status.HANDED_IN,
    )
    last = {each.exam.paper: each for each in sat.select_related("exam").order_by("number")}
    rows = [(paper, last.get(paper.id)) for paper in listed.values()]
    context = {"rows": rows, "open": papers, "is_allowed": mocks_allowed(course)}
    return show(request, membership, "mocks", **context)


@course_view(INSTRUCTORS)
@require_POST
def allow_mocks(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, is_allowed = membership.course, request.POST.get("allow") == "yes"
    with transaction.atomic():
        MockRule.objects.update_or_create(course=course, defaults={"is_allowed": is_allowed})
        record(membership, f"Mock exams turned {'on' if is_allowed else 'off'}", course)
    return redirect("mocks:list", course.slug)
