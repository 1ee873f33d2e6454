"""Beams, against closed forms and against free bodies summed strip by strip."""

import numpy as np
import pytest
import sympy

from question_bank.solvers import OutOfRangeError, beams


def random_loading(rng):
    """Loads on a beam from 0 to 10, and the same as upward forces and clockwise couples."""
    (a, b, c), (W, P, C, w_1, w_2) = rng.uniform(0, 10, 3), rng.uniform(-100, 100, 5)
    start, end = np.sort(rng.uniform(0, 10, 2))
    loads = [
        beams.point_load(W, a),
        beams.point_load(P, b),
        beams.couple(C, c),
        beams.tapered_load(w_1, w_2, start, end),
        beams.spread_load(20, start, end),
    ]
    share = (np.arange(20_000) + 0.5) / 20_000
    strips = (20 + w_1 + (w_2 - w_1) * share) * (end - start) / 20_000
    return loads, -np.r_[W, P, strips], np.r_[a, b, start + (end - start) * share], (C, c)


@pytest.mark.parametrize("seed", range(20))
def test_every_free_body_is_in_equilibrium(seed):
    rng = np.random.default_rng(seed)
    loads, forces, places, (C, c) = random_loading(rng)
    a, b = rng.uniform(0, 4), rng.uniform(6, 10)
    forces = np.r_[forces, beams.reaction(loads, a, b), beams.reaction(loads, b, a)]
    places = np.r_[places, a, b]
    assert (forces.sum(), forces @ places) == pytest.approx((0, C), abs=1e-3)
    beam = beams.simply_supported(loads, a, b)
    for x in rng.uniform(0, 10, 5):
        left = places < x
        assert beams.shear(beam, x) == pytest.approx(forces[left].sum(), abs=0.05)
        expected = forces[left] @ (x - places[left]) + C * (c < x)
        assert beams.moment(beam, x) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("seed", range(20))
def test_the_largest_moments_match_a_fine_search(seed):
    rng = np.random.default_rng(seed)
    vertical = beams.simply_supported(random_loading(rng)[0], 1, 9)
    horizontal = beams.cantilever(random_loading(rng)[0], 10 * (seed % 2))
    other = beams.simply_supported(random_loading(rng)[0], 1, 9)
    x = np.linspace(0, 10, 100_001)
    for beam in (vertical, horizontal):
        assert beams.largest_moment(beam) == pytest.approx(abs(beams.moment(beam, x)).max(), 1e-3)
        assert (beams.shear(beam, 11), beams.moment(beam, 11)) == pytest.approx((0, 0), abs=1e-6)
    searched = np.hypot(beams.moment(vertical, x), beams.moment(other, x)).max()
    assert beams.largest_resultant_moment(vertical, other) == pytest.approx(searched, 1e-3)


@pytest.mark.parametrize(
    ("beam", "expected"),
    [
        (beams.simply_supported([beams.tapered_load(0, 5, 0, 6)], 0, 6), 5 * 36 / (9 * 3**0.5)),
        (beams.simply_supported([beams.spread_load(5, 0, 3)], 0, 6), 9 * 5 * 36 / 128),
        (beams.simply_supported([beams.couple(12, 4)], 0, 6), 12 * 4 / 6),
        (beams.cantilever([beams.spread_load(5, 0, 6)], 6), 5 * 36 / 2),
    ],
)
def test_the_largest_moment_matches_the_closed_form(beam, expected):
    assert beams.largest_moment(beam) == pytest.approx(expected)


@pytest.mark.parametrize("x", [0, 1, 2, 4.5, 6])
def test_the_moment_from_one_load_matches_the_general_beam(x):
    beam = beams.simply_supported([beams.point_load(70, 2)], 0, 6)
    assert beams.span_moment(70, 2, 6, x) == pytest.approx(beams.moment(beam, x))


def test_many_beams_are_solved_at_once():
    L = np.array([2.0, 4.0])
    beam = beams.simply_supported([beams.spread_load(8, 0, L)], 0, L)
    assert beams.largest_moment(beam) == pytest.approx(L**2)


def test_a_reaction_is_found_in_symbols():
    W, a, L = sympy.symbols("W a L", positive=True)
    assert sympy.cancel(beams.reaction([beams.point_load(W, a)], L, 0) - W * a / L) == 0


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (beams.simply_supported, ([], 1, 1), "apart"),
        (beams.spread_load, (5, 2, 1), "right of its start"),
        (beams.tapered_load, (5, 6, 2, 2), "right of its start"),
        (beams.span_moment, (5, 7, 6, 1), "between the supports"),
    ],
)
def test_an_impossible_beam_is_refused(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)
