import csv
import io
import re
from decimal import Decimal
from random import Random

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

from mdexam.class_lists.tables import TableError, read_tables
from mdexam.gradebook.fill.editing import edited
from mdexam.gradebook.fill.filling import fill_in
from mdexam.gradebook.fill.reading import read_lms_file
from mdexam.gradebook.results import record_result
from tests.classroom import signed_in
from tests.platforms import importers

# Ada has 41.5 of 50, Bao has 0, and Chidi awaits review. {} stands for Ada's cell, then Bao's.
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Midterm (8),Final Score
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,20.00,(read only)
"Muñoz, Ada",11,001,ada,A,4.00,{},80
"Bearing, Bao",12,002,bao,A,EX,{},
"Clutch, Chidi",13,003,chidi,A,,7.00,
"Stranger, Sam",14,099,sam,A,,,
"Student, Test",15,,4f3a,A,,,
"""
MOODLE = """\
"First name","Last name","ID number",Institution,"Email address","Quiz: Midterm (Real)",Feedback
Ada,Muñoz,,,ADA@example.edu,{},"Good, ""neat""
work"
Bao,Bearing,,,bao@example.edu,{},
"""
BRIGHTSPACE = """\
OrgDefinedId,Username,Midterm Points Grade <Numeric MaxPoints:100 Weight:10>,End-of-Line Indicator
#001,#muñoz,{},#
#002,#bao,{},#
"""
BLACKBOARD = """\
"Last Name","First Name","Username","Student ID","Last Access","Availability",\
"Midterm [Total Pts: 10 Score] |4711"
"Muñoz","Ada","ada","001","","Yes","{}"
"Bearing","Bao","bao","002","","Yes","{}"
"""


@pytest.fixture
def midterm(room):
    item = room.course.grade_items.create(title="Midterm", max_score=Decimal(50))
    grades = [(Decimal("41.5"), "final"), (0, "final"), (30, "awaiting_review")]
    for n, (name, (score, state)) in enumerate(zip(["Ada", "Bao", "Chidi"], grades, strict=True)):
        member = room.enrol(name=name, email=f"{name.lower()}@example.edu", student_id=f"00{n + 1}")
        record_result(item, member.user_id, 1, score=score, state=state, url="")
    return item


def fill(item, data, **options):
    file = read_lms_file(data.encode() if isinstance(data, str) else data)
    return fill_in(file, file.column_named("midterm"), item, **options)


@pytest.mark.parametrize(
    ("text", "mark"), [(CANVAS, "16.6"), (MOODLE, "41.5"), (BRIGHTSPACE, "83"), (BLACKBOARD, "8.3")]
)
@pytest.mark.parametrize(
    ("bom", "encoding", "separator", "newline"),
    [
        ("", "utf-8", ",", "\n"),
        ("\ufeff", "utf-8", ";", "\r\n"),
        ("\ufeff", "utf-16-le", "\t", "\r\n"),
        ("\ufeff", "utf-16-be", "\t", "\n"),
        ("sep=;\r", "cp1252", ";", "\r"),
    ],
)
def test_only_the_chosen_cells_change(midterm, text, mark, bom, encoding, separator, newline):
    def saved(*cells):
        body = re.sub(',(?! [A-Z"])', separator, text.format(*cells)).replace("\n", newline)
        return (bom + body).encode(encoding)

    assert fill(midterm, saved("", "3")).content == saved(mark, "0")
    assert fill(midterm, saved(mark, "0")).content == saved(mark, "0")


@pytest.mark.parametrize(
    ("lms", "text", "key", "heading", "mark"),
    [
        ("canvas", CANVAS, "11", "Midterm (8)", "16.6"),
        ("moodle", MOODLE, "ADA@example.edu", "Quiz: Midterm (Real)", "41.5"),
        ("brightspace", BRIGHTSPACE, "001", "Midterm", "83"),
        ("blackboard", BLACKBOARD, "ada", "Midterm", "8.3"),
    ],
)
def test_the_importer_takes_it_back(midterm, lms, text, key, heading, mark):
    assert read_lms_file(text.encode()).lms.lower() == lms
    _, students = getattr(importers, lms)(fill(midterm, text.format("", "")).content)
    assert students[key][heading] == Decimal(mark)


def test_everybody_is_accounted_for(room, midterm):
    room.enrol(name="Dara")
    filled = fill(midterm, CANVAS.format("", "EX"))
    assert [each.student.name for each in filled.written] == ["Ada"]
    assert [each[2:] for each in filled.ungraded] == [
        ("EX", "excused in the LMS"),
        ("7.00", "awaiting review"),
    ]
    assert [each.who.name for each in filled.unmatched] == ["Sam Stranger"]
    assert [student.name for student in filled.absent] == ["Dara"]


@pytest.mark.parametrize(
    ("rows", "why"),
    [
        ("A,001,bao@example.edu,", "It could be Ada or Bao."),
        ("A,001,,\nB,,ada@example.edu,", "Lines 2 and 3 both match Ada."),
        ("Ada,,,", "It has no email, ID or username."),
        ("Ada,1,,", "Nobody here has these details."),
    ],
)
def test_nobody_is_guessed(midterm, rows, why):
    text = f"Name,ID number,Email address,Midterm\n{rows}\n"
    filled = fill(midterm, text)
    assert filled.content == text.encode()
    assert {each.outcome for each in filled.unmatched} == {why}


def test_an_account_name_matches_unless_another_key_disagrees(room, midterm):
    ada, bao = (room.course.memberships.get(user__name=name).user for name in ("Ada", "Bao"))
    text = f"Username,ID number,Midterm\n{ada.username},,\n{bao.username},777,\n"
    assert [each.student.name for each in fill(midterm, text).written] == ["Ada"]


def test_decimal_commas_are_followed(midterm):
    text = "Student;ID;SIS User ID;SIS Login ID;Section;Midterm (8)\nPoints Possible;;;;;12,50\n"
    assert fill(midterm, text + "Ada;1;001;;;\n").content.endswith(b";10,38\n")


def test_moodles_stamp_goes_and_formulas_are_guarded_but_not_keys(room, midterm):
    plus = room.enrol(email="+p@example.edu")
    record_result(midterm, plus.user_id, 1, score=25, state="final", url="")
    header = "Name,Email address,Midterm,Other,Feedback: Other"
    text = f"{header},Last downloaded from this course\n=1+1,+p@example.edu,-,-2,- fine,17\n"
    filled = fill(midterm, text, out_of=Decimal(10))
    assert filled.content.decode() == f"{header}\n'=1+1,+p@example.edu,5,-2,- fine\n"


def test_a_workbook_comes_back_as_csv(midterm):
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Email address", "Midterm (Real)"])
    book.active.append(["ada@example.edu"])
    book.save(file)
    _, students = importers.moodle(fill(midterm, file.getvalue()).content)
    assert students == {"ada@example.edu": {"Midterm (Real)": 41.5}}


@pytest.mark.parametrize("points", ["20", "2.00E+01", "\uff12\uff10\uff0e0", '"20,00"'])
def test_a_maximum_is_read_however_it_was_saved(points):
    text = CANVAS.replace("20.00", points).replace("Points P", "POINTS\u00a0P")
    assert read_lms_file(text.encode()).column_named("midterm").maximum == 20


def test_totals_and_details_are_not_offered():
    assert [each[1:] for each in read_lms_file(CANVAS.encode()).columns] == [
        ("Quiz (7)", 5),
        ("Midterm (8)", 20),
    ]


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("", "No students"),
        ("Email,Midterm\n", "No students"),
        ("Name,Email\nAda,a@example.edu\n", "no column for marks"),
        ("Email,Name,Midterm\na@example.edu,Axle, Ada,3\n", "Line 2 has more cells"),
    ],
)
def test_a_file_that_cannot_be_filled_says_why(text, why):
    with pytest.raises(TableError, match=why):
        read_lms_file(text.encode())


def test_an_edit_changes_one_cell_of_any_table():
    random = Random(0)
    for _ in range(200):
        rows = [["".join(random.choices('a,;"\né', k=3)) for _ in range(3)] for _ in range(3)]
        file = io.StringIO()
        csv.writer(file, quoting=random.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])).writerows(rows)
        data = ("sep=,\n" + file.getvalue()).encode()
        [table], row, column = read_tables(data), random.randrange(3), random.randrange(3)
        rows[row][column] = '1,"5'
        edits = {table.rows[row].line: {column: '1,"5'}}
        after = edited(data, table.text_format, table.rows, edits).decode()
        assert list(csv.reader(io.StringIO(after, newline="")))[1:] == rows


def test_the_page_gives_only_the_file_that_it_has_shown(room, midterm):
    client, url = signed_in(room.enrol("assistant")), room.url("gradebook:fill")
    upload = SimpleUploadedFile("gc.xls", BLACKBOARD.format("", "").encode("utf-16"))
    sealed = client.post(url, {"file": upload}).context["sealed"]
    choice = {"sealed": sealed, "item": midterm.pk, "column": 0}
    choice["download"] = client.post(url, choice).context["shown"]
    response = client.post(url, choice)
    assert response.content == BLACKBOARD.format("8.3", "0").encode("utf-16")
    assert "gc-filled.xls" in response["Content-Disposition"]
    assert "scaled from 50 to 5." in client.post(url, choice | {"out_of": 5}).text
    assert signed_in(room.enrol("assistant")).post(url, choice).status_code == 302
    assert "No students" in client.post(url, {"file": SimpleUploadedFile("a.csv", b"x")}).text
