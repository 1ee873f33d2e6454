"""The login that precedes a launch, and the ticket that follows one. Each is good once."""

import secrets
from collections.abc import Mapping
from datetime import timedelta
from hashlib import sha256
from urllib.parse import urlencode

from django.utils import timezone

from mdexam.lms.messages import Launch
from mdexam.lms.models import ID_LENGTH, Handshake, Platform, Ticket
from mdexam.lms.refusals import Reason, RefusalError

HANDSHAKE_LIFE = timedelta(minutes=10)
TICKET_LIFE = timedelta(minutes=30)

_REMEMBERED = timedelta(hours=1)  # past its end, so that a refusal can say which fault it is


def begin(login: Mapping[str, str]) -> tuple[Handshake, str]:
    """Answer an LMS's login request. Also returns the proof that this browser must keep."""
    if not login.get("iss") or not login.get("login_hint") or "\0" in "".join(login.values()):
        raise RefusalError(Reason.NOT_A_LAUNCH)
    now, proof = timezone.now(), secrets.token_urlsafe()
    platform = _platform_of(login)
    for model in (Handshake, Ticket):
        model.objects.filter(expires_at__lt=now - _REMEMBERED).delete()
    handshake = Handshake.objects.create(
        platform=platform,
        state=secrets.token_hex(16),
        nonce=secrets.token_hex(16),
        proof_digest=_digest(proof),
        storage_target=login.get("lti_storage_target", "")[:ID_LENGTH],
        expires_at=now + HANDSHAKE_LIFE,
    )
    return handshake, proof


def authentication_url(handshake: Handshake, login: Mapping[str, str], launch_url: str) -> str:
    platform = handshake.platform
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": launch_url,
        "state": handshake.state,
        "nonce": handshake.nonce,
        **{hint: login[hint] for hint in ("login_hint", "lti_message_hint") if hint in login},
    }
    return f"{platform.auth_url}{'&' if '?' in platform.auth_url else '?'}{urlencode(query)}"


def find(state: str) -> Handshake:
    """The handshake that a launch answers, if it is still open."""
    if not state.isalnum():
        raise RefusalError(Reason.NOT_A_LAUNCH)
    handshake = Handshake.objects.select_related("platform").filter(state=state).first()
    if handshake is None:
        raise RefusalError(Reason.EXPIRED, "No recent login here has this state.")
    if handshake.is_used:
        raise RefusalError(Reason.REPLAYED, platform=handshake.platform)
    if handshake.expires_at < timezone.now():
        raise RefusalError(Reason.EXPIRED, platform=handshake.platform)
    return handshake


def close(handshake: Handshake, proof: str) -> None:
    """Use up the state and its nonce, for the browser that began the login and no other."""
    if not secrets.compare_digest(_digest(proof), handshake.proof_digest):
        raise RefusalError(Reason.OTHER_BROWSER)
    if not Handshake.objects.filter(pk=handshake.pk, is_used=False).update(is_used=True):
        raise RefusalError(Reason.REPLAYED)


def issue_ticket(platform: Platform, launch: Launch) -> str:
    code = secrets.token_urlsafe()
    Ticket.objects.create(
        platform=platform,
        digest=_digest(code),
        claims=launch.model_dump(by_alias=True),
        expires_at=timezone.now() + TICKET_LIFE,
    )
    return code


def find_ticket(code: str) -> Ticket:
    live = Ticket.objects.filter(digest=_digest(code), expires_at__gt=timezone.now())
    if ticket := live.select_related("platform").first():
        return ticket
    raise RefusalError(Reason.EXPIRED)


def spend(ticket: Ticket) -> None:
    if not Ticket.objects.filter(pk=ticket.pk, is_used=False).update(is_used=True):
        raise RefusalError(Reason.REPLAYED)


def _platform_of(login: Mapping[str, str]) -> Platform:
    issuer, client_id = login["iss"], login.get("client_id")
    found = [
        platform
        for platform in Platform.objects.filter(issuer=issuer)
        if not client_id or platform.client_id == client_id
    ]
    if len(found) > 1:
        found = [each for each in found if login.get("lti_deployment_id") in each.deployment_ids]
    if len(found) != 1:
        detail = f"Issuer {issuer}, client ID {client_id or 'not given'}."
        raise RefusalError(Reason.UNKNOWN_PLATFORM, detail)
    return found[0]


def _digest(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()
