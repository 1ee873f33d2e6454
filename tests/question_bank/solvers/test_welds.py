"""Welds against the handbook's standard patterns, and against a group cut into small pieces."""

from itertools import pairwise
from math import hypot, pi

import numpy as np
import pytest
import sympy

from question_bank.sheets import find_sheet, paper_variant
from question_bank.solvers import welds
from question_bank.solvers.core import OutOfRangeError
from question_bank.solvers.tables import weld_fatigue


def run(*points):
    return [welds.line(*start, *end) for start, end in pairwise(points)]


def patterns(b, d):
    """Each standard pattern, with the handbook's length, centroid, J_u and lesser Z_u."""
    return {
        "one line": (run((0, 0), (0, d)), d, 0, d / 2, d**3 / 12, d**2 / 6),
        "two vertical": (
            run((0, 0), (0, d)) + run((b, 0), (b, d)),
            *(2 * d, b / 2, d / 2, d * (3 * b**2 + d**2) / 6, d**2 / 3),
        ),
        "two horizontal": (
            run((0, 0), (b, 0)) + run((0, d), (b, d)),
            *(2 * b, b / 2, d / 2, b * (3 * d**2 + b**2) / 6, b * d),
        ),
        "L": (
            run((b, 0), (0, 0), (0, d)),
            *(b + d, b**2 / (2 * (b + d)), d**2 / (2 * (b + d))),
            ((b + d) ** 4 - 6 * b**2 * d**2) / (12 * (b + d)),
            d**2 * (4 * b + d) / (6 * (2 * b + d)),
        ),
        "channel": (
            run((b, 0), (0, 0), (0, d), (b, d)),
            *(2 * b + d, b**2 / (2 * b + d), d / 2),
            (8 * b**3 + 6 * b * d**2 + d**3) / 12 - b**4 / (2 * b + d),
            b * d + d**2 / 6,
        ),
        "U": (
            run((0, d), (0, 0), (b, 0), (b, d)),
            *(b + 2 * d, b / 2, d**2 / (b + 2 * d)),
            (b + 2 * d) ** 3 / 12 - d**2 * (b + d) ** 2 / (b + 2 * d),
            d**2 * (2 * b + d) / (3 * (b + d)),
        ),
        "box": (
            run((0, 0), (b, 0), (b, d), (0, d), (0, 0)),
            *(2 * (b + d), b / 2, d / 2, (b + d) ** 3 / 6, b * d + d**2 / 3),
        ),
        "circle": ([welds.circle(d, b, -b)], pi * d, b, -b, pi * d**3 / 4, pi * d**2 / 4),
    }


@pytest.mark.parametrize("name", patterns(1, 1))
def test_standard_patterns_match_the_handbook(name):
    b, d = np.random.default_rng(1).uniform(0.02, 1, (2, 50))
    group, *expected = patterns(b, d)[name]
    properties = welds.length, welds.centroid_x, welds.centroid_y, welds.polar_moment
    for solve, value in zip((*properties, welds.section_modulus), expected, strict=True):
        assert solve(group) == pytest.approx(value), solve.__name__


def test_symbols_give_the_closed_form():
    b, d = sympy.symbols("b d", positive=True)
    box = run((0, 0), (b, 0), (b, d), (0, d), (0, 0))
    J_u = sympy.nsimplify(welds.polar_moment(box))
    assert sympy.cancel(J_u - (b + d) ** 3 / 6) == 0


def pieces(lines, circles):
    """Closely spaced points along the welds, and the length that each stands for."""
    u = np.linspace(0, 1, 2001)
    share = np.r_[0.5, np.ones(1999), 0.5] / 2000
    points = [complex(a, b) + u * complex(c - a, d - b) for a, b, c, d in lines]
    points += [complex(x, y) + d / 2 * np.exp(2j * pi * u) for d, x, y in circles]
    lengths = [hypot(c - a, d - b) for a, b, c, d in lines] + [pi * d for d, _, _ in circles]
    return np.concatenate(points), np.concatenate([length * share for length in lengths])


@pytest.mark.parametrize("seed", range(30))
def test_any_group_acts_as_springs_under_a_rigid_plate(seed):
    random = np.random.default_rng(seed)
    lines = random.uniform(-1, 1, (seed % 3 * 2, 4)).tolist()
    circles = random.uniform((0.5, -1, -1), (3, 1, 1), (seed % 2 + (not lines), 3)).tolist()
    force, at = random.uniform(-1, 1, (2, 3))
    group = [welds.line(*each) for each in lines] + [welds.circle(*each) for each in circles]

    points, dL = pieces(lines, circles)
    p = np.stack([points.real, points.imag, 0 * dL], axis=1)
    modes = np.array([p * 0 + axis for axis in np.eye(3)] + [np.cross(a, p) for a in np.eye(3)])
    stiffness = np.einsum("ink,jnk,n->ij", modes, modes, dL)
    motion = np.linalg.solve(stiffness, [*force, *np.cross(at, force)])
    worst = np.linalg.norm(np.tensordot(motion, modes, 1), axis=1).max()
    found = welds.eccentric_force_per_length(group, *force[:2], *at, F_z=force[2])
    assert found == pytest.approx(worst, rel=1e-4)

    x, y, _ = (p - np.average(p, axis=0, weights=dL)).T
    moments = welds.second_moment_x, welds.second_moment_y, welds.product_moment
    assert [each(group) for each in moments] == pytest.approx(
        [y**2 @ dL, x**2 @ dL, x * y @ dL], abs=1e-4
    )


