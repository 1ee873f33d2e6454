"""Making accounts."""

import re
from itertools import chain, count

from django.contrib.auth.password_validation import validate_password
from django.db import transaction

from mdexam.accounts.links import save_password
from mdexam.accounts.models import User


def username_from(wanted: str) -> str:
    """The username for an email, a login or an ID, if it is free. It never holds an @."""
    plain = re.sub(r"[^\w.+-]", "", User.normalize_username(wanted).partition("@")[0])
    return plain[:140].lstrip(".+-") or "student"


class Usernames:
    """Hands out usernames that are neither a username nor an email address of anybody else."""

    def __init__(self) -> None:
        existing = chain.from_iterable(User.objects.values_list("username", "email"))
        self._taken = {name.lower() for name in existing}

    def claim(self, wanted: str) -> str:
        stem = username_from(wanted)
        tries = chain([stem], (f"{stem}-{number}" for number in count(2)))
        name = next(name for name in tries if name not in self._taken)
        self._taken.add(name)
        return name


def find_user(login: str) -> User | None:
    """Whoever signs in with this username or email."""
    try:
        return User.objects.get_by_natural_key(login)
    except User.DoesNotExist:
        return None


@transaction.atomic
def make_administrator(login: str, name: str, password: str | None) -> User:
    """Make or promote an account. Any old password goes: somebody else may have chosen it."""
    user = find_user(login)
    if user is None and "@" in login:
        user = User(username=Usernames().claim(login), email=login.strip())
    user = user or User(username=login.strip())
    if password is not None:
        validate_password(password, user)
    user.name = name or user.name
    user.is_superuser = user.is_active = True
    user.set_password(password)
    user.full_clean()
    user.save()
    save_password(user)
    return user
