import io
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from PIL import Image

from grading.submissions import hand_in
from grading.tasks import mark_submission
from mdexam.uploads.models import Upload
from question_bank.sheets import find_sheet
from tests.classroom import Classroom, signed_in
from tests.exam_hall import Candidate, set_exam

SKETCH = """{id: rod, title: Rod, text: Draw it., steps: [
  {id: s, kind: sketch, ask: A rod, rubric: [{id: ends, text: Two ends}]}]}"""


@pytest.fixture
def room(db):
    return Classroom("design", SKETCH)


def send(room, client, content=None, accept="application/json"):
    Image.new("RGB", (8, 6)).save(png := io.BytesIO(), "PNG")
    file = SimpleUploadedFile("sketch.txt", content or png.getvalue(), "text/plain")
    return client.post(room.url("uploads:upload"), {"photo": file}, headers={"Accept": accept})


def test_a_photo_is_told_by_its_content_and_served_as_a_jpeg(room):
    client = signed_in(room.enrol())
    response = client.get(room.url("uploads:photo", send(room, client).json()["id"]))
    assert (response["Content-Type"], response["X-Content-Type-Options"]) == (
        "image/jpeg",
        "nosniff",
    )
    assert Image.open(io.BytesIO(response.content), formats=["JPEG"]).size == (8, 6)


def test_without_javascript_a_page_gives_the_code(room):
    page = send(room, signed_in(room.enrol()), accept="text/html").text
    assert f"<code>{Upload.objects.get().pk}</code>" in page


@pytest.mark.parametrize(
    ("size", "status", "cause"),
    [(10, 400, "a PDF"), (15_000_001, 400, "over 15 MB"), (15_100_000, 413, "over 15 MB")],
)
def test_a_refused_file_is_not_stored(room, size, status, cause):
    response = send(room, signed_in(room.enrol()), b"%PDF".ljust(size))
    assert response.status_code == status
    assert cause in response.json()["error"]
    assert not Upload.objects.exists()


def test_an_upload_needs_the_forms_token(room):
    client = Client(enforce_csrf_checks=True)
    client.force_login(room.enrol().user)
    assert send(room, client).status_code == 403


def test_each_member_has_an_allowance(room):
    member = room.enrol()
    client = signed_in(member)
    assert [send(room, client).status_code for _ in range(31)] == [201] * 30 + [429]
    assert send(room, signed_in(room.enrol())).status_code == 201
    Upload.objects.update(created_at=timezone.now() - timedelta(minutes=11))
    assert send(room, client).status_code == 201
    Upload.objects.bulk_create(
        Upload(owner=member.user, course=room.course, width=1, height=1) for _ in range(469)
    )
    assert "500 photos" in send(room, client).json()["error"]


@pytest.mark.parametrize("own", [True, False])
def test_a_script_shows_only_its_writers_photo(room, own):
    student, staff = room.enrol(), room.enrol("assistant")
    upload_id = send(room, signed_in(student if own else room.enrol())).json()["id"]
    address, attempt = room.url("uploads:photo", upload_id), room.start(student)
    client, page = signed_in(student), room.url("practice:attempt", attempt.pk)
    client.post(room.url("practice:entry", attempt.pk), {"answer-s": upload_id})
    assert (address in client.get(page).text) == own
    hand_in(attempt.submission, {"s": upload_id})
    mark_submission(attempt.submission.pk)
    assert attempt.submission.marks.get().verdict == "review"
    assert (address in client.get(page).text) == own
    assert (address in signed_in(staff).get(room.url("gradebook:script", attempt.pk)).text) == own


def test_a_rubric_is_plain_text_for_the_marker():
    rubric = find_sheet("sketch-protected-flange").step("section").rubric
    assert rubric[-1] == ("sizes", "A hub about 2d across and 1.5d long", 1)


def test_an_exams_marks_show_the_photo_before_its_solutions_are_out(room):
    student = Candidate(room, set_exam(room, marks_release="on_hand_in"))
    upload_id = send(room, student.client).json()["id"]
    student.save(upload_id, "s")
    student.hand_in()
    page = student.get("result").text
    assert f'<img src="{room.url("uploads:photo", upload_id)}"' in page
    assert "Two ends" not in page
