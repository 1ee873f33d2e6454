"""Fetching the class list."""

import pytest

from mdexam.lms.models import Identity
from tests.classroom import signed_in
from tests.platforms.strict import failing


@pytest.fixture
def fetch(campus, room):
    context, staff = campus.link(), signed_in(room.enrol("instructor"))
    for number in range(7):
        campus.lms.course.add_member(f"s{number}", given_name="Émile", family_name=f"N{number}")

    def fetch():
        staff.post(room.url("lms:sync", context.pk))
        campus.run_jobs()
        return staff.get(room.url("lms:course")).text

    return fetch


def students(room):
    return set(room.course.memberships.filter(role="student").values_list("user__name", flat=True))


@pytest.mark.parametrize("campus", ["moodle", "canvas"], indirect=True)
def test_every_page_is_enrolled_once(campus, room, fetch):
    campus.lms.course.add_member("parent", "Mentor", name="A parent")
    campus.lms.course.add_member("gone", name="Gone", status="Inactive")
    assert "8 students in the LMS; 9 added here and 0 removed" in fetch()
    assert students(room) == {"Ada Okafor", *(f"Émile N{number}" for number in range(7))}
    assert "0 added here and 0 removed" in fetch()
    assert campus.arrive("ada")[0].user_id == Identity.objects.get(subject="ada").user_id


def test_leavers_keep_their_work_and_local_students_stay(campus, room, fetch):
    local = room.enrol(name="Local")
    fetch()
    attempt = room.hand_in(room.course.memberships.get(user__name="Ada Okafor"))
    row = campus.lms.course.members.pop("ada")
    assert "1 removed" in fetch()
    assert {"Ada Okafor", local.user.name} & students(room) == {"Local"}
    campus.lms.course.members["ada"] = row
    browser, _ = campus.arrive("ada")
    assert browser.get(room.url("practice:attempt", attempt.pk)).status_code == 200


def test_a_list_that_breaks_off_or_is_empty_removes_nobody(campus, room, fetch):
    fetch()
    campus.lms.fault = lambda request: failing(500)(request) if "from" in request.query else None
    assert "answered 500. Nobody was removed" in fetch()
    campus.lms.fault = None
    campus.lms.course.members.clear()
    assert "no students at all" in fetch()
    assert len(students(room)) == 8


def test_somebody_who_may_have_an_account_is_left_to_say_so(campus, room, fetch):
    room.enrol(email="ada@example.edu")
    assert "1 may have an account here already" in fetch()
    assert not Identity.objects.filter(subject="ada").exists()


def test_an_unused_account_gives_way_to_a_linked_one(campus, room, fetch):
    user = room.enrol(name="Own account", password="a long phrase").user
    fetch()
    browser = campus.browser()
    browser.launch("ada")
    browser.enter(action="link-account", username=user.username, password="a long phrase")
    assert browser.user_id == user.pk
    fetch()
    assert {"Ada Okafor", "Own account"} & students(room) == {"Own account"}
