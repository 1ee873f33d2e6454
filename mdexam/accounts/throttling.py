"""Slowing down guessers, without ever shutting out a room that shares their address."""

import ipaddress
import math
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import F
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from mdexam.accounts.models import Allowance


class ThrottledError(ValidationError):
    def __init__(self, seconds: int) -> None:
        unit = "second" if seconds == 1 else "seconds"
        super().__init__(f"Too many tries. Wait {seconds} {unit}, then try again.", "throttled")


@dataclass(frozen=True)
class Throttle:
    """Allow a burst of tries for each key, and then one in every interval.

    A refused try costs nothing, so no wait is ever longer than the interval.
    """

    name: str
    burst: int
    interval: timedelta

    def take(self, *key: object) -> None:
        """Use up a try, or raise `ThrottledError`. Call it first, so that parallel tries count."""
        now = timezone.now()
        with transaction.atomic():
            allowance, _ = Allowance.objects.select_for_update().get_or_create(
                digest=self._digest(key), defaults={"restored_at": now}
            )
            allowance.restored_at = max(allowance.restored_at, now) + self.interval
            wait = allowance.restored_at - now - self.burst * self.interval
            if wait > timedelta(0):
                raise ThrottledError(math.ceil(wait.total_seconds()))
            allowance.save()
        Allowance.objects.filter(restored_at__lt=now - timedelta(days=1)).delete()

    def give_back(self, *key: object) -> None:
        """Return the try that turned out to be right."""
        allowance = Allowance.objects.filter(digest=self._digest(key))
        allowance.update(restored_at=F("restored_at") - self.interval)

    def _digest(self, key: tuple[object, ...]) -> str:
        # Keyed, because people type their password into the box for the username.
        return salted_hmac(f"throttle.{self.name}", ascii(key), algorithm="sha256").hexdigest()


def address_of(request: HttpRequest) -> str:
    """Where a request came from. An IPv6 user has a whole network of addresses, so it is that."""
    text: str = request.META.get("REMOTE_ADDR", "")
    if settings.SECURE_PROXY_SSL_HEADER:
        # Only the last is our proxy's word. The visitor can write the others.
        text = request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip() or text
    try:
        address = ipaddress.ip_address(text)
    except ValueError:
        return text
    if isinstance(address, ipaddress.IPv6Address):
        return str(address.ipv4_mapped or ipaddress.ip_network((int(address), 64), strict=False))
    return str(address)
