"""The checks on a launch."""

import time

import jwt
import pytest
from django.utils import timezone

from mdexam.lms.models import Handshake, Platform, Ticket
from mdexam.lms.refusals import Reason
from mdexam.lms.vocabulary import CLAIM, DEEP_LINKING_CLAIM
from tests.platforms.campus import SITE
from tests.platforms.strict import failing

TEACHER_ELSEWHERE = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"


def reason(response):
    assert response.status_code == 403
    return response.context["refusal"].reason


@pytest.mark.parametrize(
    ("claims", "expected"),
    [
        ({"iss": "https://other.example"}, Reason.WRONGLY_ADDRESSED),
        ({"aud": "other"}, Reason.WRONGLY_ADDRESSED),
        ({"aud": ["tool-1", "other"]}, Reason.WRONGLY_ADDRESSED),
        ({"azp": "other"}, Reason.WRONGLY_ADDRESSED),
        ({f"{CLAIM}target_link_uri": f"{SITE}.other.example/"}, Reason.WRONGLY_ADDRESSED),
        ({f"{CLAIM}target_link_uri": None}, Reason.WRONGLY_ADDRESSED),
        ({"exp": 1}, Reason.EXPIRED),
        ({"iat": time.time() + 86400}, Reason.EARLY),
        ({"nonce": "other"}, Reason.WRONG_NONCE),
        ({f"{CLAIM}deployment_id": "other"}, Reason.UNKNOWN_DEPLOYMENT),
        ({f"{CLAIM}version": "1.1"}, Reason.MALFORMED),
        ({f"{CLAIM}message_type": "LtiStartProctoring"}, Reason.MALFORMED),
        ({f"{CLAIM}message_type": "LtiDeepLinkingRequest"}, Reason.MALFORMED),
        ({f"{CLAIM}roles": [TEACHER_ELSEWHERE]}, Reason.NO_ROLE),
        ({f"{CLAIM}roles": 7}, Reason.MALFORMED),
        ({"sub": ""}, Reason.MALFORMED),
        ({"sub": "a\0"}, Reason.MALFORMED),
        *[({name: None}, Reason.MALFORMED) for name in ("sub", "exp", "iat", "nonce")],
        *[({CLAIM + name: None}, Reason.MALFORMED) for name in ("context", "resource_link")],
    ],
)
def test_a_wrong_claim_is_refused(campus, claims, expected):
    assert reason(campus.browser().launch("grace", claims=claims)) == expected
    assert not Ticket.objects.exists()


def test_what_real_platforms_vary_is_taken(campus):
    claims = {"aud": ["tool-1", "other"], "azp": "tool-1", "name": None, f"{CLAIM}custom": []}
    assert campus.browser().launch("grace", claims=claims).status_code == 200


def test_only_the_platforms_own_rs256_signature_will_do(campus):
    browser = campus.browser()
    assert reason(browser.launch("grace", flaw="wrongly signed")) == Reason.WRONGLY_SIGNED
    for key, algorithm in ((None, "none"), ("k" * 32, "HS256")):
        fields = browser.begin("grace")
        claims = jwt.decode(fields["id_token"], options={"verify_signature": False})
        fields["id_token"] = jwt.encode(claims, key, algorithm, {"kid": campus.lms.key_id})
        assert reason(browser.finish(fields)) == Reason.WRONGLY_SIGNED
    assert reason(browser.finish(browser.begin("grace") | {"id_token": "x"})) == Reason.MALFORMED


def test_keys_are_kept_and_fetched_again_for_a_new_one(campus):
    for key_id in ("key-1", "key-1", "key-2"):
        campus.lms.key_id = key_id
        assert campus.browser().launch("grace").status_code == 200
    assert [path for _, path, _ in campus.lms.log] == ["/jwks"] * 2


def test_a_key_set_that_is_down_is_named(campus):
    campus.lms.fault = failing(503)
    assert reason(campus.browser().launch("grace")) == Reason.NO_KEYS


def test_state_and_nonce_are_good_once_and_not_for_long(campus):
    browser = campus.browser()
    fields = browser.begin("grace")
    assert browser.finish(fields).status_code == 200
    assert reason(browser.finish(fields)) == Reason.REPLAYED
    assert reason(browser.launch("grace", flaw="replayed")) == Reason.WRONG_NONCE
    fields = browser.begin("grace")
    Handshake.objects.update(expires_at=timezone.now())
    assert reason(browser.finish(fields)) == Reason.EXPIRED


def test_a_launch_belongs_to_the_browser_that_began_it(campus):
    browser = campus.browser()
    fields = browser.begin("grace")
    assert reason(campus.browser().finish(fields)) == Reason.OTHER_BROWSER
    assert browser.finish(fields).status_code == 200


def test_a_stored_proof_counts_only_from_the_sites_own_page(campus):
    first, other = campus.browser(), campus.browser()
    fields = first.begin("grace", {"lti_storage_target": "_parent"})
    proof = {"proof": first.cookies[f"lti_{fields['state']}"].value}
    assert other.finish(fields | proof).templates[0].name == "lms/recall.html"
    assert reason(other.finish(fields | {"proof": "guess"}, SITE)) == Reason.OTHER_BROWSER
    assert other.finish(fields | proof, SITE).templates[0].name == "lms/open.html"


def test_a_ticket_signs_in_once_and_only_from_the_sites_own_page(campus):
    campus.link()
    browser = campus.browser()
    browser.launch("ada")
    assert reason(browser.enter(campus.lms.issuer, action="new-account")) == Reason.NOT_A_LAUNCH
    assert browser.enter(action="new-account").url == browser.enter().url == "/courses/design/"
    browser.logout()
    assert reason(browser.enter()) == Reason.REPLAYED
    browser.launch("ada")
    Ticket.objects.update(expires_at=timezone.now())
    assert reason(browser.enter()) == Reason.EXPIRED


def test_what_is_not_a_launch_is_explained(campus):
    browser = campus.browser()
    for path in ("login", "launch", "enter"):
        assert reason(browser.get(f"/lti/{path}/")) == Reason.NOT_A_LAUNCH
    login = campus.lms.login("ada") | {"client_id": "other"}
    assert reason(browser.get("/lti/login/", login)) == Reason.UNKNOWN_PLATFORM
    declined = {"state": browser.begin("ada")["state"], "error": "<b>login_required"}
    assert "&lt;b&gt;login_required" in browser.finish(declined).text


def test_a_deep_link_returns_only_to_the_platform(campus):
    settings = {"deep_link_return_url": "https://other.example/"}
    claims = {f"{DEEP_LINKING_CLAIM}deep_linking_settings": settings}
    response = campus.browser().launch("grace", deep_linking=True, claims=claims)
    assert reason(response) == Reason.WRONGLY_ADDRESSED


def test_only_launch_pages_may_be_framed_and_only_by_their_platform(campus):
    Platform.objects.create(issuer="https://other.example")
    browser = campus.browser()
    for response in (browser.launch("grace", flaw="expired"), browser.launch("grace")):
        policy = response["Content-Security-Policy"].split("; ")
        assert f"frame-ancestors {campus.lms.issuer}" in policy
        assert f"form-action 'self' {campus.lms.issuer}" in policy
        assert "X-Frame-Options" not in response
        assert response["Cross-Origin-Opener-Policy"] == "unsafe-none"
    assert "frame-ancestors 'none'" in browser.get("/sign-in/")["Content-Security-Policy"]
