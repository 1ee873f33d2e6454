"""Publishing, history, copying, sharing and retiring."""

import io
import random
from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from PIL import Image

from mdexam.banks import proving
from mdexam.banks.access import own_bank, own_questions
from mdexam.banks.differences import differences
from mdexam.banks.images import store_image
from mdexam.banks.publishing import PublishError, publish_source
from mdexam.practice.attempts import course_questions, practice_questions, start_attempt
from mdexam.regrade.versions import correct
from mdexam.uploads.images import ImageError
from question_bank.entries import Entry
from question_bank.publishing import publish, publish_entries
from question_bank.sheets import load_source
from tests.classroom import Classroom, signed_in


@pytest.fixture
def other(db, tie_rod_source):
    return Classroom("other", tie_rod_source)


def test_an_attempt_keeps_the_version_that_it_was_given(room, author, strut):
    first = publish_source(author, strut)
    assert first.question in practice_questions(room.course)
    attempt = start_attempt(room.enrol(), first.question)
    second = publish_source(author, strut + "# again\n", first.question, "Why", exam_only=True)
    attempt.refresh_from_db()
    assert (attempt.submission.variant.version, second.number, second.note) == (first, 2, "Why")
    assert first.question in set(course_questions(room.course)) - set(
        practice_questions(room.course)
    )


def test_a_question_that_fails_the_check_is_not_published(room, author, strut):
    source = strut.replace("strut", "other").replace("S_y / n", "S_y / (n - n)")
    with pytest.raises(PublishError) as refusal:
        publish_source(author, source)
    assert refusal.value.faults[0].place[:2] == ("steps", 0)
    assert not own_questions(room.course)


def test_a_new_question_cannot_take_an_id(author, ours, strut):
    with pytest.raises(PublishError, match="already has a question with the id strut"):
        publish_source(author, strut + "# mine\n")
    assert ours.versions.count() == 1


def test_a_check_that_runs_out_of_time_is_a_fault(author, strut, monkeypatch):
    monkeypatch.setattr(proving, "SECONDS_EACH", 0.001)
    with pytest.raises(PublishError, match="checking it takes over"):
        publish_source(author, strut)


def test_only_its_own_instructors_publish_a_question(room, other, ours, strut):
    for member in (room.enrol(), room.enrol("assistant"), other.enrol("instructor")):
        with pytest.raises(PermissionDenied):
            publish_source(member, strut, ours)


def test_history_shows_a_difference_and_restores_it(room, browse, ours, strut):
    publish(ours.bank, load_source(strut.replace("Strut", "Column")))
    page = browse.get(room.url("banks:compare", ours.pk), {"from": 1, "to": 2}).text
    assert "<mark>Strut</mark>" in page
    assert "<mark>Column</mark>" in page
    browse.post(room.url("banks:restore", ours.pk), {"version": 1})
    ours.refresh_from_db()
    assert (ours.current_version.number, ours.current_version.source) == (3, strut)
    assert ours.title.startswith("Strut")


@pytest.mark.parametrize("seed", range(20))
def test_a_difference_turns_the_old_text_into_the_new(seed):
    pick = random.Random(seed)
    old, new = ([f"a: {pick.randrange(4)} mm" for _ in range(pick.randrange(30))] for _ in "ab")
    lines = [line for run in differences("\n".join(old), "\n".join(new)) for line in run]
    removed = {line.number for line in lines if line.kind == "removed"}
    patched = [text for number, text in enumerate(old, 1) if number not in removed]
    for line in lines:
        if line.kind == "added":
            patched.insert(line.number - 1, "".join(text for text, _ in line.pieces))
    assert patched == new


