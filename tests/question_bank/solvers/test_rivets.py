"""Riveted joints, by substitution back and against the handbook's rows."""

import numpy as np
import pytest

from question_bank.solvers import rivets
from question_bank.solvers.core import OutOfRangeError
from question_bank.solvers.tables.boiler_rivets import RIVET_HOLES, RIVETS


@pytest.mark.parametrize("planes", [1, 1.875, 2])
@pytest.mark.parametrize("n", [1, 2, 3])
def test_a_balanced_joint_fails_in_all_three_ways_at_once(n, planes):
    low, high = (0.005, 70e6, 50e6, 100e6), (0.02, 120e6, 90e6, 180e6)
    t, sigma_t, tau, sigma_c = np.random.default_rng(n).uniform(low, high, (40, 4)).T
    d = rivets.balanced_diameter(t, tau, sigma_c, planes)
    P_s = rivets.shearing_strength(n, d, tau, planes)
    p = rivets.balanced_pitch(P_s, d, t, sigma_t)
    P_t, P_c = rivets.tearing_strength(p, d, t, sigma_t), rivets.crushing_strength(n, d, t, sigma_c)
    assert P_t == pytest.approx(P_s)
    assert P_c == pytest.approx(P_s)
    closed_form = n * sigma_c / (n * sigma_c + sigma_t)
    assert rivets.efficiency(P_t, P_s, P_c, p, t, sigma_t) == pytest.approx(closed_form)


@pytest.mark.parametrize("strengths", [(4e4, 5e4, 6e4), (5e4, 4e4, 6e4), (6e4, 5e4, 4e4)])
def test_the_weakest_way_sets_the_efficiency(strengths):
    assert rivets.efficiency(*strengths, 0.08, 0.01, 100e6) == pytest.approx(0.5)


def test_unwins_rule_is_in_millimetres():
    assert rivets.unwin_diameter(0.009) == pytest.approx(0.018)
    assert rivets.unwin_diameter(0.012, 6.07) == pytest.approx(0.0210271, rel=1e-5)


@pytest.mark.parametrize(
    ("n", "joint", "pitch"),
    [(1, "lap", 54.38), (3, "single-strap", 81.78), (5, "double-strap", 101.28)],
)
def test_the_greatest_pitch_of_a_ten_millimetre_plate(n, joint, pitch):
    assert rivets.greatest_pitch(0.01, n, joint) == pytest.approx(pitch / 1000)


def test_every_rivet_has_a_standard_hole_one_to_two_millimetres_larger():
    for rivet in RIVETS.sizes:
        hole = rivets.hole_diameter(rivet.value)
        assert RIVET_HOLES.find(hole)
        assert 0.99e-3 < hole - rivet.value < 2.01e-3


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (rivets.unwin_diameter, (0.006,), "8 mm and more"),
        (rivets.hole_diameter, (0.025,), "not a standard rivet"),
        (rivets.tearing_strength, (0.02, 0.023, 0.01, 80e6), "greater than the hole"),
        (rivets.shearing_strength, (2, 0.02, 60e6, 3), "single or double"),
        (rivets.greatest_pitch, (0.01, 4, "single-strap"), "1 to 3"),
        (rivets.greatest_pitch, (0.01, 2, "welded"), "no known joint"),
    ],
)
def test_a_joint_outside_the_rules_is_refused(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)
