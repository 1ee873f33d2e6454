"""Bolt groups, against equilibrium and the rigid plate that the method assumes."""

import math

import numpy as np
import pytest

from question_bank.sheets import find_sheet, paper_variant
from question_bank.solvers import bolts
from question_bank.solvers.core import OutOfRangeError


@pytest.mark.parametrize("seed", range(20))
def test_any_pattern_carries_its_load_as_a_rigid_plate_on_equal_springs(seed):
    random = np.random.default_rng(seed)
    xs, ys = random.uniform(-0.3, 0.5, (2, random.integers(2, 9))).tolist()
    load = random.uniform(-9000, 9000, 3).tolist()
    equilibrium = np.array(
        [column for x, y in zip(xs, ys, strict=True) for column in ((1, 0, -y), (0, 1, x))]
    ).T
    # Of all the forces in equilibrium, equal springs take those of least strain energy.
    expected = (np.linalg.pinv(equilibrium) @ load).reshape(-1, 2)
    assert np.array(bolts.shear_forces(xs, ys, *load)) == pytest.approx(expected)
    assert bolts.greatest_shear(xs, ys, *load) == pytest.approx(np.hypot(*expected.T).max())


def test_the_textbook_route_agrees_with_the_general_one_on_arrays():
    a, e, P = np.random.default_rng(1).uniform((0.05, 0.1, 1e3), (0.2, 0.5, 2e4), (50, 3)).T
    r = a / math.sqrt(2)
    textbook = bolts.resultant_shear(P / 4, bolts.secondary_shear(P * e, r, [r] * 4), math.pi / 4)
    general = bolts.greatest_shear([e - a / 2, e + a / 2] * 2, [0, 0, a, a], 0, -P)
    assert textbook == pytest.approx(general)


def test_the_shipped_question_agrees_with_the_general_solver():
    general = bolts.greatest_shear([-0.05, 0.05] * 2, [-0.05, -0.05, 0.05, 0.05], 0, -3000, -750)
    assert paper_variant(find_sheet("bolts-eccentric-shear")).values["R"] == pytest.approx(general)


def test_opposite_shears_cancel():
    assert bolts.resultant_shear(0.1 + 0.2, 0.3, math.pi) == pytest.approx(0, abs=1e-7)


@pytest.mark.parametrize("seed", range(10))
def test_the_tensions_of_a_tilting_bracket_balance_its_moment(seed):
    random = np.random.default_rng(seed)
    rows, per_row = random.uniform(0.03, 0.6, random.integers(1, 6)), random.integers(1, 4)
    tensions = bolts.tilting_tension(12000, rows.tolist(), per_row) * rows / rows.max()
    assert per_row * tensions @ rows == pytest.approx(12000)


def test_the_equivalent_tension_is_the_greater_principal_value():
    principal = np.linalg.eigvalsh([[9000, 4000], [4000, 0]]).max()
    assert bolts.equivalent_tension(9000, 4000) == pytest.approx(principal)


def test_the_core_works_at_the_stress_given():
    assert math.pi / 4 * bolts.core_diameter(5000, 80e6) ** 2 * 80e6 == pytest.approx(5000)


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (bolts.greatest_shear, ([0, 1], [0], 0, 1), "both an x and a y"),
        (bolts.greatest_shear, ([], [], 0, 1), "two points"),
        (bolts.greatest_shear, ([0.1] * 3, [0.1] * 3, 0, 1), "two points"),
        (bolts.secondary_shear, (1, 0, [0]), "two points"),
        (bolts.tilting_tension, (1, []), "one row"),
        (bolts.tilting_tension, (1, [0.2, -0.1]), "beyond the tilting edge"),
    ],
)
def test_an_impossible_group_is_refused(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)
