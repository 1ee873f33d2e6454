"""The Lewis equation by substitution, and the choices of a gear designer."""

import numpy as np
import pytest

from grading.marking import mark_script
from question_bank.solvers import OutOfRangeError, gears
from tests.papers import paper


@pytest.mark.parametrize("form", ["20-full-depth", "14.5-full-depth"])
def test_the_module_comes_back_from_the_load_that_it_carries(form):
    m, z, sigma, k = (
        np.random.default_rng(1).uniform([1e-3, 12, 3e7, 8], [0.03, 300, 3e8, 14], (200, 4)).T
    )
    W_t = gears.beam_strength(sigma, k * m, m, gears.form_factor(z, form))
    assert gears.lewis_module(W_t, sigma, m * z, k, form) == pytest.approx(m)


@pytest.mark.parametrize(("hours", "factor"), [(1, 1.25), (3, 1.25), (8, 1.54), (24, 1.8)])
def test_longer_days_take_larger_service_factors(hours, factor):
    assert gears.service_factor("medium-shock", hours * 3600) == factor


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (gears.lewis_module, (1e6, 40e6, 0.1, 10), "no module"),
        (gears.form_factor, (5,), "too few teeth"),
        (gears.form_factor, (20, "cycloidal"), "no known form"),
        (gears.service_factor, ("steady", 25 * 3600), "24 hours"),
    ],
)
def test_out_of_range(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)


@pytest.mark.parametrize(("m", "z_p"), [(7, 35), (7, 36), (8, 31), (8, 32), (10, 25)])
def test_each_sound_design_is_correct(m, z_p):
    answers = {"m": f"{m} mm", "b": f"{10 * m} mm", "z_p": str(z_p), "z_g": str(3 * z_p)}
    marks = mark_script(paper("spur-gear-lewis"), answers).steps
    assert {marks[name].verdict for name in answers} == {"correct"}
