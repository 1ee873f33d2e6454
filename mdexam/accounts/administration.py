"""The administrator's page: who may create courses, and password links for anybody."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from mdexam.accounts import mail
from mdexam.accounts.forms import PersonForm
from mdexam.accounts.links import issue_link
from mdexam.accounts.models import User
from mdexam.accounts.search import matching, search_words
from mdexam.audit.log import record

_PAGE_SIZE = 50


def administrators_only(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @never_cache
    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if not request.user.is_superuser:
            raise PermissionDenied
        return view(request, **arguments)

    return guarded


@administrators_only
def people(request: HttpRequest) -> HttpResponse:
    form = PersonForm(request.POST or None)
    if form.is_valid():
        user = form.new_user()
        user.is_instructor = True
        user.save()
        return _show_link(request, user, by_mail=True)
    words = search_words(request)
    users = User.objects.filter(matching(words))
    ordered = users.order_by("-is_superuser", "-is_instructor", "name", "pk")
    page = Paginator(ordered, _PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "accounts/people.html", {"form": form, "page": page, "words": words})


@administrators_only
@require_POST
def password_link(request: HttpRequest, user_id: int) -> HttpResponse:
    user = get_object_or_404(User, pk=user_id)
    for membership in user.memberships.select_related("course"):
        reason = f"By the administrator {request.user}"
        record(membership.course, "Password link issued", user, reason=reason)
    return _show_link(request, user, by_mail=False)


@administrators_only
@require_POST
def allow_courses(request: HttpRequest, user_id: int) -> HttpResponse:
    user = get_object_or_404(User, pk=user_id)
    user.is_instructor = request.POST.get("allow") == "yes"
    user.save(update_fields=["is_instructor"])
    may = "may now" if user.is_instructor else "keeps their courses, but may no longer"
    messages.success(request, f"{user} {may} create courses.")
    return redirect("accounts:people")


def _show_link(request: HttpRequest, user: User, *, by_mail: bool) -> HttpResponse:
    context: dict[str, Any] = {"link": issue_link(user), "site": mail.site_url(request)}
    if by_mail:
        context["is_mailed"] = mail.send([mail.compose(user.email, "accounts/link.txt", context)])
    return render(request, "accounts/link.html", context)
