"""Flywheels against kinetic energy and the geometry of a ring."""

import math

import numpy as np
import pytest

from question_bank.sheets import draw_variants, find_sheet
from question_bank.solvers import OutOfRangeError, flywheels


@pytest.mark.parametrize("count", range(2, 10))
def test_the_fluctuation_is_the_largest_sum_of_neighbouring_loops(count):
    loops = np.random.default_rng(count).uniform(-500, 500, (count, 30))
    loops -= loops.mean(axis=0)
    runs = [abs(loops[start:end].sum(axis=0)) for end in range(count + 1) for start in range(end)]
    assert flywheels.fluctuation(list(loops)) == pytest.approx(np.max(runs, axis=0))


def test_the_rim_stores_the_energy_between_its_extreme_speeds():
    low, high = [50, 0.3, 60, 0.005], [900, 0.9, 200, 0.2]
    dE, R, omega, C_s = np.random.default_rng(0).uniform(low, high, (50, 4)).T
    I = flywheels.rim_mass(dE, R, omega, C_s) * R**2
    fastest, slowest = omega * (1 + C_s / 2), omega * (1 - C_s / 2)
    assert I * (fastest**2 - slowest**2) / 2 == pytest.approx(dE)
    assert flywheels.inertia(dE, omega, C_s) == pytest.approx(I)
    assert flywheels.speed_fluctuation(dE, I, omega) == pytest.approx(C_s)


def test_a_ring_of_that_thickness_has_the_mass():
    t = flywheels.rim_thickness(120, 0.8, 7200, 1.5)
    assert 7200 * math.pi / 4 * ((0.8 + t) ** 2 - (0.8 - t) ** 2) * 1.5 * t == pytest.approx(120)


def test_the_hoop_stress_holds_half_the_rim_on_its_path():
    rho, R, omega = 7200, 0.4, 70
    mass, centroid = rho * math.pi * R, 2 * R / math.pi
    assert 2 * flywheels.hoop_stress(rho, R, omega) == pytest.approx(mass * omega**2 * centroid)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: flywheels.fluctuation([300, -200]), "must cancel"),
        (lambda: flywheels.fluctuation([0]), "two loops"),
        (lambda: flywheels.rim_mass(100, 0.5, 50, 3), "would stop"),
        (lambda: flywheels.speed_fluctuation(1000, 1, 10), "would stop"),
        (lambda: flywheels.rim_thickness(900, 0.1, 7200, 2), "thicker"),
    ],
)
def test_impossible_flywheels_are_refused(call, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        call()


def test_the_areas_of_every_variant_cancel_and_give_its_fluctuation():
    for variant in draw_variants(find_sheet("flywheel-rim"), 100):
        areas = [variant.data[f"a_{index}"].number for index in range(1, 7)]
        assert sum(areas) == 0
        assert np.sign(areas).tolist() == [1, -1] * 3
        assert variant.values["area"] * 1e6 == pytest.approx(flywheels.fluctuation(areas))
