"""Registering an LMS, and the site's keys."""

from argparse import Namespace
from urllib.parse import urlencode

import jwt
import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from mdexam.accounts.models import User
from mdexam.cli.commands.lms import rotate
from mdexam.lms import keys
from mdexam.lms.models import Platform, RegistrationInvitation, SigningKey
from tests.classroom import signed_in
from tests.platforms.campus import SITE, Browser, forget_platforms
from tests.platforms.strict import StrictPlatform
from tests.platforms.wire import Response

BY_HAND = {
    "name": "Canvas",
    "issuer": "https://issuer.example",
    "client_id": "1",
    "deployment_ids": "a:1, b:2\r\n",
    "auth_url": "https://sso.example/auth",
    "token_url": "https://sso.example/token",
    "jwks_url": "https://sso.example/jwks",
    "service_hosts": "https://School.example/courses\nother.example",
}


@pytest.fixture
def administrator(db):
    client = Client(headers={"Host": "localhost"})
    client.force_login(User.objects.create_superuser("root"))
    return client


def invite(administrator, lms):
    return administrator.post("/lti/platforms/", {"name": "LMS", "host": lms.issuer}).context[
        "link"
    ]


def register(link, lms):
    url = f"{link}?{urlencode(lms.registration_query())}"
    return Browser(lms).post(url, headers={"Origin": SITE})


def test_registering_by_hand(administrator):
    def problem(**changes):
        return str(
            administrator.post("/lti/platforms/new/", BY_HAND | changes).context["form"].errors
        )

    assert "starts with https" in problem(token_url="http://sso.example/token")
    assert "not an https address" in problem(service_hosts="http://school.example")
    assert administrator.post("/lti/platforms/new/", BY_HAND).status_code == 302
    platform = Platform.objects.get()
    assert platform.deployment_ids == ["a:1", "b:2"]
    assert platform.hosts == {f"{name}.example" for name in ("issuer", "sso", "school", "other")}
    assert "a:1\nb:2" in administrator.get(f"/lti/platforms/{platform.pk}/").text
    assert "registered already" in problem()
    assert "keys on one host" in problem(client_id="2", jwks_url="https://other.example/jwks")
    administrator.post(f"/lti/platforms/{platform.pk}/delete/")
    assert not Platform.objects.exists()


@pytest.mark.parametrize(("flavour", "launch_status"), [("moodle", 200), ("canvas", 403)])
def test_an_invited_lms_registers_itself_once(administrator, flavour, launch_status):
    forget_platforms()
    with StrictPlatform(flavour) as lms:
        link = invite(administrator, lms)
        assert "is registered" in register(link, lms).text
        assert "has been used" in register(link, lms).text
        lms.course.add_member("grace", "Instructor")
        launched = Browser(lms).launch("grace")
    # Canvas gives its deployment ID later, and the refusal says which to add.
    assert launched.status_code == launch_status
    assert (lms.deployment_id in launched.text) == (flavour == "canvas")
    assert lms.tool["jwks_uri"] == f"{SITE}/lti/keys/"


def test_an_invitation_is_for_one_host_and_survives_a_failure(administrator):
    with StrictPlatform() as lms, StrictPlatform() as other:
        link = invite(administrator, lms)
        assert "The invitation is for" in register(link, other).text
        offer = {"issuer": lms.issuer, "registration_endpoint": f"{lms.issuer}/register"}
        offer |= dict.fromkeys(("authorization_endpoint", "token_endpoint", "jwks_uri"), lms.issuer)
        for name in offer:
            lms.fault = lambda _, name=name: Response(body=offer | {name: other.issuer})
            assert register(link, lms).status_code == 403
        assert not other.log
        assert "/register" not in [path for _, path, _ in lms.log]
        assert not Platform.objects.exists()
        assert RegistrationInvitation.objects.update(expires_at=timezone.now()) == 1
        assert "has expired" in register(link, lms).text


def test_only_an_administrator_manages_platforms(room):
    client = signed_in(room.enrol("instructor", is_instructor=True))
    urls = [reverse(f"lti:{name}") for name in ("platforms", "new-platform", "rotate-key")]
    urls += [reverse(f"lti:{n}", args=[1]) for n in ("platform", "delete-platform", "withdraw")]
    assert {client.post(url).status_code for url in urls} == {403}
    assert all(Client().post(url).url.startswith("/sign-in/") for url in urls)


def test_an_old_key_stays_published_for_a_while(administrator):
    def is_verifiable(token):
        published = Client().get("/lti/keys/").json()["keys"]
        assert all("d" not in key for key in published)
        kid = jwt.get_unverified_header(token)["kid"]
        return any(jwt.decode(token, jwt.PyJWK(key)) for key in published if key["kid"] == kid)

    old = keys.sign({})
    administrator.post("/lti/keys/rotate/")
    new = keys.sign({})
    assert is_verifiable(old)
    SigningKey.objects.exclude(published_until=None).update(published_until=timezone.now())
    assert (is_verifiable(old), is_verifiable(new)) == (False, True)
    keys.rotate(withdraw_old=True)
    assert not is_verifiable(new)


def test_the_command_rotates_the_key(db, capsys, monkeypatch):
    monkeypatch.setattr("mdexam.cli.installation.upgrade_database", lambda: None)
    old = keys.rotate()
    rotate.run(Namespace(withdraw_old=False))
    assert f"{old} stays published until" in capsys.readouterr().out
    rotate.run(Namespace(withdraw_old=True))
    assert f"signs with the key {SigningKey.objects.get()}" in capsys.readouterr().out
