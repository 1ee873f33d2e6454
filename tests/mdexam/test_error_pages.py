from django.test import Client

from tests.classroom import signed_in


def test_refusals_say_what_to_do(room):
    client = signed_in(room.enrol())
    assert "There is no such page" in client.get("/nowhere/").text
    assert "staff account" in client.get(room.url("gradebook:grades")).text
    assert "That form had expired" in Client(enforce_csrf_checks=True).post("/sign-in/").text


def test_a_fault_shows_a_page_and_no_detail(room, monkeypatch):
    monkeypatch.setattr("mdexam.practice.views.standings", lambda attempts: 1 / 0)
    client = signed_in(room.enrol())
    client.raise_request_exception = False
    response = client.get(room.url("practice:problems"))
    assert response.status_code == 500
    assert "Something went wrong" in response.text
    assert "ZeroDivision" not in response.text
