import math
import re
from decimal import Decimal

import pytest
from django.template.loader import render_to_string

from mdexam.exams.models import Part
from mdexam.printing.keys import key_part
from mdexam.printing.models import PrintRun
from mdexam.printing.pages import SetPart, paper_part
from mdexam.printing.runs import make_run
from question_bank.sheets import find_sheet, paper_variant, shipped_sheets
from tests.classroom import Classroom, signed_in
from tests.exam_hall import set_exam


@pytest.fixture
def staff(room):
    return room.enrol("instructor")


def booklets(room, staff, run, page="papers", **query):
    html = signed_in(staff).get(room.url(f"printing:{page}", run.pk), query).text
    return re.findall(r'<article class="booklet".*?</article>', html, re.DOTALL)


def test_versions_differ_and_a_code_reprints_after_the_exam_changes(room, staff):
    exam = set_exam(room)
    signed_in(staff).post(room.url("printing:versions", exam.pk), {"count": 5})
    run = exam.print_runs.get()
    assert len({str(v.parts.get().variant.given) for v in run.versions.all()}) == 5
    before = booklets(room, staff, run)
    exam.sections.all().delete()
    assert booklets(room, staff, run, code=run.versions.all()[2].code) == [before[2]]


def test_the_key_fits_its_paper_which_holds_no_answer(room, staff):
    run = make_run(staff, set_exam(room), 1)
    (paper,), (key,) = booklets(room, staff, run), booklets(room, staff, run, "keys")
    load, strength = (float(re.search(rf"= (\d+) {unit}", paper)[1]) for unit in ("kN", "MPa"))
    d = math.sqrt(4000 * load * 2.5 / (math.pi * strength))
    low, high = re.search(r"Accept</dt><dd>([\d.]+) mm to ([\d.]+) mm", key).groups()
    assert (float(low), float(high)) == pytest.approx((0.99 * d, 1.01 * d), rel=5e-4)
    assert sum(map(Decimal, re.findall(r'set-marks">([\d.]+)<', key))) == 6
    assert low not in paper


def test_free_working_does_not_list_the_steps(room, staff):
    exam = set_exam(room)
    guided = make_run(staff, exam, 1)
    Part.objects.update(free_working=True)
    assert "set-ask" in booklets(room, staff, guided)[0]
    assert "set-ask" not in booklets(room, staff, make_run(staff, exam, 1))[0]


def test_every_kind_of_step_prints_with_its_key():
    sheets = {step.kind: sheet for sheet in shipped_sheets() for step in sheet.asked}
    for sheet in sheets.values():
        part = SetPart("1", Decimal(10), False, paper_variant(sheet))
        for asked in paper_part(part).asked:
            html = render_to_string("printing/asked.html", {"asked": asked, "prompt": asked.prompt})
            assert ("<svg" in html) == (asked.prompt.kind in ("mohr", "moments", "freebody"))
        assert sum(step.marks for step in key_part(part).steps) == 10


def test_the_key_names_mistakes_and_other_sizes():
    part = SetPart("1", Decimal(10), False, paper_variant(find_sheet("weld-eccentric-bending")))
    remarks = [(r.heading, r.text) for step in key_part(part).steps for r in step.remarks]
    assert ("Accept", "1584 mm to 1616 mm") in remarks
    assert ("Also sound", "5 mm, 5.5 mm") in remarks
    assert "Mistake" in dict(remarks)


def test_scaled_marks_add_up():
    variant = paper_variant(find_sheet("c-clamp"))
    for total in map(Decimal, range(1, 30)):
        assert sum(SetPart("1", total, False, variant).step_marks.values()) == total


def test_a_code_is_found_only_in_its_course(room, staff, tie_rod_source):
    exam = set_exam(room)
    code = make_run(staff, exam, 1).versions.get().code
    typed = {"code": f" {code.lower().replace('-', '')} "}
    found = signed_in(staff).get(room.url("printing:versions", exam.pk), typed)
    assert found.url.endswith(f"/keys/?code={code}")
    other = Classroom("other", tie_rod_source)
    page = other.url("printing:versions", set_exam(other).pk)
    assert "No paper in this course" in signed_in(other.enrol("instructor")).get(page, typed).text


@pytest.mark.parametrize(
    ("sections", "count", "cause"),
    [((), 2, "no questions"), (((None, 1),), 31, "30"), (((None, 1),), "x", "whole number")],
)
def test_a_bad_request_draws_nothing(room, staff, sections, count, cause):
    page = room.url("printing:versions", set_exam(room, sections).pk)
    assert cause in signed_in(staff).post(page, {"count": count}).text
    assert not PrintRun.objects.exists()
