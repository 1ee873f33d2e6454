import csv
import io
import json
import random
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from mdexam.class_lists import tables
from mdexam.class_lists.students import read_class_list
from mdexam.class_lists.tables import TableError, TextFormat, read_tables

HEADINGS = ("Name", "Email", "Student ID")
CLASS = [("Inés Muñoz", "ines@example.edu", "00123"), ("Ada O'Axle", "ada@example.edu", "S9")]


def students(data):
    found = read_class_list(data.encode() if isinstance(data, str) else data)
    assert not found.problems
    return [student[1:] for student in found.students]


def workbook(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_every_way_of_saving_gives_the_same_class(encoding, separator):
    chance = random.Random(encoding + separator)
    for _ in range(20):
        order, case = chance.sample(range(3), 3), chance.choice([str.upper, str.lower, str])
        rows = [[row[at] for at in order] for row in ([*map(case, HEADINGS)], *CLASS)]
        rows.insert(chance.randrange(4), chance.choice([[], ["", "", ""]]))
        titles = chance.sample([["Design, 2027; all"], ["Name", "ME301"], ["ID"]], k=2)
        file = io.StringIO()
        ending, quoting = chance.choice(["\n", "\r\n", "\r"]), chance.choice([0, csv.QUOTE_ALL])
        writer = csv.writer(file, delimiter=separator, lineterminator=ending, quoting=quoting)
        writer.writerows(titles + rows)
        assert [each[:3] for each in students(file.getvalue().encode(encoding))] == CLASS


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_table_remembers_how_it_was_saved(encoding):
    [table] = read_tables('sep=;\r\nName;Mark\r\n\r\n"Muñoz;\nI";1,5\r\nB;2'.encode(encoding))
    assert table.text_format == TextFormat(encoding, ";", has_separator_line=True)
    assert table.rows == (
        (2, ("Name", "Mark")),
        (3, ()),
        (4, ("Muñoz;\nI", "1,5")),
        (6, ("B", "2")),
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Midterm (12)\n,,,,,Manual Posting\n"
            '    Points Possible,,,,,50\n"Axle, Ada",77,S001,aaxle,A,41.5\n'
            '"Student, Test",78,,f00d,A,\n',
            ("Ada Axle", "", "S001", "aaxle", "77"),
        ),
        (
            "LastName;FirstName;ID;SIS Login ID;Section\n  Points Possible;;;;\nAxle;Ada;77;aa;A\n",
            ("Ada Axle", "", "", "aa", "77"),
        ),
        (
            '"First name",Surname,"ID number",Institution,"Email address","Course total"\n'
            "Ada,Axle,S001,,Ada@Example.edu,-\n",
            ("Ada Axle", "ada@example.edu", "S001", "", ""),
        ),
        (
            "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"
            "#001,#aaxle,Axle,Ada,ada@example.edu,#\n",
            ("Ada Axle", "ada@example.edu", "001", "aaxle", ""),
        ),
        (
            "Last Name\tFirst Name\tUsername\tStudent ID\tMidterm [Total Pts: 50] |4711\n"
            "Axle\tAda\taaxle\tS001\t41.5\nHelix_PreviewUser\tHugo\thh_previewuser\t\t\n",
            ("Ada Axle", "", "S001", "aaxle", ""),
        ),
        (
            'S.No;Name of the Student;USN\n1;Axle, Ada, Jr.;="007"',
            ("Ada Axle Jr.", "", "007", "", ""),
        ),
        ("Name,Surname,E-mail\nAda,Axle,a@x.edu", ("Ada Axle", "a@x.edu", "", "", "")),
        ("Ada Axle <a@x.edu>\n", ("Ada Axle", "a@x.edu", "", "", "")),
        ("007,Ada Axle,a@x.edu\n", ("Ada Axle", "a@x.edu", "007", "", "")),
    ],
)
def test_exports_and_other_layouts(text, expected):
    assert students(text) == [expected]


def test_a_workbook_shows_ids_as_the_spreadsheet_does():
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet()
    sheet.append(["Class list"])
    sheet.append(HEADINGS)
    ids = [(123, "00000"), (7, '"S"000'), (1234, r"00\-000"), (5.0, "General"), ("08", "@")]
    for line, (value, number_format) in enumerate(ids, start=4):
        sheet.cell(line, 3, value).number_format = number_format
    found = read_class_list(workbook(book)).students
    assert [each.student_id for each in found] == ["00123", "S007", "01-234", "5", "08"]
    assert found[0].line == 4


def test_bad_and_repeated_rows_are_reported_by_line():
    found = read_class_list(
        b"Name,Email,ID\nA,a@x.edu,1\n\nA,A@x.edu,1\nB,b@x.edu,1\nC,c.x.edu,3\nD,,\nE,,1.2E+11\n"
    )
    assert [each.name for each in found.students] == ["A"]
    assert [str(note) for note in found.notes] == ["Line 4: Repeats line 2, so counts once."]
    causes = {5: "Line 2 has the student ID 1", 6: "not an email", 7: "no email", 8: "rounded"}
    assert [line for line, text in found.problems if causes[line] in text] == list(causes)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\n,,\n", "empty"),
        (b"Name,Email\n", "no students"),
        (b"Colour,Size\nred,3\n", "No row of headings"),
        (b'Name,Email\n"Ada,a@x.edu\nBao,b@x.edu\n', "Line 2 opens a quot"),
        ("Name,ID\nИван,1".encode("cp1251"), "Line 2 reads as"),
        ("Name,ID\nMuñoz,1\n".encode() + b"Zo\xeb,2", "encoding is mixed"),
        (b"%PDF-1.7", "not a table"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (b"x" * (tables.MAX_BYTES + 1), "larger than"),
        (b"x\n" * (tables.MAX_ROWS + 1), "rows"),
        (b"," * tables.MAX_COLUMNS, "columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(TableError, match=cause):
        read_class_list(data)


def test_a_zip_bomb_is_not_unpacked():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as bomb:
        bomb.writestr("xl/sharedStrings.xml", bytes(tables.MAX_UNPACKED_BYTES + 1))
    with pytest.raises(TableError, match="unpacks to more"):
        read_tables(file.getvalue())


def test_the_command_prints_good_rows_and_fails_on_bad_ones_without_django():
    program = (
        "import sys; sys.modules['django'] = None; from mdexam.cli import main; "
        "sys.exit(main(['roster', 'check', '-']))"
    )
    rows = "Name,Email\nAda,a@x.edu\nBao,nowhere\n"
    done = subprocess.run(
        [sys.executable, "-c", program], input=rows, capture_output=True, text=True
    )
    assert json.loads(done.stdout) == {"name": "Ada", "email": "a@x.edu", "student_id": ""}
    assert done.stderr.startswith("Line 3:")
    assert done.returncode == 1
