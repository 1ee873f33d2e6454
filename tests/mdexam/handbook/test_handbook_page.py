from django.template.loader import render_to_string

from question_bank.handbook import sections
from tests.classroom import signed_in


def test_a_visitor_must_sign_in(client, db):
    assert client.get("/handbook/").url.endswith("?next=/handbook/")


def test_every_section_is_shown_and_listed(room):
    page = signed_in(room.enrol()).get("/handbook/").text
    for section in sections():
        assert f'href="#handbook-{section.id}"' in page
        assert f'id="handbook-{section.id}"' in page
    assert "<td>20.319</td>" in page


def test_within_a_course_it_keeps_the_navigation(room):
    page = signed_in(room.enrol()).get(room.url("handbook:in-course")).text
    assert f'href="{room.url("practice:problems")}"' in page
    assert 'aria-current="true">Handbook' in page


def test_the_body_stands_alone():
    body = render_to_string("handbook/body.html", {"sections": sections()})
    assert "<svg" in body
    assert "<h1" not in body
