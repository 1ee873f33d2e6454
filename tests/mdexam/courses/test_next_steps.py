"""Staff pages link to what comes next, and only to pages that their reader may open."""

import re

import pytest

from tests.classroom import signed_in


def links_on(member, address):
    page = signed_in(member).get(address).text
    return re.findall(r'href="([^"]+)"', page.partition("<main")[2])


def test_an_empty_gradebook_leads_to_the_class_and_then_to_graded_work(room):
    instructor, assistant = room.enrol("instructor"), room.enrol("assistant")
    grades = room.url("gradebook:grades")
    assert "/courses/design/people/" in links_on(instructor, grades)
    room.enrol()
    assert "/courses/design/sets/new/" in links_on(instructor, grades)
    assert "/courses/design/sets/new/" not in links_on(assistant, grades)


@pytest.mark.parametrize("is_administrator", [True, False])
def test_only_an_administrator_is_sent_to_register_an_lms(room, is_administrator):
    instructor = room.enrol("instructor", is_superuser=is_administrator)
    assert ("/lti/platforms/" in links_on(instructor, room.url("lms:course"))) == is_administrator


@pytest.mark.parametrize(("role", "has_grades"), [("student", True), ("assistant", False)])
def test_a_person_leads_to_their_grades_if_they_have_any(room, role, has_grades):
    person = room.enrol(role)
    links = links_on(room.enrol("instructor"), f"/courses/design/people/{person.pk}/")
    assert (f"/courses/design/gradebook/students/{person.user_id}/" in links) == has_grades
