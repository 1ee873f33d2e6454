"""The three drawings, against values worked out from the papers' data."""

import math
import random
import re
from decimal import Decimal
from importlib.resources import files

import pytest

from grading.marking import mark_script
from grading.policy import Policy
from question_bank.sheets import (
    SheetError,
    find_sheet,
    load_source,
    make_variant,
    paper_variant,
    present,
)

CIRCLE = (
    "centre = 5; radius = 16; X = (18, 10); Y = (-8, -10); "
    "sigma_1 = 21; sigma_2 = -11; tau_max = (5, 16)"
)
FORCES = "B = left; C = down; AB = left; CD = left; BD = 240"
QUESTIONS = {
    "circle": "mohr-circle",
    "vertical": "shaft-two-pulleys",
    "free_body": "truss-sections",
}


def mark(step, text, policy=None, **others):
    variant = paper_variant(find_sheet(QUESTIONS[step]))
    return mark_script(variant, {step: text, **others}, policy or Policy()).steps[step]


@pytest.mark.parametrize(
    ("step", "text", "score", "reason", "said"),
    [
        ("circle", CIRCLE, "5", "match", ""),
        (
            "circle",
            CIRCLE.replace(" 10)", " -10.0)").replace("8, -10)", "8, 10)"),
            "5",
            "match",
            "",
        ),
        ("circle", CIRCLE.replace("5, 16", "5, −16"), "5", "match", ""),
        ("circle", CIRCLE.upper().replace(";", "\n").replace("TRE", "TER"), "5", "match", ""),
        ("circle", CIRCLE.replace("-10", "10"), "4.29", "mixed_convention", "point Y"),
        ("circle", CIRCLE.replace("s = 16", "s = 18"), "4.29", "feature_off", "radius"),
        ("circle", CIRCLE.replace("s = 16", "s = 1e9"), "4.29", "feature_off", "radius"),
        ("circle", "centre = 5; X = (18, ?)", "0.71", "feature_missing", "point X"),
        ("circle", "X = (18, ?)", "0", "blank", ""),
        ("circle", "X = 18", "0", "bad_feature", "two numbers"),
        ("circle", "centre = 5,5", "0", "bad_feature", "one number"),
        ("circle", "centre = nan", "0", "bad_feature", "one number"),
        ("circle", "centre = 5; Centre = 6", "0", "repeated_feature", "twice"),
        ("circle", "a circle", "0", "unknown_feature", "sigma_1"),
        ("circle", "X" * 3000, "0", "too_long", ""),
        ("vertical", "A = 0; B = 588; C = 147; D = 0", "1", "match", ""),
        ("vertical", "A = 0; B = -600; C = -140; D = 0", "1", "match", ""),
        ("vertical", "A = 0; B = 588; C = -147; D = 0", "0.75", "mixed_convention", "at C"),
        ("vertical", "A = 0; B = 588; C = 588; D = 0", "0.75", "feature_off", "at C"),
        ("vertical", "A = 0; B = 0; C = 0; D = 0", "0", "feature_off", "at B"),
        ("free_body", FORCES, "2", "match", ""),
        ("free_body", "B = 180; C = -90; AB = right; CD = 360; BD = 60", "2", "match", ""),
        ("free_body", FORCES.replace("down", "up"), "1.6", "feature_off", "force at C"),
        ("free_body", FORCES.replace("240", "down"), "1.6", "feature_off", "force in BD"),
        ("free_body", f"{FORCES}; BC = 120", "1.33", "spurious_force", "at BC"),
        ("free_body", f"{FORCES}; BC = up; A = up; D = up", "0", "spurious_force", "A, BC and D"),
    ],
    ids=lambda value: value[:40],
)
def test_a_drawing_earns_its_features(step, text, score, reason, said):
    found = mark(step, text)
    assert (found.score, found.reason) == (Decimal(score), reason)
    assert said in found.feedback


def test_a_circle_follows_the_students_own_centre():
    own = (
        "centre = 13; radius = 16; X = (18, 10); Y = (-8, -10); "
        "sigma_1 = 29; sigma_2 = -3; tau_max = (13, 16)"
    )
    assert mark("circle", own, centre="13 MPa").verdict == "follow_through"
    assert mark("circle", own).detail["points"] == ["radius", "X", "Y"]
    assert mark("circle", CIRCLE, centre="13 MPa").verdict == "correct"


def test_only_the_ordinates_that_rest_on_a_slip_take_the_follow_through_share():
    own, half = "A = 0; B = 2000; C = 147; D = 0", Policy(follow_through_share=Decimal("0.5"))
    found = mark("vertical", own, half, M_BV="2000 N*m")
    assert (found.verdict, found.score) == ("follow_through", Decimal("0.88"))


def test_the_ghost_is_drawn_in_the_students_convention():
    assert mark("vertical", "B = -588").detail["right"]["C"] == pytest.approx([-147], abs=0.2)


def test_any_circle_fits_its_board_and_can_be_drawn_on_the_snap_grid():
    sheet, chance = find_sheet("mohr-circle"), random.Random(1)
    for _ in range(40):
        size = 10 ** chance.uniform(-1, 3)
        x, y, t = (round(chance.uniform(-size, size), 3) for _ in range(3))
        given = {"sigma_x": f"{x} MPa", "sigma_y": f"{y} MPa", "tau_xy": f"{t} MPa"}
        variant = make_variant(sheet, given)
        scale = sheet.step("circle").control(variant).scale
        c, r = (x + y) / 2, math.hypot((x - y) / 2, t)
        assert abs(c) + r < scale.reach
        x, y, t, c, r, a, b = (
            round(each / scale.snap) * scale.snap for each in (x, y, t, c, r, c + r, c - r)
        )
        text = f"centre={c}; radius={r}; X={x},{t}; Y={y},{-t}; σ1={a}; σ2={b}; τmax={c},{r}"
        assert mark_script(variant, {"circle": text}).steps["circle"].verdict == "correct"


@pytest.mark.parametrize(
    ("path", "old", "new", "cause"),
    [
        ("shafts/shaft-two-pulleys", "scale: 0.4*P_1*L\n", "scale: M_BV\n", "M_BV is not a given"),
        ("shafts/shaft-two-pulleys", "{id: D, at: L", "{id: a, at: L", "have the id a"),
        ("trusses/truss-sections", "force: down}", "force: down, member: up}", "not both"),
    ],
)
def test_a_faulty_board_is_refused(path, old, new, cause):
    text = (files("question_bank") / "library" / f"{path}.yaml").read_text(encoding="utf-8")
    with pytest.raises(SheetError, match=cause):
        load_source(text.replace(old, new))


def test_the_labels_of_points_that_meet_are_set_apart():
    prompts = present(paper_variant(find_sheet("mohr-circle"))).prompts
    (board,) = (each.control for each in prompts if each.step_id == "circle")
    svg = board.svg({"Y": (5, 16), "tau_max": (5, 16)}, {}, "")
    heights = [float(re.search(rf' y="([\d.]+)"[^>]*>{tag}<', svg)[1]) for tag in ("Y", "τ max")]
    assert abs(heights[0] - heights[1]) >= 12
