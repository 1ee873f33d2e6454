"""Shafts, against stresses summed over the section and against Mohr's circle."""

import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, shafts, stress


@pytest.mark.parametrize("k", [0, 0.5, 0.9])
def test_the_stresses_sum_to_the_loads(k):
    d, T, M = 0.06, 900, 400
    r = np.linspace(k * d / 2, d / 2, 2001)
    J = np.trapezoid(2 * np.pi * r**3, r)
    tau = shafts.shear_stress(T, d, k)
    assert shafts.polar_moment(d, k * d) == pytest.approx(J)
    assert tau / (d / 2) * J == pytest.approx(T)
    assert shafts.bending_stress(M, d, k) / (d / 2) * J / 2 == pytest.approx(M)
    assert shafts.torque_capacity(tau, d, k) == pytest.approx(T)
    assert shafts.twist(T, 2, 80e9, J) * (d / 2) / 2 == pytest.approx(tau / 80e9)


def test_a_shaft_sized_by_each_theory_just_reaches_its_limit():
    M, T, k = np.random.default_rng(1).uniform([-900, 10, 0], [900, 900, 0.9], (50, 3)).T

    def state(d):
        return shafts.bending_stress(1.5 * abs(M), d, k), 0, shafts.shear_stress(2 * T, d, k)

    by_shear = shafts.diameter(shafts.equivalent_torque(M, T, 1.5, 2), 42e6, k)
    by_normal = shafts.bending_diameter(shafts.equivalent_moment(M, T, 1.5, 2), 56e6, k)
    assert stress.mohr_radius(*state(by_shear)) == pytest.approx(42e6)
    assert stress.major_principal(*state(by_normal)) == pytest.approx(56e6)


@pytest.mark.parametrize(
    "solver",
    [
        shafts.diameter,
        shafts.bending_diameter,
        shafts.shear_stress,
        shafts.bending_stress,
        shafts.torque_capacity,
        lambda d, _, k: shafts.polar_moment(d, k * d),
    ],
)
def test_a_bore_as_large_as_the_shaft_is_refused(solver):
    with pytest.raises(OutOfRangeError, match="bore"):
        solver(5, 5, 1)
