"""Cylinders, against equilibrium, their boundary conditions and each other."""

import numpy as np
import pytest

from question_bank.solvers import cylinders
from question_bank.solvers.core import OutOfRangeError


@pytest.mark.parametrize("seed", range(10))
def test_lames_stresses_balance_the_pressures(seed):
    wall = np.random.default_rng(seed).uniform((0.02, 0.06, 1e6, 0), (0.05, 0.15, 9e7, 4e7))
    r_i, r_o, p_i, p_o = wall
    r = np.linspace(r_i, r_o, 4001)
    hoop, radial = cylinders.lame_hoop_stress(r, *wall), cylinders.lame_radial_stress(r, *wall)
    assert radial[[0, -1]] == pytest.approx([-p_i, -p_o])
    assert np.trapezoid(hoop, r) == pytest.approx(p_i * r_i - p_o * r_o, rel=1e-5)
    # Plane sections stay plane only if this sum is the same at every radius.
    assert hoop + radial == pytest.approx(2 * cylinders.lame_axial_stress(*wall))


def test_a_thick_wall_works_at_the_stress_that_it_was_sized_for():
    p, D, limit = np.random.default_rng(2).uniform((1e6, 0.02, 2e7), (1.9e7, 0.4, 9e7), (50, 3)).T
    r = D / 2
    brittle = r + cylinders.thick_wall(p, D, limit)
    ductile = r + cylinders.thick_wall_by_shear(p, D, limit)
    assert cylinders.lame_hoop_stress(r, r, brittle, p) == pytest.approx(limit)
    assert (cylinders.lame_hoop_stress(r, r, ductile, p) + p) / 2 == pytest.approx(limit)


def test_a_thin_wall_is_the_limit_of_a_thick_one():
    assert [
        cylinders.hoop_stress(1e5, 2, 0.001),
        cylinders.longitudinal_stress(1e5, 2, 0.001),
        cylinders.thin_wall(1e5, 2, 1e8),
    ] == pytest.approx(
        [
            cylinders.lame_hoop_stress(1, 1, 1.001, 1e5),
            cylinders.lame_axial_stress(1, 1.001, 1e5),
            cylinders.thick_wall(1e5, 2, 1e8),
        ],
        rel=0.001,
    )


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (cylinders.hoop_stress, (1e6, 0.05, 0.01), "is thick"),
        (cylinders.longitudinal_stress, (1e6, 0.05, 0.01), "is thick"),
        (cylinders.thin_wall, (7e6, 0.05, 20e6), "is thick"),
        (cylinders.thin_wall, (1e6, 1, 90e6, 75), "efficiency"),
        (cylinders.thick_wall, (20e6, 0.05, 20e6), "no wall"),
        (cylinders.thick_wall_by_shear, (30e6, 0.05, 20e6), "no wall"),
        (cylinders.lame_hoop_stress, (0.2, 0.05, 0.1, 1e6), "within the wall"),
        (cylinders.lame_radial_stress, (0.1, 0.1, 0.05, 1e6), "outside radius"),
    ],
)
def test_a_wall_outside_the_theory_is_refused(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)
