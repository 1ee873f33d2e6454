import re
from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.db.models import F
from django.test import Client
from django.utils import timezone

from mdexam.accounts.links import issue_link
from mdexam.accounts.models import Allowance, PasswordLink, User
from mdexam.accounts.people import make_administrator
from mdexam.accounts.throttling import address_of

OLD = "right horse"
NEW = {"password": "seven oiled gears", "again": "seven oiled gears"}


@pytest.fixture
def ada(db):
    return User.objects.create_user("ada", "ada@example.edu", OLD)


def sign_in(login, password=OLD, client=None, **request):
    form = {"username": login, "password": password}
    return (client or Client()).post("/sign-in/", form, **request).status_code


def test_guessing_stops_one_account_at_one_address_for_half_a_minute(ada):
    own_browser = Client()
    sign_in("ada", client=own_browser)
    own_browser.post("/sign-out/")
    User.objects.create_user("bao", password=OLD)
    guesses = [sign_in(login, "guess") for login in ["ada", "ADA@example.edu"] * 6]
    assert guesses == [200] * 6 + [429] * 6
    assert sign_in("ada") == 429
    assert sign_in("bao") == 302
    assert sign_in("ada", REMOTE_ADDR="192.0.2.7") == 302
    assert sign_in("ada", client=own_browser) == 302
    Allowance.objects.update(restored_at=F("restored_at") - timedelta(seconds=30))
    assert [sign_in("ada") for _ in range(10)] == [302] * 10


def test_a_forwarded_address_counts_only_behind_the_proxy(rf, settings):
    request = rf.get("/", headers={"X-Forwarded-For": "192.0.2.1, 2001:db8::5"})
    assert address_of(request) == "127.0.0.1"
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    assert address_of(request) == "2001:db8::/64"


def test_a_link_works_once_and_ends_other_links_and_sessions(ada, client):
    (elsewhere := Client()).force_login(ada)
    first, second = issue_link(ada).path, issue_link(ada).path
    assert "differ" in client.post(first, NEW | {"again": "other"}).text
    assert "too common" in client.post(first, {"password": "password", "again": "password"}).text
    assert client.post(first, NEW).url == "/"
    assert client.get("/account/").status_code == 200
    assert elsewhere.get("/account/").status_code == 302
    assert client.get(first).status_code == client.get(second).status_code == 404
    assert sign_in("ada", NEW["password"]) == 302


def test_a_link_expires(ada, client):
    path = issue_link(ada).path
    PasswordLink.objects.update(expires_at=timezone.now())
    assert client.post(path, NEW).status_code == 404


def test_reset_by_mail_says_the_same_to_all_and_floods_nobody(ada, client, settings, mailoutbox):
    assert "sends no mail" in client.post("/password/", {"login": "ada"}).text
    settings.EMAIL_HOST, settings.SITE_URL = "localhost", "https://exams.example.edu"
    for login in ["nobody"] + ["Ada"] * 5:
        assert "on its way" in client.post("/password/", {"login": login}, follow=True).text
    assert [each.to for each in mailoutbox] == [["ada@example.edu"]] * 3
    path = re.search(r"https://exams.example.edu(\S+)", mailoutbox[0].body)[1]
    assert client.post(path, NEW).url == "/"


def test_changing_a_password_needs_the_current_one(ada, client):
    client.force_login(ada)
    assert "not your current" in client.post("/account/", NEW | {"current": "guess"}).text
    assert "is changed" in client.post("/account/", NEW | {"current": OLD}, follow=True).text
    assert (sign_in("ada"), sign_in("ada", NEW["password"])) == (200, 302)


def test_only_an_administrator_adds_instructors_and_resets_anybody(ada, client):
    paths = ["/people/", f"/people/{ada.pk}/link/", f"/people/{ada.pk}/courses/"]
    assert all(client.post(path).url.startswith("/sign-in/") for path in paths)
    client.force_login(ada)
    assert {client.post(path).status_code for path in [*paths, "/new-course/"]} == {403}
    client.force_login(make_administrator("root@example.edu", "", OLD))
    assert "already" in client.post("/people/", {"name": "A", "email": "ADA@example.edu"}).text
    assert "/password/" in client.post("/people/", {"name": "B", "email": "ada@example.org"}).text
    assert User.objects.get(username="ada-2").may_create_courses
    assert "/password/" in client.post(paths[1]).text
    client.post(paths[2], {"allow": "yes"})
    assert User.objects.get(username="ada").may_create_courses


def test_promotion_to_administrator_ends_the_old_password(ada):
    with pytest.raises(ValidationError, match="too short"):
        make_administrator("ada", "", "x")
    assert make_administrator("ada@example.edu", "", None).pk == ada.pk
    assert sign_in("ada") == 200
