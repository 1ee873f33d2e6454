"""Belts against the geometry of their tangents, and against equilibrium."""

import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, belts

# At the closest spacing the series for the length falls short by 0.148 %, its stated limit.
D_1, D_2, SPACING = np.random.default_rng(1).uniform([0.1, 0.1, 1], [1, 1, 4], (200, 3)).T


def test_an_open_belt_is_two_arcs_and_two_tangents():
    C = SPACING * np.maximum(D_1, D_2)
    arcs = (belts.open_wrap(D_1, D_2, C) * D_1 + belts.open_wrap(D_2, D_1, C) * D_2) / 2
    tangents = np.sqrt(4 * C**2 - (D_2 - D_1) ** 2)
    assert belts.open_length(D_1, D_2, C) == pytest.approx(arcs + tangents, rel=0.0015)


def test_a_crossed_belt_is_two_arcs_and_two_tangents():
    C = SPACING * (D_1 + D_2)
    arcs = belts.crossed_wrap(D_1, D_2, C) * (D_1 + D_2) / 2
    tangents = np.sqrt(4 * C**2 - (D_1 + D_2) ** 2)
    assert belts.crossed_length(D_1, D_2, C) == pytest.approx(arcs + tangents, rel=0.0015)


def test_the_tensions_carry_the_power_and_use_up_the_stress():
    P, v, R, ratio = 9000, 18, 0.2, belts.tension_ratio(0.3, 2.9)
    T_1 = belts.tight_tension(P, v, ratio)
    assert (T_1 - belts.slack_tension(P * R / v, R, ratio)) * v == pytest.approx(P)
    A = belts.section_area(T_1, 3e6, 1100, v)
    assert (T_1 + belts.centrifugal_tension(1100, A, v)) / A == pytest.approx(3e6)


@pytest.mark.parametrize(
    "solver", [belts.open_wrap, belts.crossed_wrap, belts.open_length, belts.crossed_length]
)
def test_pulleys_may_not_touch(solver):
    with pytest.raises(OutOfRangeError, match="too large"):
        solver(0.2, 0.6, 0.39)


def test_a_belt_can_run_too_fast_to_carry_anything():
    with pytest.raises(OutOfRangeError, match="centrifugal"):
        belts.section_area(1000, 2e6, 1500, 40)
