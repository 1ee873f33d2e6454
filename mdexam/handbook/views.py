"""The handbook is the same for everyone. Within a course it keeps that course's navigation."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from mdexam.courses.access import MEMBERS, course_view
from mdexam.courses.models import Membership
from question_bank.handbook import sections


@never_cache
@login_required
@require_safe
def handbook(request: HttpRequest) -> HttpResponse:
    return render(request, "handbook/page.html", {"sections": sections()})


@require_safe
@course_view(MEMBERS)
def handbook_in_course(request: HttpRequest, membership: Membership) -> HttpResponse:
    return render(request, "handbook/page.html", {"sections": sections(), "membership": membership})
