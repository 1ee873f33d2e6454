import pytest
from django.contrib.auth import authenticate
from django.db import IntegrityError

from mdexam.accounts.models import User

pytestmark = pytest.mark.django_db


@pytest.fixture
def user():
    return User.objects.create_user("Élève", "Pupil@Example.org", "right")


@pytest.mark.parametrize("typed", ["élève", "ÉLÈVE", " Élève ", "pupil@example.ORG"])
def test_sign_in_by_username_or_email_in_any_case(user, typed):
    assert authenticate(username=typed, password="right") == user
    assert authenticate(username=typed, password="RIGHT") is None


def test_people_without_an_email_do_not_share_the_empty_one():
    for username in ("one", "two"):
        User.objects.create_user(username, password="right")
    assert authenticate(username=" ", password="right") is None


@pytest.mark.parametrize(("username", "email"), [("ÉLÈVE", ""), ("other", "PUPIL@example.org")])
def test_a_sign_in_names_one_person(user, username, email):
    with pytest.raises(IntegrityError):
        User.objects.create_user(username, email)
