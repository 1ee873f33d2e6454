"""Sending links by mail, where the site has a mail server."""

import logging
from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.http import HttpRequest
from django.template.loader import render_to_string

_log = logging.getLogger(__name__)


def has_mail_server() -> bool:
    return bool(settings.EMAIL_HOST)


def site_url(request: HttpRequest) -> str:
    """What goes before a path, in a link that leaves the site."""
    return settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")


def compose(to: str, template: str, context: dict[str, Any]) -> EmailMessage:
    """A message from a template, whose first paragraph is the subject."""
    subject, _, body = render_to_string(template, context).strip().partition("\n\n")
    return EmailMessage(" ".join(subject.split()), body, to=[to])


def send(messages: Sequence[EmailMessage]) -> set[str]:
    """Send until something fails. Return the addresses whose mail the server took."""
    reached: set[str] = set()
    if not has_mail_server():
        return reached
    try:
        with get_connection() as connection:
            for message in messages:
                connection.send_messages([message])
                reached.update(message.to)
    except (OSError, ValueError) as error:
        _log.error("Mail could not be sent: %s", error)
    return reached