def test_a_shared_bank_is_used_and_copied_but_never_edited(room, other, browse, ours, strut):
    guest, page = signed_in(other.enrol("instructor")), other.url("banks:question", ours.pk)
    use = {"bank": ours.bank.slug, "on": ""}
    assert guest.get(page).status_code == 404
    assert guest.post(other.url("banks:sharing"), use).status_code == 404

    browse.post(room.url("banks:keep", ours.pk), {"on": ""})
    browse.post(room.url("banks:sharing"), {"on": ""})
    guest.post(other.url("banks:sharing"), use)
    assert "S_y / n" in guest.get(page).text
    assert signed_in(other.enrol()).get(page).status_code == 403
    for route in ("banks:restore", "banks:retire"):
        assert guest.post(other.url(route, ours.pk), {"on": ""}).status_code == 403
    for _ in range(2):
        guest.post(other.url("banks:copy", ours.pk))
    copies = dict(own_questions(other.course).values_list("slug", "current_version__source"))
    assert copies == {"strut": strut, "strut-2": strut.replace("id: strut", "id: strut-2")}
    assert ours in course_questions(other.course)
    assert list(practice_questions(other.course)) == [other.question]

    browse.post(room.url("banks:sharing"))
    assert guest.get(page).status_code == 404


def test_another_courses_fix_is_not_in_the_history(room, other, browse, ours, strut):
    correct(other.course, ours.pk, load_source(strut + "# theirs\n"))
    assert browse.get(room.url("banks:question", ours.pk), {"version": 2}).status_code == 404
    assert "Version 2" not in browse.get(room.url("banks:question", ours.pk)).text


def test_a_retired_question_keeps_its_attempts(room, browse, ours):
    student, retire = room.enrol(), room.url("banks:retire", ours.pk)
    attempt = start_attempt(student, ours)
    due = room.course.practice_sets.create(due_at=timezone.now() + timedelta(1), title="Week 1")
    due.questions.add(ours)
    assert "practice set “Week 1”" in browse.post(retire, {"on": ""}, follow=True).text
    due.delete()
    browse.post(retire, {"on": ""})
    assert ours not in course_questions(room.course)
    assert "Strut" in signed_in(student).get(room.url("practice:attempt", attempt.pk)).text
    assert list(browse.get(room.url("banks:list"), {"bank": "retired"}).context["page"]) == [ours]
    browse.post(retire)
    assert ours in practice_questions(room.course)


@pytest.mark.parametrize(
    ("query", "slugs"),
    [
        ({}, ["strut", "tie-rod"]),
        ({"q": "STRUT tension"}, ["strut"]),
        ({"tag": "axial"}, ["strut"]),
        ({"bank": "design"}, ["tie-rod"]),
        ({"topic": "gears", "page": "x"}, []),
        ({"q": "%\0"}, []),
    ],
)
def test_the_list_is_filtered(room, browse, ours, query, slugs):
    assert [
        each.slug for each in browse.get(room.url("banks:list"), query).context["page"]
    ] == slugs


def test_thousands_are_stored_and_listed_in_few_queries(room, browse, ours, strut):
    def queries(action):
        with CaptureQueriesContext(connection) as made:
            action()
        return len(made)

    few = queries(lambda: browse.get(room.url("banks:list")))
    entries = [Entry(f"q{n}", f"Q {n}", "shafts", ["a"], f"q {n}", strut) for n in range(2000)]
    assert queries(lambda: publish_entries(own_bank(room.course), entries)) < 100
    assert own_questions(room.course).filter(current_version__number=1).count() == 2001
    assert queries(lambda: browse.get(room.url("banks:list"), {"page": 30})) == few


def test_a_picture_keeps_its_pixels_and_nothing_else(room, author, client):
    noise = Image.frombytes("RGB", (9, 7), random.Random(1).randbytes(189))
    noise.save(file := io.BytesIO(), "PNG")
    name = store_image(author, file.getvalue() + b"<script>")
    assert store_image(author, file.getvalue()) == name
    assert client.get(f"/images/{name}").url.startswith("/sign-in/")
    served = signed_in(room.enrol()).get(f"/images/{name}")
    assert served["Content-Type"] == "image/png"
    assert b"<script>" not in served.content
    assert Image.open(io.BytesIO(served.content)).tobytes() == noise.tobytes()
    with pytest.raises(ImageError, match="SVG"):
        store_image(author, b"<svg onload='alert(1)'/>")
