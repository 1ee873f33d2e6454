"""Who may open a course's pages. Every view under a course is wrapped in `course_view`."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate
from urllib.parse import urlsplit

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django_htmx.http import HttpResponseClientRedirect

from mdexam.courses.models import Membership, Role

MEMBERS = frozenset(Role)
STAFF = frozenset({Role.ASSISTANT, Role.INSTRUCTOR})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})

_MemberView = Callable[Concatenate[HttpRequest, Membership, ...], HttpResponse]
_View = Callable[..., HttpResponse]


def course_view(roles: frozenset[Role]) -> Callable[[_MemberView], _View]:
    """Admit only these roles of the course in the address, and hand the view the membership.

    Somebody outside the course gets 404, and so cannot tell that it exists. Times on the page are
    in the course's zone, and the page is never cached, since computers are shared.
    """

    def decorate(view: _MemberView) -> _View:
        @never_cache
        @wraps(view)
        def guarded(request: HttpRequest, course: str, **arguments: Any) -> HttpResponse:
            if not request.user.is_authenticated:
                return _to_sign_in(request)
            membership = get_object_or_404(
                Membership.objects.select_related("course", "user"),
                course__slug=course,
                user=request.user.pk,
            )
            if membership.role not in roles:
                raise PermissionDenied
            with timezone.override(membership.course.time_zone):
                return view(request, membership, **arguments)

        return guarded

    return decorate


def _to_sign_in(request: HttpRequest) -> HttpResponse:
    if page := request.headers.get("HX-Current-URL"):
        # htmx would follow a plain redirect, and put the sign-in form inside the page.
        return HttpResponseClientRedirect(redirect_to_login(urlsplit(page).path).url)
    return redirect_to_login(request.get_full_path())
