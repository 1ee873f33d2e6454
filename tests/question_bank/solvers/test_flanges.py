"""Flanges and covers, against equilibrium and geometry."""

import numpy as np
import pytest

from question_bank.solvers import bolts, flanges
from question_bank.solvers.core import OutOfRangeError


@pytest.mark.parametrize("n", [2, 6, 16])
def test_the_studs_together_hold_the_pressure(n):
    p, D, sigma = np.random.default_rng(n).uniform((5e5, 0.05, 4e7), (9e6, 0.6, 1e8), (40, 3)).T
    each = flanges.separating_force(p, D) / n
    expected = bolts.core_diameter(each, sigma)
    assert flanges.stud_core_diameter(p, D, n, sigma) == pytest.approx(expected)


def test_the_separating_force_is_the_pressure_summed_over_rings():
    r = np.linspace(0, 0.15, 50)
    rings = np.trapezoid(2e6 * 2 * np.pi * r, r)
    assert flanges.separating_force(2e6, 0.3) == pytest.approx(rings)


def test_the_pitch_circle_leaves_one_hole_of_metal_beside_the_wall():
    inner_edge = flanges.pitch_circle(0.4, 0.012, 0.019) / 2 - 0.019 / 2
    assert inner_edge - 0.212 == pytest.approx(0.019)


def test_the_pitch_of_many_bolts_is_nearly_their_chord():
    assert flanges.circumferential_pitch(2, 360) == pytest.approx(0.017453, rel=1e-4)


def test_the_tight_pitches_are_fitted_in_millimetres():
    assert flanges.least_tight_pitch(0.025) == pytest.approx(0.1)
    assert flanges.greatest_tight_pitch(0.025) == pytest.approx(0.15)


def test_one_bolt_makes_no_flange():
    with pytest.raises(OutOfRangeError, match="two bolts"):
        flanges.stud_core_diameter(1e6, 0.3, 1, 1e8)
    with pytest.raises(OutOfRangeError, match="two bolts"):
        flanges.circumferential_pitch(0.3, 1)
