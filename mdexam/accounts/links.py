"""Single-use links for choosing a password."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import NamedTuple

from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from mdexam.accounts.codes import digest_of, new_code
from mdexam.accounts.models import PasswordLink, User
from mdexam.courses.handover import honours_instructors_link

FIRST_LINK_LIFE = timedelta(days=30)
RESET_LINK_LIFE = timedelta(days=1)


class IssuedLink(NamedTuple):
    user: User
    path: str
    expires_at: datetime


def issue_link(user: User) -> IssuedLink:
    return issue_links([user])[0]


@transaction.atomic
def issue_links(users: Iterable[User], *, is_from_instructor: bool = False) -> list[IssuedLink]:
    """Make a link for each. Earlier links stay good, since they may be on paper already."""
    now, issued, rows = timezone.now(), [], []
    route = reverse("accounts:set-password", args=("CODE",))
    for user in users:
        code = new_code()
        expires_at = now + (RESET_LINK_LIFE if has_password(user) else FIRST_LINK_LIFE)
        issued.append(IssuedLink(user, route.replace("CODE", code), expires_at))
        rows.append(
            PasswordLink(
                user_id=user.pk,
                digest=digest_of(code),
                expires_at=expires_at,
                is_from_instructor=is_from_instructor,
            )
        )
    PasswordLink.objects.filter(expires_at__lt=now).delete()
    PasswordLink.objects.bulk_create(rows)
    return issued


def has_password(user: User) -> bool:
    return bool(user.password) and user.has_usable_password()


def find_link(code: str) -> PasswordLink | None:
    """The link with this code, if it may still be used."""
    link = (
        PasswordLink.objects.select_related("user")
        .filter(digest=digest_of(code), expires_at__gt=timezone.now(), user__is_active=True)
        .first()
    )
    if link and link.is_from_instructor and not honours_instructors_link(link.user):
        return None
    return link


def use_link(link: PasswordLink, password: str) -> bool:
    """Set the password, unless another request has just used the link."""
    link.user.set_password(password)  # slow, so outside the transaction
    with transaction.atomic():
        deleted, _ = PasswordLink.objects.filter(pk=link.pk).delete()
        if deleted:
            save_password(link.user)
    return bool(deleted)


@transaction.atomic
def save_password(user: User) -> None:
    """Store a password just set. That ends the account's links, and its other sessions."""
    user.save(update_fields=["password"])
    user.password_links.all().delete()
