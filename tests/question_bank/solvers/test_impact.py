"""Impact against the balance of energy."""

import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, impact

W, STIFFNESS, FALL = np.random.default_rng(0).uniform([10, 1e4, 0], [1e4, 1e8, 2], (100, 3)).T


def test_the_work_of_the_weight_is_stored_as_strain_energy():
    delta = impact.factor(FALL, W / STIFFNESS) * W / STIFFNESS
    assert W * (FALL + delta) == pytest.approx(STIFFNESS * delta**2 / 2)
    assert np.all(delta > 0)


def test_a_fall_from_the_drop_height_strains_a_rod_to_the_stress():
    A, L, E, sigma = 6e-4, 3, 200e9, 150e6
    h = impact.drop_height(sigma, W / A, W * L / (A * E))
    assert W * (h + sigma * L / E) == pytest.approx(sigma**2 / (2 * E) * A * L)


def test_impossible_falls_are_refused():
    with pytest.raises(OutOfRangeError, match="twice the static stress"):
        impact.drop_height(19e6, 10e6, 0.001)
    with pytest.raises(OutOfRangeError, match="h to be zero or more"):
        impact.factor(-0.1, 0.001)
