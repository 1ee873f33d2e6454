"""Login, launch, the key set and dynamic registration: the addresses that an LMS is given."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from mdexam.accounts.mail import site_url
from mdexam.lms import handshakes, keys, registration
from mdexam.lms.addresses import host_of, origin_of
from mdexam.lms.models import Handshake
from mdexam.lms.refusals import Reason, RefusalError
from mdexam.lms.registration import ToolAddresses
from mdexam.lms.verification import verify
from mdexam.lms.views.entering import check_welcome
from mdexam.lms.views.framing import is_from_own_page, lti_view, page, refuse

# Browsers that block other cookies in a frame keep a partitioned one. Python has no word for it.
_SAME_SITE = "None; Partitioned"


@never_cache
@require_safe
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse(keys.key_set())


@lti_view
def login(request: HttpRequest) -> HttpResponse:
    tool = ToolAddresses(site_url(request))
    asked = {name: str(value) for name, value in (request.POST or request.GET).items()}
    handshake, proof = handshakes.begin(asked)
    onward = handshakes.authentication_url(handshake, asked, tool.launch)
    response: HttpResponse
    if request.headers.get("Sec-Fetch-Dest") == "document":
        response = HttpResponseRedirect(onward)
    else:
        asked.pop("lti_storage_target", None)  # a new window cannot reach that frame
        context = {
            **_storage(handshake),
            "proof": proof,
            "onward": onward,
            "restart": f"{tool.login}?{urlencode(asked)}",
        }
        response = page(request, handshake.platform.hosts, "lms/login.html", context)
    _set_proof(response, handshake, proof)
    return response


@lti_view
def launch(request: HttpRequest) -> HttpResponse:
    handshake = handshakes.find(request.POST.get("state", ""))
    try:
        return _launch(request, handshake)
    except RefusalError as refusal:
        return refuse(request, refusal, handshake.platform.hosts)


def _launch(request: HttpRequest, handshake: Handshake) -> HttpResponse:
    platform, token = handshake.platform, request.POST.get("id_token", "")
    if error := request.POST.get("error"):
        raise RefusalError(Reason.DECLINED, request.POST.get("error_description") or error)
    proof = request.COOKIES.get(_proof_name(handshake), "")
    if not proof and handshake.storage_target:
        if not is_from_own_page(request):
            context = {**_storage(handshake), "state": handshake.state, "token": token}
            return page(request, platform.hosts, "lms/recall.html", context)
        proof = request.POST.get("proof", "")
    handshakes.close(handshake, proof)
    message = verify(platform, token, handshake.nonce, site_url(request))
    check_welcome(platform, message)
    ticket = handshakes.issue_ticket(platform, message)
    response = page(request, platform.hosts, "lms/open.html", {"launch": message, "ticket": ticket})
    _set_proof(response, handshake, "")
    return response


@lti_view
def register(request: HttpRequest, code: str) -> HttpResponse:
    invitation = registration.find_invitation(code)
    if invitation is None:
        raise RefusalError(Reason.REGISTRATION, "This invitation has been used, or has expired.")
    hosts, url = [invitation.host], request.GET.get("openid_configuration", "")
    if not url or not is_from_own_page(request):
        return page(request, hosts, "lms/register.html", {"invitation": invitation, "url": url})
    token, tool = request.GET.get("registration_token", ""), ToolAddresses(site_url(request))
    try:
        platform = registration.register(invitation, url, token, tool)
    except RefusalError as refusal:
        return refuse(request, refusal, hosts)
    context = {"platform": platform, "origin": origin_of(invitation.host)}
    return page(request, hosts, "lms/registered.html", context)


def _proof_name(handshake: Handshake) -> str:
    return f"lti_{handshake.state}"  # one each, since two tabs may launch at once


def _set_proof(response: HttpResponse, handshake: Handshake, proof: str) -> None:
    name, life = _proof_name(handshake), handshakes.HANDSHAKE_LIFE if proof else 0
    # Not HttpOnly: the login page reads it to learn whether the browser kept it.
    response.set_cookie(name, proof, max_age=life, path="/lti/", secure=True)
    response.cookies[name]["samesite"] = _SAME_SITE


def _storage(handshake: Handshake) -> dict[str, str]:
    return {
        "key": _proof_name(handshake),
        "storage_target": handshake.storage_target,
        "storage_origin": origin_of(host_of(handshake.platform.auth_url) or ""),
    }
