"""Signing in, and looking after one's own password."""

from datetime import timedelta
from typing import cast

from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from mdexam.accounts import mail
from mdexam.accounts.forms import (
    BROWSER_COOKIE,
    ChangePasswordForm,
    ForgottenForm,
    NewPasswordForm,
    SignInForm,
)
from mdexam.accounts.links import find_link, issue_link, save_password, use_link
from mdexam.accounts.models import User
from mdexam.accounts.people import find_user
from mdexam.accounts.throttling import Throttle, ThrottledError

_RESET_MAILS = Throttle("reset mail", burst=3, interval=timedelta(minutes=15))


class SignInView(LoginView):
    template_name = "accounts/sign_in.html"
    authentication_form = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        return _know_browser(self.request, super().form_valid(form))

    def form_invalid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_invalid(form)
        if form.has_error("__all__", "throttled"):
            response.status_code = 429
        return response


def _know_browser(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    response.set_signed_cookie(
        BROWSER_COOKIE,
        str(request.user.pk),
        max_age=timedelta(days=365),
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response


@never_cache
@login_required
def account(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    form = ChangePasswordForm(user, request.POST or None)
    if form.is_valid():
        user.set_password(form.cleaned_data["password"])
        save_password(user)
        update_session_auth_hash(request, user)
        messages.success(request, "Your password is changed, and other browsers are signed out.")
        return redirect("accounts:account")
    return render(request, "accounts/account.html", {"form": form})


@never_cache
def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(request.POST or None) if mail.has_mail_server() else None
    if form and form.is_valid():
        user = find_user(form.cleaned_data["login"])
        if user and user.email and user.is_active:
            _mail_reset_link(request, user)
        messages.success(
            request,
            "If that account has an email address, a link is on its way there. "
            "If none comes, ask your instructor for one.",
        )
        return redirect("accounts:sign-in")
    return render(request, "accounts/forgotten.html", {"form": form})


def _mail_reset_link(request: HttpRequest, user: User) -> None:
    try:
        _RESET_MAILS.take(user.pk)
    except ThrottledError:
        return  # in silence, or the page would tell who has an account
    context = {"link": issue_link(user), "site": mail.site_url(request)}
    mail.send([mail.compose(user.email, "accounts/link.txt", context)])


@never_cache
def set_password(request: HttpRequest, code: str) -> HttpResponse:
    form = NewPasswordForm(request.POST or None)
    link = find_link(code)
    if link and not form.is_valid():
        return render(request, "accounts/set_password.html", {"form": form, "owner": link.user})
    if link and use_link(link, form.cleaned_data["password"]):
        login(request, link.user)
        messages.success(request, f"Your password is set. Your username is {link.user.username}.")
        return _know_browser(request, redirect("courses:mine"))
    return render(request, "accounts/dead_link.html", status=404)
