"""Trusses against the equilibrium of each joint."""

import cmath
import math

import numpy as np
import pytest

from question_bank.sheets import draw_variants, find_sheet, load_file, paper_variant
from question_bank.solvers import OutOfRangeError, trusses
from question_bank.solvers.core import screening
from question_bank.solvers.trusses import force, joint, load, member, pin, roller, truss

SQUARE = {"A": 0, "B": 2, "C": 2 + 2j, "D": 2j}


def build(places, bars, supports, loads=()):
    joints = [joint(name, at.real, at.imag) for name, at in places.items()]
    return truss(joints, [member(*bar) for bar in bars.split()], supports, loads)


def assert_balanced(frame, places, bars, loads):
    net = dict.fromkeys(places, 0j)
    for start, end in bars.split():
        way = places[end] - places[start]
        net[start] += force(frame, start, end) * way / abs(way)
        net[end] -= force(frame, end, start) * way / abs(way)
    for each in loads:
        net[each.joint] += complex(each.F_x, each.F_y)
    for at in frame.reactions:
        net[at] += complex(trusses.reaction_x(frame, at), trusses.reaction_y(frame, at))
    assert net == pytest.approx(dict.fromkeys(places, 0), abs=1e-6)


@pytest.mark.parametrize("seed", range(20))
def test_every_joint_of_a_random_truss_balances(seed):
    generator = np.random.default_rng(seed)
    places, bars, slope = {"A": 0j, "B": 3 + 0j}, "AB", generator.uniform(0.5, 2.5)
    for name in "CDEFGHIJ"[: generator.integers(1, 9)]:
        bars += "".join(f" {name}{old}" for old in generator.choice(list(places), 2, False))
        places[name] = complex(*generator.uniform(-5, 5, 2))
    loads = [load(at, *generator.uniform(-99, 99, 2)) for at in generator.choice(list(places), 4)]
    frame = build(places, bars, [pin("A"), roller("B", slope)], loads)
    assert_balanced(frame, places, bars, loads)
    assert (complex(*frame.reactions["B"]) / cmath.rect(1, slope)).imag == pytest.approx(0)


def test_a_truss_in_which_no_joint_has_only_two_unknowns():
    places = {"A": 0j, "B": 10 + 0j, "C": 5 + 9j, "D": 3 + 1j, "E": 7 + 3j, "F": 4 + 5j}
    bars, loads = "AB BC CA DE EF FD AD BE CF", [load("F", 20, -70)]
    assert_balanced(build(places, bars, [pin("A"), roller("B")], loads), places, bars, loads)


@pytest.mark.parametrize(
    ("places", "bars", "supports", "cause"),
    [
        (SQUARE, "AB BC CD DA", [pin("A"), roller("B")], r"mechanism: .* 4 \+ 3, .* 8 equations"),
        (SQUARE, "AB BC CD DA AC BD", [pin("A"), roller("B")], "statically indeterminate"),
        (SQUARE, "AB BC CD DA AC", [pin("A"), pin("B")], "statically indeterminate"),
        (SQUARE, "AB BC CD DA", [pin("A"), pin("B")], "can move"),
        (SQUARE, "AB BC CD DA AC", [roller("A"), roller("B"), roller("C")], "can move"),
        (SQUARE, "AB BC CD DA AC BD", [pin("A"), roller("B", 0)], "can move"),
        ({"A": 0, "B": 1, "C": 2}, "AB BC", [pin("A"), pin("C")], "can move"),
        ({"A": 0, "B": 0}, "AB", [pin("A"), roller("B")], "same place"),
        (SQUARE, "AB BZ", [], "no joint named Z"),
        (SQUARE, "AA", [], "to itself"),
    ],
)
def test_a_frame_that_statics_cannot_solve_is_refused(places, bars, supports, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        build(places, bars, supports)


def test_wrong_names_are_refused():
    frame = build(SQUARE, "AB BC CD DA AC", [pin("A"), roller("B")])
    with pytest.raises(OutOfRangeError, match="no member between B and D"):
        force(frame, "B", "D")
    with pytest.raises(OutOfRangeError, match="no support at C"):
        trusses.reaction_x(frame, "C")
    with pytest.raises(OutOfRangeError, match="more than one joint named A"):
        truss([joint("A", 0, 0), joint("A", 1, 0)], [], [], [])


def test_a_bad_truss_in_an_array_spoils_no_other():
    places = {"A": 0, "B": 8, "C": np.array([4 + 3j, 4, 0, 4 + 4j])}
    with screening():
        frame = build(places, "AB BC CA", [pin("A"), roller("B")], [load("C", 0, -600)])
    assert force(frame, "A", "B") == pytest.approx([400, np.nan, np.nan, 300], nan_ok=True)


def test_a_question_can_build_a_truss(tmp_path):
    path = tmp_path / "bracket.yaml"
    path.write_text("""
id: bracket
title: Bracket
given: {W: {paper: 3 kN, one_of: [3 kN, 6 kN]}, L: {paper: 4 m, one_of: [4 m, 5 m]}}
let:
  frame: >-
    trusses.truss(
    [trusses.joint("A", 0, 0), trusses.joint("B", 0, 3 m), trusses.joint("C", L, 0)],
    [trusses.member("A", "C"), trusses.member("B", "C")],
    [trusses.pin("A"), trusses.pin("B")], [trusses.load("C", 0, -W)])
text: Find the force in the tie.
steps:
  - {id: F, ask: Force, formula: 'trusses.force(frame, "B", "C")', unit: kN}
""")
    sheet = load_file(path)
    for variant in draw_variants(sheet, 4):
        W, L, F = (variant.values[name] for name in "WLF")
        assert math.isclose(F, W * math.hypot(L, 3) / 3)
    assert "5 kN" in sheet.step("F").working(paper_variant(sheet))[-1].text


def test_the_method_of_sections_agrees_with_the_whole_truss():
    for variant in draw_variants(find_sheet("truss-sections"), 20):
        a, angle, P, H = (variant.values[name] for name in ("panel", "angle", "P", "H"))
        B = cmath.rect(a / 2 / math.cos(angle), angle)
        places = {"A": B - a, "B": B, "C": a, "D": 0, "E": -a, "F": B - 1.5 * a}
        loads = [load("C", 0, -P), load("B", -H, 0)]
        frame = build(places, "FA AB BC CD DE EA AD DB", [pin("E"), pin("F")], loads)
        for bar in ("AB", "CD", "BD"):
            assert variant.values[f"F_{bar}"] == pytest.approx(force(frame, *bar))
