import io
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from mdexam.gradebook.book import item_named
from mdexam.gradebook.export import format_names
from mdexam.gradebook.results import record_result
from tests.classroom import signed_in
from tests.platforms import importers
from tests.sat_exams import BLANK, RIGHT, SIGN, SatExam

LMSS = ["canvas", "moodle", "brightspace", "blackboard"]
NAMES = ['Okafor, Ada "Ace"', "王 小明\nمحمد", "=SUM(A1) @home", "Points Possible"]
GRADES = [(Decimal("41.5"), "final"), (0, "final"), (30, "awaiting_review"), None]


def download(room, name, **query):
    client = signed_in(room.enrol("assistant"))
    return client.get(room.url("gradebook:files"), {"format": name, **query}).content


def warnings(room, name):
    page = signed_in(room.enrol("assistant")).get(room.url("gradebook:files"))
    return " ".join(next(said for each, _, said in page.context["formats"] if each == name))


@pytest.fixture
def midterm(room):
    item = room.course.grade_items.create(title="Midterm", max_score=50)
    for n, (name, grade) in enumerate(zip(NAMES, GRADES, strict=True)):
        member = room.enrol(name=name, email=f"s{n}@example.edu", student_id=f"00{n}")
        member.login = f"login{n}"
        member.save()
        if grade:
            record_result(item, member.user_id, 1, score=grade[0], state=grade[1], url="")
    return item


@pytest.mark.parametrize(
    ("lms", "key", "heading", "maxima"),
    [
        ("canvas", "00{}", "Midterm", {"Midterm": 50}),
        ("moodle", "s{}@example.edu", "Midterm (out of 50)", {}),
        ("brightspace", "00{}", "Midterm", {}),
        ("blackboard", "login{}", "Midterm", {"Midterm": 50}),
    ],
)
def test_an_importer_reads_marks_zeros_and_no_grades(room, midterm, lms, key, heading, maxima):
    room.course.grade_items.create(title="Another", max_score=5)
    file = download(room, lms, item=midterm.pk)
    expected = {key.format(n): {heading: mark} for n, mark in enumerate([41.5, 0, None, None])}
    assert getattr(importers, lms)(file) == (maxima, expected)
    assert not file.startswith(b"\xef\xbb\xbf")
    assert warnings(room, lms) == ""


def test_names_survive_and_our_own_ids_stay_out_of_canvas(room, midterm):
    rows = importers.table(download(room, "canvas"))[2:]
    assert {row[0] for row in rows} > {NAMES[0], "王 小明 محمد", "'=SUM(A1) @home"}
    assert {row[1] for row in rows} == {""}


@pytest.mark.parametrize("lms", LMSS)
def test_no_title_is_dropped_merged_or_taken_for_an_id(room, midterm, lms):
    titles = ["Final Score", "Quiz (2)", "midterm", "Midterm", "Section", "=1", "A |47", "a <b>"]
    for title in titles:
        room.course.grade_items.create(title=title, max_score=1)
    _, students = getattr(importers, lms)(download(room, lms))
    for grades in students.values():
        assert len({name.lower() for name in grades}) == len(titles) + 1
        assert not any(name.endswith("(2)") for name in grades if lms == "canvas")


def test_moodle_is_spared_those_who_would_abort_its_import(room, midterm):
    room.enrol(name="No Email")
    room.enrol(name="Plus Sign", email="+plus@example.edu")
    assert len(importers.moodle(download(room, "moodle"))[1]) == 4
    assert "No Email" in warnings(room, "moodle")
    assert "Plus Sign" in warnings(room, "moodle")


def test_moodle_matches_by_id_where_more_students_have_one(room, midterm):
    room.enrol(name="No Email", student_id="009")
    assert "009" in importers.moodle(download(room, "moodle"), key="ID number")[1]


def test_the_guard_never_spoils_a_key(room, midterm):
    room.enrol(name="Minus", student_id="-7", email="minus@example.edu")
    assert "minus@example.edu" in importers.canvas(download(room, "canvas"))[1]
    assert "-7" in importers.brightspace(download(room, "brightspace"))[1]


def test_canvas_is_not_left_to_guess_between_namesakes(room, midterm):
    for name in ("Twin", "Twin", "Single"):
        room.enrol(name=name)
    assert importers.canvas(download(room, "canvas"))[1].keys() & {"Twin", "Single"} == {"Single"}
    assert warnings(room, "canvas").count("Twin") == 2


def test_the_workbook_keeps_text_as_text_and_marks_as_numbers(room, midterm):
    sheet = load_workbook(io.BytesIO(download(room, "xlsx")))["Grades"]
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    assert sorted((row[1], row[0], row[4]) for row in list(sheet.values)[1:]) == [
        (f"00{n}", NAMES[n], mark)
        for n, mark in enumerate([41.5, 0, "awaiting review", "not attempted"])
    ]


def test_an_exam_has_a_sheet_of_questions_and_steps(room):
    sat = SatExam(room, [(1, None), (2, 1)])
    sat.exam.item.title = "Grades: a/b [and a great many more words]"
    sat.exam.item.save()
    unsure = {"verdict": "review", "reason": "unsure"}
    sat.sit([[(RIGHT, SIGN), (BLANK, BLANK), (SIGN, RIGHT)], [(RIGHT, unsure)] * 3])
    room.enrol(name="Zed Absent")
    sheet = load_workbook(io.BytesIO(download(room, "xlsx"))).worksheets[1]
    assert sheet.title == "Grades a b and a great many mor"
    header, first, second, absent = sheet.values
    assert header[6:9] == ("Q1 (out of 3)", "Q1 sigma (out of 1)", "Q1 d_req (out of 2)")
    assert first[2:] == (1, 3, 0, "1, 3", 1, 1, 0, *["not attempted"] * 3, 2, 0, 2)
    assert second[3] == "awaiting review"
    assert second[6:9] == ("awaiting review", 1, "awaiting review")
    assert absent[3] == "not attempted"


@pytest.mark.parametrize("name", format_names())
def test_queries_do_not_grow_with_the_class(room, name):
    sat, counts = SatExam(room, [(2, None)]), []
    for size in (1, 8):
        sat.sit([[(RIGHT, SIGN)] * 2] * size)
        with CaptureQueriesContext(connection) as queries:
            assert download(room, name)
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.parametrize("query", [{"format": "_lms"}, {"item": "0"}, {"item": "x"}])
def test_an_unknown_format_or_item_is_not_found(room, query):
    client = signed_in(room.enrol("instructor"))
    assert client.get(room.url("gradebook:files"), query).status_code == 404


def test_an_item_is_named_by_title_or_number(room, midterm):
    assert item_named([midterm], "MIDTERM") == midterm
    twin = room.course.grade_items.create(title="Midterm")
    assert item_named([midterm, twin], str(twin.pk)) == twin
    with pytest.raises(ValueError, match="More than one"):
        item_named([midterm, twin], "Midterm")
