"""Strict readers of each LMS's grade file, which share no code with the writers.

Each gives the maxima by item, and each student's grades by the key that the LMS would match.
"""

import csv
import io
import re
from decimal import Decimal


def table(data, encoding="utf-8", separator=","):
    text = io.StringIO(data.decode(encoding), newline="")
    rows = list(csv.reader(text, delimiter=separator, strict=True))
    assert len({len(row) for row in rows}) == 1, "rows must be equally wide"
    assert len(set(rows[0])) == len(rows[0]), "headings must differ"
    for cell in (cell for row in rows for cell in row):
        assert cell == "-" or not cell.lstrip().startswith(("=", "+", "-", "@")), cell
    return rows


def canvas(data, separator=","):
    assert not data.startswith(b'\xef\xbb\xbf"')
    for line in data.decode().split("\n")[:3]:  # it judges the separator by these, one by one
        assert line.count('"') % 2 == 0
    header, *rows = table(data, separator=separator)
    assert "Student" in header[0]
    assert header[1:5] == ["ID", "SIS User ID", "SIS Login ID", "Section"]
    totals = re.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")
    items = {at: name for at, name in enumerate(header) if at > 4 and not totals.search(name)}
    maxima, students = {}, []
    for row in rows:
        if set(row) <= {"", "Manual Posting", "Muted"}:
            continue
        grades = {name: _grade(row[at], ("EX", "N/A"), comma=True) for at, name in items.items()}
        if "Points Possible" in row[0]:
            maxima = grades
        else:
            students.append((row[1] or row[2] or row[3] or row[0], grades))
    return maxima, _once_each(students)


def moodle(data, key="Email address"):
    header, *rows = table(data, "utf-8-sig")
    assert "Last downloaded from this course" not in header
    items = {
        at: name for at, name in enumerate(header) if re.search(r"\((Real|out of .*)\)$", name)
    }
    return {}, _students(rows, header.index(key), items)


def brightspace(data):
    header, *rows = table(data)
    assert header[0] in ("OrgDefinedId", "Username")
    assert header[-1] == "End-of-Line Indicator"
    keys = 2 if header[1] == "Username" else 1
    for row in rows:
        assert row[-1] == "#"
        assert all(cell.startswith("#") for cell in row[:keys] if cell)
        row[0] = (row[0] or row[keys - 1])[1:]
    headings = (re.fullmatch(r"([^<>]+) Points Grade( <.*>)?", name) for name in header)
    return {}, _students(rows, 0, {at: found[1] for at, found in enumerate(headings) if found})


def blackboard(data, encoding="utf-8", separator=","):
    header, *rows = table(data, encoding, separator)
    assert separator == "\t" or all(line.startswith(b'"') for line in data.splitlines())
    pattern = r"([^|]+) \[Total Pts: ([\d.]+)( Score)?\]( \|\d+)?"
    found = {at: re.fullmatch(pattern, name) for at, name in enumerate(header) if at > 5}
    maxima = {each[1]: Decimal(each[2]) for each in found.values()}
    items = {at: each[1] for at, each in found.items()}
    return maxima, _students(rows, header.index("Username"), items)


def _students(rows, key, items):
    return _once_each(
        [(row[key], {name: _grade(row[at]) for at, name in items.items()}) for row in rows]
    )


def _once_each(students):
    keys = {key.lower() for key, _ in students}
    assert len(keys - {""}) == len(students), "a key is missing or ambiguous"
    return dict(students)


def _grade(cell, words=(), *, comma=False):
    if cell in ("", "-"):
        return None
    if cell in words:
        return cell
    assert re.fullmatch(r"\d+([.,]\d+)?" if comma else r"\d+(\.\d+)?", cell), cell
    return Decimal(cell.replace(",", "."))