def test_a_ring_in_torsion_and_bending_matches_the_closed_form():
    d, M, T = np.random.default_rng(2).uniform(0.1, 1, (3, 20))
    found = welds.worst_force_per_length([welds.circle(d)], 0, 0, M_x=M, T=T)
    assert found == pytest.approx(np.hypot(4 * M, 2 * T) / (pi * d**2))


def test_a_sloping_line_resists_a_moment_square_to_it():
    found = welds.worst_force_per_length(run((1, 1), (4, 5)), 0, 0, M_x=40, M_y=-30)
    assert found == pytest.approx(50 / (5**2 / 6))


@pytest.mark.parametrize("end", [False, True])
def test_balanced_welds_have_their_centroid_on_the_load(end):
    L, c, width = 0.9, 0.0553, 0.2
    far = (welds.balanced_length_with_end if end else welds.balanced_length)(L, c, width)
    group = run((0, width), (far, width)) + run((0, 0), (L - far - end * width, 0))
    assert welds.centroid_y(group + run((0, 0), (0, width)) * end) == pytest.approx(c)


def test_a_fillet_carries_its_load_on_the_45_degree_throat():
    P = welds.fillet_strength(0.008, 0.15, 80e6)
    assert pytest.approx(0.008 / 2**0.5 * 0.15 * 80e6, rel=2e-4) == P
    assert welds.fillet_length(P, 0.008, 80e6) == pytest.approx(0.15)
    assert welds.fillet_size(P / 0.15, 80e6) == pytest.approx(0.008)


def test_the_torsion_problem_agrees_with_the_general_solver():
    v = paper_variant(find_sheet("weld-eccentric-torsion")).values
    channel = patterns(v["b"], v["d"])["channel"][0]
    f = welds.eccentric_force_per_length(channel, 0, -v["P"], v["reach"], 0)
    assert welds.fillet_size(f, v["tau_allow"]) == pytest.approx(v["w"])


def test_the_bending_problem_agrees_with_the_general_solver():
    v = paper_variant(find_sheet("weld-eccentric-bending")).values
    group = run((0, 0), (0, v["d"]), (v["b"], v["d"]), (v["b"], 0))
    f = welds.eccentric_force_per_length(group, 0, -v["P"], v["b"] / 2, 0, v["e"])
    assert f / 0.707 == pytest.approx(hypot(v["f_d"], v["f_b"]))


RING_AND_RIB = """
id: ring-and-rib
title: A ring and a rib
topic: welds
given:
  d: {label: Diameter, paper: 100 mm}
  P: {label: Load, paper: 10 kN}
let:
  group: "[welds.circle(d), welds.line(0, -d/2, 0, d/2)]"
text: Pull the group with {{ P }}.
steps:
  - id: f
    ask: Force per length
    formula: welds.worst_force_per_length(group, 0, 0, P)
    unit: N/mm
"""


def test_a_question_can_name_a_group(tmp_path):
    (path := tmp_path / "ring-and-rib.yaml").write_text(RING_AND_RIB)
    assert paper_variant(find_sheet(str(path))).values["f"] == pytest.approx(1e5 / (pi + 1))


def test_the_fatigue_problem_states_the_tables_factors():
    v = paper_variant(find_sheet("weld-static-fatigue")).values
    assert v["K_transverse"] == weld_fatigue.factor("toe of transverse fillet")
    assert v["K_parallel"] == weld_fatigue.factor("end of parallel fillet")


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: welds.throat(0), "above zero"),
        (lambda: welds.line(1, 2, 1, 2), "ends of a weld"),
        (lambda: welds.polar_moment([]), "at least one weld"),
        (lambda: welds.section_modulus(run((0, 0.1), (0.3, 0.1))), "no depth"),
        (lambda: welds.worst_force_per_length(run((0, 0), (3, 4)), 0, 0, M_x=1), "about that line"),
        (lambda: welds.balanced_length(1, 0.3, 0.2), "between the two"),
        (lambda: welds.balanced_length_with_end(0.3, 0.05, 0.2), "too little length"),
        (lambda: weld_fatigue.factor("spot"), "no known weld detail"),
    ],
)
def test_data_out_of_range_are_refused_with_the_cause(call, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        call()
