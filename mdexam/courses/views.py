"""The list of one's courses."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from mdexam.courses.models import Membership


@never_cache
@login_required
@require_safe
def my_courses(request: HttpRequest) -> HttpResponse:
    mine = Membership.objects.filter(user=request.user.pk).select_related("course")
    memberships = list(mine.order_by("course__title"))
    if len(memberships) == 1:
        return redirect("practice:problems", memberships[0].course.slug)
    return render(request, "courses/my_courses.html", {"memberships": memberships})
