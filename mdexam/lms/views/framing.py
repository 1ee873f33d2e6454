"""The only pages that may be framed, and who may frame them."""

from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from typing import Any

from csp.constants import NONE, SELF
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt

from mdexam.accounts.mail import site_url
from mdexam.lms.addresses import origin_of
from mdexam.lms.models import Platform
from mdexam.lms.refusals import RefusalError

_View = Callable[..., HttpResponse]


def lti_view(view: _View) -> _View:
    """A view that an LMS opens. A frame has no CSRF cookie, so see `is_from_own_page`."""

    @csrf_exempt
    @never_cache
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            response = view(request, **arguments)
        except RefusalError as refusal:
            platforms = [refusal.platform] if refusal.platform else Platform.objects.all()
            hosts = {host for each in platforms for host in each.hosts}
            response = refuse(request, refusal, hosts)
        # An LMS may use a pop-up in place of a frame, and must not be cut off from it.
        response["Cross-Origin-Opener-Policy"] = "unsafe-none"
        return response

    return guarded


def is_from_own_page(request: HttpRequest) -> bool:
    """Whether a page of ours made this POST. Else anybody could sign a visitor in as themselves."""
    return request.method == "POST" and request.headers.get("Origin") == site_url(request)


def page(
    request: HttpRequest,
    hosts: Iterable[str],
    template: str,
    context: Mapping[str, object],
    status: int = 200,
) -> HttpResponse:
    """A page that these hosts may frame, and whose forms may go to them."""
    origins = sorted(map(origin_of, hosts))
    response = xframe_options_exempt(render)(request, template, context, status=status)
    policy = {"frame-ancestors": origins or [NONE], "form-action": [SELF, *origins]}
    response._csp_replace = policy  # type: ignore[attr-defined]  # as django-csp's decorator does
    return response


def refuse(request: HttpRequest, refusal: RefusalError, hosts: Iterable[str]) -> HttpResponse:
    return page(request, hosts, "lms/refused.html", {"refusal": refusal}, status=403)
