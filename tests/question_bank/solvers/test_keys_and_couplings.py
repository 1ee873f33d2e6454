"""Keys and couplings: each stress, on its area and at its radius, gives the torque back."""

import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, couplings, keys

T, d, w, h, LENGTH = (
    np.random.default_rng(2)
    .uniform([100, 0.03, 0.008, 0.006, 0.04], [4000, 0.1, 0.02, 0.02, 0.15], (50, 5))
    .T
)


def test_a_key_balances_the_torque():
    tau, sigma = keys.shear_stress(T, d, w, LENGTH), keys.crushing_stress(T, d, h, LENGTH)
    assert tau * (w * LENGTH) * (d / 2) == pytest.approx(T)
    assert sigma * (h / 2 * LENGTH) * (d / 2) == pytest.approx(T)
    assert keys.shear_capacity(tau, d, w, LENGTH) == pytest.approx(T)
    assert keys.crushing_capacity(sigma, d, h, LENGTH) == pytest.approx(T)
    assert keys.height(T, d, LENGTH, sigma) == pytest.approx(h)


def test_the_shortest_key_just_reaches_one_limit():
    least = keys.length(T, d, w, h, 56e6, 112e6)
    used = keys.shear_stress(T, d, w, least) / 56e6, keys.crushing_stress(T, d, h, least) / 112e6
    assert np.maximum(*used) == pytest.approx(1)


def test_a_coupling_balances_the_torque():
    D, t = 3 * d, d / 2
    d_b = couplings.bolt_diameter(T, 6, D, 80e6)
    force = couplings.bolt_force(T, 6, D)
    assert 6 * force * D / 2 == pytest.approx(T)
    assert 80e6 * np.pi * d_b**2 / 4 == pytest.approx(force)
    assert couplings.bolt_crushing_stress(T, 6, D, d_b, t) * d_b * t == pytest.approx(force)
    assert couplings.flange_shear_stress(T, 2 * d, t) * (2 * np.pi * d * t) * d == pytest.approx(T)


@pytest.mark.parametrize(("width", "depth"), [(40, 5), (10, 20)])
def test_a_keyway_too_large_for_its_shaft_is_refused(width, depth):
    with pytest.raises(OutOfRangeError, match="too large"):
        keys.strength_factor(40, width, depth)
