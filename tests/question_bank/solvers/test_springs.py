"""Springs against the torsion of a straight wire, and against their own inverses."""

import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, springs

d, C, n = np.random.default_rng(1).uniform([1e-3, 4, 3], [0.01, 12, 25], (200, 3)).T
G = 80e9


def test_the_rate_is_that_of_the_wire_uncoiled_and_twisted():
    R = C * d / 2
    twist_per_newton = R * (2 * np.pi * R * n) / (G * np.pi * d**4 / 32)
    assert springs.rate(d, 2 * R, n, G) == pytest.approx(1 / (R * twist_per_newton))


def test_design_undoes_analysis():
    K = springs.wahl_factor(C)
    W = springs.load_at_stress(500e6, d, C * d, K)
    assert springs.wire_diameter(W, C, K, 500e6) == pytest.approx(d)
    assert springs.active_turns(W, W / springs.rate(d, C * d, n, G), d, C, G) == pytest.approx(n)


def test_stainless_wire_takes_the_fit_for_its_diameter():
    strengths = springs.tensile_strength("stainless-302", np.array([0.001, 0.004, 0.01]))
    assert strengths / 1e6 == pytest.approx([1867, 2065 / 4**0.263, 2911 / 10**0.478])


def test_the_buckling_rule_is_the_elastic_one_for_steel():
    E, G = 207e9, 79.3e9
    elastic = np.pi * 0.02 / 0.5 * np.sqrt(2 * (E - G) / (2 * G + E))
    assert springs.buckling_length(0.02, 0.5) == pytest.approx(elastic, rel=0.005)


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (springs.tensile_strength, ("music", 0.007), "0.1 mm to 6.5 mm"),
        (springs.shear_yield, ("brass", 0.002), "no known spring wire"),
        (springs.rate, (0.004, 0.003, 10, G), "no bore"),
        (springs.solid_length, (0.002, 10, "hooked"), "no known kind of end"),
    ],
)
def test_out_of_range(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)
