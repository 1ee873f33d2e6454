from statistics import NormalDist

import numpy as np
import pytest
import sympy

from question_bank.solvers import OutOfRangeError, fatigue
from question_bank.solvers.tables.fatigue_factors import RELIABILITY_FACTORS

MPA, KSI = 1e6, 6.894757e6


def stresses():
    bounds = ((10, 300), (0, 400), (100, 300), (600, 1400))
    random = np.random.default_rng(1)
    return [random.uniform(*each, 200) * MPA for each in bounds]


def test_each_factor_of_safety_scales_the_stresses_onto_its_line():
    a, m, S_e, S_ut = stresses()
    S_y = 0.7 * S_ut
    for n, strength, power in (
        (fatigue.soderberg(a, m, S_e, S_y), S_y, 1),
        (fatigue.goodman(a, m, S_e, S_ut), S_ut, 1),
        (fatigue.gerber(a, m, S_e, S_ut), S_ut, 2),
    ):
        assert n * a / S_e + (n * m / strength) ** power == pytest.approx(1)


def test_gerber_holds_for_a_steady_or_a_reversed_stress_and_on_symbols():
    assert fatigue.gerber(0, 200, 100, 600) == pytest.approx(3)
    assert fatigue.gerber(50, 0, 100, 600) == pytest.approx(2)
    a, m, S_e, S_ut = sympy.symbols("a m S_e S_ut", positive=True)
    assert fatigue.gerber(a, m, S_e, S_ut).subs(m, 0) == S_e / a


def test_the_reversed_stress_is_the_limit_that_leaves_no_margin():
    a, m, _, S_ut = stresses()
    assert fatigue.gerber(a, m, fatigue.reversed_by_gerber(a, m, S_ut), S_ut) == pytest.approx(1)
    assert fatigue.goodman(a, m, fatigue.reversed_by_goodman(a, m, S_ut), S_ut) == pytest.approx(1)


def test_the_s_n_line_is_straight_on_logarithmic_axes():
    N = np.geomspace(1001, 999_000, 20)
    S = 10 ** np.interp(np.log10(N), [3, 6], np.log10([800 * MPA, 230 * MPA]))
    assert fatigue.strength_at(N, 1000 * MPA, 230 * MPA, 0.8) == pytest.approx(S)
    assert fatigue.life(S, 1000 * MPA, 230 * MPA, 0.8) == pytest.approx(N)
    assert fatigue.strength_at(1e8, 1000 * MPA, 230 * MPA, 0.8) == 230 * MPA


@pytest.mark.parametrize(
    ("finish", "a", "b"),
    [("ground", 1.34, -0.085), ("machined", 2.7, -0.265), ("hot-rolled", 14.4, -0.718)],
)
def test_surface_factors_agree_with_the_fits_in_ksi(finish, a, b):
    assert fatigue.surface_factor(90 * KSI, finish) == pytest.approx(a * 90**b, rel=0.005)


def test_size_factors_agree_with_the_fits_in_inches():
    expected = [0.879, 0.91 * 4**-0.157]
    assert fatigue.size_factor(np.array([0.0254, 0.1016])) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("R", RELIABILITY_FACTORS)
def test_reliability_factors_follow_the_normal_distribution(R):
    expected = 1 - 0.08 * NormalDist().inv_cdf(R)
    assert fatigue.reliability_factor(R) == pytest.approx(expected, abs=6e-4)


def test_the_endurance_limit_stops_rising_at_1400_mpa():
    assert fatigue.endurance_limit(1800 * MPA, 0.5, 0.8) == pytest.approx(280 * MPA)


def test_the_strength_fraction_agrees_with_its_quadratic_fit():
    S = np.linspace(500, 1400, 10)
    fit = 1.06 - 4.1e-4 * S + 1.5e-7 * S**2
    assert fatigue.strength_fraction(S * MPA) == pytest.approx(fit, abs=0.012)
    assert fatigue.strength_fraction(350 * MPA) == 0.9


@pytest.mark.parametrize("loading", ["bending", "torsion"])
def test_notch_sensitivity_rises_towards_one_with_strength_and_radius(loading):
    S_ut, r = np.meshgrid(np.linspace(350, 1700, 20) * MPA, np.linspace(1e-4, 1e-2, 20))
    q = fatigue.notch_sensitivity(S_ut, r, loading)
    assert ((q > 0) & (q <= 1)).all()
    assert (np.diff(q, axis=0) >= 0).all()
    assert (np.diff(q, axis=1) >= 0).all()


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (fatigue.size_factor, (0.3,), "254 mm"),
        (fatigue.surface_factor, (500 * MPA, "rusty"), "no known finish"),
        (fatigue.reliability_factor, (0.8,), "not in the table"),
        (fatigue.notch_sensitivity, (200 * MPA, 0.001, "axial"), "340 to 1700"),
        (fatigue.notch_factor, (2, 1.1), "at most 1"),
        (fatigue.gerber, (0, 0, 1, 2), "no stress"),
        (fatigue.reversed_by_gerber, (1, 3, 2), "below the ultimate"),
        (fatigue.life, (100, 1000, 200, 0.8), "infinite"),
        (fatigue.life, (900, 1000, 200, 0.8), "1,000 cycles"),
    ],
)
def test_values_out_of_range_are_refused(function, arguments, message):
    with pytest.raises(OutOfRangeError, match=message):
        function(*arguments)
