"""Bearing life against the Weibull distribution, and bearings as students name them."""

import numpy as np
import pytest

from grading.marking import mark_script
from question_bank.solvers import OutOfRangeError, bearings
from tests.papers import paper


def test_the_rating_needed_gives_back_its_reliability():
    F, x, R, a = (
        np.random.default_rng(1).uniform([500, 5, 0.5, 3], [9e3, 5e3, 0.999, 10 / 3], (200, 4)).T
    )
    assert bearings.reliability(bearings.rating_needed(F, x, R, a), F, x, a) == pytest.approx(R)


def test_nine_in_ten_reach_the_rated_life():
    life = bearings.rated_life(30e3, 4e3)
    assert bearings.reliability(30e3, 4e3, life) == pytest.approx(0.9, abs=0.002)


def test_reliability_is_the_share_of_simulated_bearings_that_survive():
    lives = (25.5 / 2.6) ** 3 * (0.02 + 4.439 * np.random.default_rng(2).weibull(1.483, 200_000))
    assert bearings.reliability(25500, 2600, 900) == pytest.approx(np.mean(lives > 900), abs=0.003)


def test_a_lightly_loaded_bearing_is_certain_to_last():
    assert bearings.reliability(100e3, 100, 1) == 1


@pytest.mark.parametrize("R", [0, 1, 85])
def test_a_reliability_is_a_probability(R):
    with pytest.raises(OutOfRangeError, match="between 0 and 1"):
        bearings.rating_needed(1000, 100, R)


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        *((text, "match") for text in ("6207", "SKF 6207-2RS", "6207ZZ", "02-35", "35mm bore")),
        *(
            (text, "match")
            for text in ("6207 (35 mm)", "6207, 35 x 72 x 17 mm", "25.5 kN", "25500 N")
        ),
        ("6209", "other_size"),
        ("6206", "unsafe"),
        ("30 mm", "unsafe"),
        ("6207 N", "unsafe"),
        ("6210", "oversized"),
        ("6307", "not_standard"),
        ("37 mm", "not_standard"),
    ],
)
def test_a_bearing_is_named_by_designation_bore_or_rating(answer, reason):
    assert mark_script(paper("ball-bearing-selection"), {"C": answer}).steps["C"].reason == reason


@pytest.mark.parametrize("answer", ["6207 or 6208", "6207, 40 mm"])
def test_two_bearings_are_no_answer(answer):
    marks = mark_script(paper("ball-bearing-selection"), {"C": answer})
    assert marks.steps["C"].verdict == "unreadable"
