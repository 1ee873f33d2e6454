"""Forms for signing in, signing up and choosing a password."""

from datetime import timedelta
from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from mdexam.accounts.models import User
from mdexam.accounts.people import Usernames, find_user
from mdexam.accounts.throttling import Throttle, address_of

#: Names whoever last signed in from this browser, whose tries there are then counted apart.
BROWSER_COOKIE = "known_browser"

_PASSWORD_TRIES = Throttle("password", burst=6, interval=timedelta(seconds=30))


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": "That username and password do not match. Check both and try again."
    }
    username = forms.CharField(
        label="Username or email",
        widget=forms.TextInput(
            {"autofocus": True, "autocapitalize": "none", "autocomplete": "username"}
        ),
    )

    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:
            return super().clean()
        key = _guesser(self.request, self.cleaned_data["username"])
        _PASSWORD_TRIES.take(*key)
        cleaned = super().clean()
        _PASSWORD_TRIES.give_back(*key)
        return cleaned


def _guesser(request: HttpRequest, login: str) -> tuple[str, str]:
    """The account being tried, and the place that it is tried from."""
    user = find_user(login)
    account = user.username if user else User.normalize_username(login)
    is_known = request.get_signed_cookie(BROWSER_COOKIE, default=None) == str(user and user.pk)
    return account, "own browser" if is_known else address_of(request)


def _password_field(label: str, purpose: str, help_text: str = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": purpose})
    return forms.CharField(
        label=label, strip=False, max_length=500, widget=widget, help_text=help_text
    )


class NewPasswordForm(forms.Form):
    password = _password_field(
        "New password", "new-password", "At least 8 characters. A few unrelated words do well."
    )
    again = _password_field("New password again", "new-password")

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        validate_password(password)
        return password

    def clean_again(self) -> str:
        again: str = self.cleaned_data["again"]
        if self.cleaned_data.get("password", again) != again:
            raise ValidationError("The two passwords differ. Type both again.")
        return again


class ChangePasswordForm(NewPasswordForm):
    current = _password_field("Current password", "current-password")
    field_order = ("current",)

    def __init__(self, user: User, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.user = user

    def clean_current(self) -> str:
        key = (self.user.username, "signed in")
        _PASSWORD_TRIES.take(*key)
        current: str = self.cleaned_data["current"]
        if not self.user.check_password(current):
            raise ValidationError("That is not your current password.")
        _PASSWORD_TRIES.give_back(*key)
        return current


class ForgottenForm(forms.Form):
    login = forms.CharField(label="Username or email", max_length=254)


class PersonForm(forms.Form):
    """Somebody who has no account yet."""

    name = forms.CharField(label="Full name", max_length=200)
    email = forms.EmailField(max_length=254)

    email_is_taken = "That address has an account already. Find it in the list."

    def clean_email(self) -> str:
        email = User.objects.normalize_email(self.cleaned_data["email"])
        if find_user(email):
            raise ValidationError(self.email_is_taken)
        return email

    def new_user(self) -> User:
        """The account, not yet saved. It has a password only if the form asks for one."""
        data = self.cleaned_data
        user = User(
            username=Usernames().claim(data["email"]),
            email=data["email"],
            name=data["name"],
            student_id=data.get("student_id", ""),
        )
        user.set_password(data.get("password"))
        return user


class SignUpForm(PersonForm, NewPasswordForm):
    student_id = forms.CharField(label="Student ID, if you have one", max_length=64, required=False)
    field_order = ("name", "email", "student_id")

    email_is_taken = "That address has an account already. Sign in with it instead."
