import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.classroom import signed_in

TIE_ROD = "Tie rod in tension (out of 3)"


def exported(room):
    file = signed_in(room.enrol("assistant")).get(room.url("gradebook:practice-csv")).content
    rows = csv.DictReader(io.StringIO(file.decode("utf-8-sig"), newline=""))
    return {row["Name"]: row for row in rows}


def test_each_reason_for_having_no_mark_differs_from_zero(room):
    room.enrol(name="absent")
    room.start(room.enrol(name="writing"))
    room.hand_in(room.enrol(name="queued"), marked=False)
    room.hand_in(room.enrol(name="unsure"), ["sigma"]).submission.marks.filter(
        step_id="d_req"
    ).update(verdict="review")
    room.hand_in(room.enrol(name="zero"))
    room.hand_in(room.enrol("instructor", name="staff"))
    assert {
        name: (row[TIE_ROD], row["Total (out of 3)"]) for name, row in exported(room).items()
    } == {
        "absent": ("not attempted", ""),
        "writing": ("in progress", ""),
        "queued": ("awaiting marking", ""),
        "unsure": ("awaiting review", ""),
        "zero": ("0", "0"),
    }


def test_the_best_attempt_counts_and_a_waiting_one_is_flagged(room):
    student = room.enrol(name="A")
    best = room.hand_in(student, ["d_req"])
    room.hand_in(student, ["sigma"])
    room.hand_in(student, marked=False)
    row = exported(room)["A"]
    assert (row[TIE_ROD], row["Scripts awaiting marks"]) == ("2", "1")
    page = (
        signed_in(room.enrol("assistant"))
        .get(room.url("gradebook:practice"), {"topic": room.question.topic})
        .text
    )
    assert f'href="{room.url("gradebook:script", best.pk)}">2</a>' in page


def test_a_mark_is_rescaled_when_the_question_changes_its_total(room, tie_rod_source):
    room.hand_in(room.enrol(name="A"), ["sigma"])
    room.publish(tie_rod_source.replace("marks: 2", "marks: 9"))
    assert exported(room)["A"]["Tie rod in tension (out of 10)"] == "3.33"


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@A1", "\t=1", " =1", "＝1"])
def test_no_cell_becomes_a_formula(room, name):
    room.enrol(name=name, student_id=name)
    assert exported(room)[f"'{name}"]["Student ID"] == f"'{name}"


def test_the_download_keeps_names_in_any_script(room):
    names = {"Muñoz, José", "ಅನನ್ಯಾ", "李明", "مريم", 'O\'Neil "Mo"\nJr'}
    for name in names:
        room.enrol(name=name)
    response = signed_in(room.enrol("instructor")).get(room.url("gradebook:csv"))
    assert response["Content-Disposition"].startswith('attachment; filename="design-grades-')
    assert response.content.startswith(b"\xef\xbb\xbf")
    rows = csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"), newline=""))
    assert {row["Name"] for row in rows} == names


@pytest.mark.parametrize(
    "route", ["gradebook:practice", "gradebook:practice-csv", "practice:problems"]
)
def test_queries_do_not_grow_with_the_class_or_the_bank(room, route, tie_rod_source):
    client = signed_in(room.enrol("instructor"))
    counts = []
    for size in (1, 8):
        for number in range(size):
            room.hand_in(room.enrol(), ["sigma"])
            room.publish(tie_rod_source.replace("id: tie-rod", f"id: rod-{number}"))
        with CaptureQueriesContext(connection) as queries:
            assert client.get(room.url(route)).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_staff_see_a_script_once_it_is_submitted(room):
    client, student = signed_in(room.enrol("instructor")), room.enrol(name="Ada")
    assert client.get(room.url("gradebook:script", room.start(student).pk)).status_code == 404
    waiting = room.hand_in(student, marked=False)
    assert "Being marked" in client.get(room.url("gradebook:script", waiting.pk)).text
    page = client.get(room.url("gradebook:script", room.hand_in(student, ["sigma"]).pk)).text
    assert "Ada" in page
    assert "<b>1</b> / 3" in page


def test_an_empty_gradebook_says_what_to_do(room):
    page = signed_in(room.enrol("instructor")).get(room.url("gradebook:grades")).text
    assert "enrol your class" in page


def test_a_topic_gives_the_share_earned_and_leads_to_each_script(room, tie_rod_source):
    room.publish(tie_rod_source.replace("id: tie-rod", "id: untried"))
    student, client = room.enrol(), signed_in(room.enrol("assistant"))
    attempts = [room.hand_in(student, ["sigma"]), room.hand_in(student, ["d_req"])]
    record = room.url("gradebook:student", student.user_id)
    page = client.get(room.url("gradebook:practice")).text
    assert f'href="{record}#topic-{room.question.topic}">67&nbsp;%</a>' in page
    page = client.get(record).text
    assert "1 of 2 tried" in page
    assert all(f'"{room.url("gradebook:script", each.pk)}"' in page for each in attempts)
    assert client.get(room.url("gradebook:practice"), {"topic": "none"}).status_code == 404
