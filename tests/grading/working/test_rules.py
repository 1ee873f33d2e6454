"""The rules of free working, on the tie rod (120 MPa, 20.6 mm) and the papers' problems."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.policy import Policy
from grading.reading.working import MAX_LINES, read_working
from grading.requests import mark_request
from grading.working import mark_working, preview_working
from question_bank.sheets import find_sheet, load_source, paper_variant
from tests.papers import paper


@pytest.fixture
def rod(tie_rod_source):
    return paper_variant(load_source(tie_rod_source))


def outcome(variant, working, **policy):
    marks = mark_working(variant, working, policy=Policy(**policy)).steps.values()
    return " ".join(f"{mark.verdict}:{mark.reason}" for mark in marks)


@pytest.mark.parametrize(
    "working",
    [
        "stress = 300/2.5 = 120 MPa\nd = 20.6 mm",
        "σ=120N/mm²; d=2.06 cm",
        "σ = 120 MPa      d = 20.6 mm",
        "σ = 120 N/mm2 d = 20.6 mm",
        "allowable stress - 120 MPa\ndiameter – 20.6 mm",
        "allowable stress 120 MPa and diameter 20.6 mm",
        "The stress is 120 MPa. The diameter is therefore 20.6 mm.",
        "120 MPa allowable\n20.6 mm diameter rod",
        "(a) Stress:\n    300/2.5\n    = 120 MPa\n(b) d =\n 20.6 mm",
        "Step 1: s = S_y/n = 120 MPa ... (1)\nStep 2: d = √(4P/(π s)) = 20.6 mm (say 22 mm)",
        r"$\sigma = \frac{300}{2.5} = 120\,\text{MPa}$" + "\r\n" + r"$d \ge 20.6\,\mathrm{mm}$",
        "P = 40 kN, Sy = 300 MPa, n = 2.5\nA = 40000/120 = 333.3 mm2\nσ = 120 MPa\nd = 20.6 mm",
        "σ = 120 MPa\nd = 20.6 mm ≈ 22 mm\ncheck: σ = 4×40000/(π×22²) = 105.2 MPa < 120 MPa, safe",
        "σ = 120 MPa\nd = 20.6 mm\nuse d = 22 mm\nr = 10.3 mm",
        "σ = 750 MPa\nsorry, that should be divided\nσ = 120 MPa\nd = 20.6 mm",
        "σ = 300/2.5 MPa\nd = sqrt(4*40000/(pi*120)) mm",
    ],
)
def test_right_working_however_it_is_written(rod, working):
    assert outcome(rod, working) == "correct:match correct:match"


@pytest.mark.parametrize(
    "working",
    ["σ = 100 MPa\nd = 22.57 mm", "22.57 mm\n100 MPa", "y = 22.57 mm\nx = 300/3 = 100 MPa"],
)
def test_a_wrong_value_is_tied_by_its_label_or_by_what_follows(rod, working):
    assert outcome(rod, working) == "wrong:mismatch follow_through:own_values"


def test_a_wrong_value_is_tied_by_its_formula(rod):
    mark = mark_working(rod, "hello\nx = 300 × 2.5 = 750 MPa").steps["sigma"]
    assert (mark.verdict, mark.detail) == ("wrong", {"line": 2})


def test_the_pulley_as_a_student_began_it():
    working = """Torque T = 60 P/(2πN) = 60×1000/(2π×120) = 79.58 N-m
    T1/T2 = e^(0.3×1) = 1.35
    slack side = 79580/(100 × 0.35)
       = 2274 N
    ∴ tight side 3070 N"""
    marks = list(mark_working(paper("shaft-overhung-pulley"), working).steps.values())
    assert [mark.verdict for mark in marks[:5]] == [
        *("correct", "wrong", "follow_through", "follow_through", "blank")
    ]
    assert [mark.detail["line"] for mark in marks[:4]] == [1, 2, 4, 5]
    assert marks[1].mistake == "half-turn-as-one-radian"


@pytest.mark.parametrize(
    ("working", "first"),
    [
        ("d = sqrt(4*40000*2.5/(pi*300)) = 20.6 mm", "correct:implied"),
        ("d = sqrt(4 P n/(π S_y))\nd = 20.6 mm", "correct:implied"),
        ("300/2.5 = 4×40000/(π d²)\nd = 20.6 mm", "correct:implied"),
        ("d = 20.6 mm", "blank:blank"),
        ("Pin down (a) the n-th size\nd = 20.6 mm", "blank:blank"),
        ("d = 20.6 × 1 = 20.6 mm", "blank:blank"),
        ("σ = 130 MPa\nd = sqrt(4*40000*2.5/(pi*300)) = 20.6 mm", "wrong:mismatch"),
    ],
)
def test_a_folded_step_is_credited_only_when_working_is_shown(rod, working, first):
    assert outcome(rod, working) == f"{first} correct:match"


def test_the_instructor_may_let_a_bare_answer_earn_all(rod):
    assert outcome(rod, "20.6 mm", bare_answer_earns_all=True) == "correct:implied correct:match"


@pytest.mark.parametrize(
    "line", ["σ = 300/2.5 = 130 MPa", "Y = 300 MPa\nσ = Y/2.5 = 130 MPa", "x = 300/2.5\n= 130 MPa"]
)
def test_right_method_with_wrong_arithmetic_earns_a_share(rod, line):
    first, second = mark_working(rod, f"{line}\nd = 19.79 mm").steps.values()
    assert (first.reason, first.score, second.verdict) == (
        "arithmetic",
        Decimal("0.5"),
        "follow_through",
    )
    assert "comes to 120 MPa, not 130 MPa" in first.feedback


@pytest.mark.parametrize(
    ("working", "verdict"),
    [
        ("d = 20.6 mm\nd = 25 mm", "wrong"),
        ("d = 25 mm\nd = 20.6 mm", "correct"),
        ("d = 20.6 mm or 25 mm", "wrong"),
        ("d = 20.6 mm = 25 mm", "wrong"),
        ("diameter = 20.6 mm\nd_req = 25 mm", "wrong"),
        ("d = 18 mm, say 20.6 mm", "wrong"),
        ("18 mm\n20.6 mm\n25 mm", "wrong"),
        ("20.6 mm\n25 mm", "review"),
        ("d = 20.6 mm\nd = 0.0206 m", "correct"),
        ("d = 20.6", "partial"),
        ("d = 20.6 zz", "unreadable"),
    ],
)
def test_of_rival_values_the_last_counts(rod, working, verdict):
    assert mark_working(rod, working).steps["d_req"].verdict == verdict


@pytest.mark.parametrize("working", ["d = 20.6 mm\nd = 25 mm", "d = 25 mm\nd = 20.6 mm"])
def test_the_value_that_was_replaced_is_pointed_out(rod, working):
    assert mark_working(rod, working).steps["d_req"].detail == {"line": 2, "superseded": 1}


def test_a_result_earns_one_step_only():
    marks = mark_working(paper("rivet-lap-joint"), "71 mm").steps
    assert sum(mark.score > 0 for mark in marks.values()) == 1


def test_a_round_figure_may_be_carried_on():
    marks = mark_working(paper("flywheel-rim"), "t = 51.2 mm, say 55 mm\nb = 110 mm").steps
    assert (marks["t"].verdict, marks["b"].verdict) == ("correct", "correct")


def test_other_steps_keep_their_inputs_and_follow_the_working():
    request = {"question": "cylinder-head-studs", "working": "pitch = 120 mm"}
    steps = mark_request(request | {"answers": {"leak_proof": "no"}})["steps"]
    assert (steps["pitch"]["verdict"], steps["leak_proof"]["verdict"]) == (
        "wrong",
        "follow_through",
    )


def test_past_the_limit_the_student_is_told_and_a_person_marks_it(rod):
    working = "σ = 120 MPa\n" * (MAX_LINES + 1)
    preview = preview_working(rod.sheet, working)
    assert not preview.readable
    assert f"{MAX_LINES} lines" in preview.text
    assert outcome(rod, working) == "review:too_long review:too_long"


def test_each_line_is_typeset_as_it_is_read(rod):
    lines = preview_working(rod.sheet, "stress σ1 = 300/2.5\n\n = 120 n/mm2\nd = 2 zz").lines
    assert [line.latex for line in lines[:3]] == [
        r"\text{stress}\ \sigma_{1} = \frac{300}{2.5}",
        "",
        r"= 120\,\mathrm{N/mm^{2}}",
    ]
    assert "zz" in lines[3].fault


PIECES = [
    *"dTσ=≈<,;.()/^*- \n0129e\\{}_",
    "say ",
    " mm",
    " N",
    "or ",
    "M24",
    "sqrt",
    "1e308",
    " is ",
]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join))
def test_any_text_is_read_and_marked_without_a_fault(text):
    sheet = find_sheet("bolts-bracket-tilting")
    read_working(text, sheet)
    assert preview_working(sheet, text).readable
    marks = mark_working(paper(sheet.id), text).steps.values()
    assert all(mark.reason != "marker_fault" for mark in marks)


@pytest.mark.parametrize("words", ["", " newtns", " roughly speaking"])
def test_words_after_a_value_leave_it_its_label(words):
    variant = paper("shaft-overhung-pulley")
    steps = mark_working(variant, f"T1 = 12{words}\nd = 45 mm").steps
    assert (steps["T_1"].detail, steps["d"].detail) == ({"line": 1}, {"line": 2})
