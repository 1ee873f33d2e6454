"""What a student posts from their marked script."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from grading.models import Mark
from grading.overrides import StaleMarkError
from mdexam.courses.access import MEMBERS, course_view
from mdexam.courses.models import Membership
from mdexam.courses.origins import may_see_marks
from mdexam.review import decisions
from mdexam.review.forms import QueryForm, first_error
from mdexam.review.navigation import way_back
from mdexam.review.queue import marks_in


@course_view(MEMBERS)
@require_POST
def query(request: HttpRequest, membership: Membership, mark_id: int) -> HttpResponse:
    mark, form = _own_mark(membership, mark_id), QueryForm(request.POST)
    try:
        if not form.is_valid():
            raise ValueError(first_error(form))
        decisions.open_query(membership, mark, form.cleaned_data["text"])
    except ValueError as error:
        return _refuse(request, membership, f"Your query was not sent. {error}")
    return redirect(f"{_script(request, membership)}#mark-{mark.pk}")


@course_view(MEMBERS)
@require_POST
def self_mark(request: HttpRequest, membership: Membership, mark_id: int) -> HttpResponse:
    mark = _own_mark(membership, mark_id)
    try:
        decisions.self_mark(membership, mark, request.POST.getlist("points"))
    except StaleMarkError:
        return _refuse(request, membership, "This mark has just changed. Look at it again.")
    except ValueError as error:
        return _refuse(request, membership, str(error))
    return redirect(f"{_script(request, membership)}#mark-{mark.pk}")


def _own_mark(membership: Membership, mark_id: int) -> Mark:
    own = marks_in(membership.course).filter(submission__student=membership.user_id)
    mark = get_object_or_404(own, pk=mark_id)
    if not may_see_marks(mark.submission):
        raise Http404
    return mark


def _script(request: HttpRequest, membership: Membership) -> str:
    return way_back(request, reverse("practice:problems", args=(membership.course.slug,)))


def _refuse(request: HttpRequest, membership: Membership, why: str) -> HttpResponse:
    messages.error(request, why)
    return redirect(_script(request, membership))
