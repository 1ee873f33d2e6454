import itertools
import math
import statistics

import numpy as np
import pytest

from mdexam.insight import item_statistics as stats
from mdexam.insight.comparisons import Baseline, holm

# Totals 3, 2, 1, 0, 3 have variance 1.7, and the columns 0.2, 0.3 and 0.3.
WORKED = np.array([[1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 0, 0], [1, 1, 1]], dtype=float)


def a_class(seed, students=60, questions=5):
    random = np.random.default_rng(seed)
    maxima = random.integers(2, 12, questions).astype(float)
    shares = random.normal(0.6, 0.2, (students, 1)) + random.normal(0, 0.2, (students, questions))
    return np.round(shares.clip(0, 1) * maxima), maxima


def test_a_worked_example():
    alpha, error, components = stats.reliability(list(WORKED.T))
    assert (alpha, components) == (pytest.approx(27 / 34), 3)  # 3/2 × (1 − 0.8/1.7)
    assert error == pytest.approx(math.sqrt(0.35))  # 1.7 × 7/34
    assert stats.facility(WORKED[:, 0], 1) == 0.8
    # The rest is 2, 1, 0, 0, 2: Sxy = 1, Sxx = 0.8 and Syy = 4.
    rest = stats.rest_scores(WORKED, np.ones(3))
    assert stats.discrimination(WORKED[:, 0], rest[:, 0]) == pytest.approx(1 / math.sqrt(3.2))


@pytest.mark.parametrize("seed", range(5))
def test_the_figures_agree_with_the_standard_library(seed):
    marks, maxima = a_class(seed)
    columns, totals = marks.T.tolist(), marks.sum(axis=1).tolist()
    rest = stats.rest_scores(marks, maxima)
    for at, column in enumerate(columns):
        others = [total - mark for total, mark in zip(totals, column, strict=True)]
        found = stats.discrimination(marks[:, at], rest[:, at])
        assert found == pytest.approx(statistics.correlation(column, others))
    # By the other formula: k² times the mean covariance, over the total's variance.
    c = statistics.mean(statistics.covariance(*pair) for pair in itertools.combinations(columns, 2))
    alpha = stats.reliability(list(marks.T)).alpha
    assert alpha == pytest.approx(25 * c / statistics.variance(totals))
    scores = stats.distribution(np.array(totals), maxima.sum())
    assert scores[:5] == pytest.approx(
        [f(totals) for f in (statistics.mean, statistics.stdev, min, statistics.median, max)]
    )


def test_a_score_on_a_boundary_goes_up():
    tenths = stats.distribution(np.array([0, 0.29, 0.3, 2.1, 3]), 3).tenths
    assert tenths == [2, 1, 0, 0, 0, 0, 0, 1, 0, 1]


def test_choosing_an_easy_question_does_not_pass_for_ability():
    # Those who did well on the first chose the easy second. Within each choice it tells nothing.
    rows = [[first, 9 + d, np.nan] for first in (7, 9) for d in (-1, 1)]
    rows += [[first, np.nan, 2 + d] for first in (1, 3) for d in (-1, 1)]
    marks = np.array(rows)
    rest = stats.rest_scores(marks, np.full(3, 10.0))
    assert stats.discrimination(marks[:, 0], rest[:, 0]) == pytest.approx(0)


def test_choice_does_not_make_noise_look_reliable():
    random = np.random.default_rng(0)
    marks = random.uniform(0, 10, (4000, 5))
    marks[random.permuted(np.tile([True, True, False, False, False], (4000, 1)), axis=1)] = np.nan
    counted = stats.counted_answers(marks, 3)
    assert counted.sum(axis=1) == pytest.approx(np.nansum(marks, axis=1))
    assert abs(stats.reliability(list(counted.T)).alpha) < 0.06


def test_too_little_data_gives_no_figure():
    alike = np.full(6, 0.1)
    assert stats.discrimination(alike, np.arange(6.0)) is None
    assert stats.discrimination(np.arange(4.0), np.arange(4.0)) is None
    assert stats.facility(np.full(3, np.nan), 1) is None
    assert stats.reliability([alike, alike]) is None
    assert stats.reliability([np.arange(6.0)]) is None
    assert Baseline(np.arange(20) / 20, np.zeros(20)).compare(np.arange(7)) is None


def test_the_rank_test_is_close_to_the_exact_one():
    members = [0, 1, 2, 4, 5, 8, 9, 12]
    sums = [sum(each) for each in itertools.combinations(range(16), 8)]
    exact = statistics.mean(each <= sum(members) for each in sums)
    found = Baseline(np.arange(16) / 16, np.full(16, np.nan)).compare(np.array(members))
    assert found.p == pytest.approx(exact, abs=0.002)
    assert (found.earned, found.expected) == pytest.approx((41 / 128, 79 / 128))


def test_weak_students_do_not_make_a_variant_hard():
    random = np.random.default_rng(1)
    ability = np.sort(random.uniform(0.2, 0.8, 200))
    found = Baseline(ability + random.normal(0, 0.05, 200), ability).compare(np.arange(40))
    assert found.p > 0.05
    assert found.earned == pytest.approx(found.expected, abs=0.02)


@pytest.mark.parametrize("facility", [0.5, 0.95])
def test_fair_variants_seldom_raise_an_alarm(facility):
    random, alarms = np.random.default_rng(2), 0
    for _ in range(200):
        baseline = Baseline((random.random(100) < facility) * 1.0, random.normal(size=100))
        groups = [*random.permutation(100).reshape(10, 10), *random.permutation(100).reshape(2, 50)]
        alarms += min(holm([baseline.compare(group).p for group in groups])) <= 0.05
    assert alarms <= 16  # 5 % of 200, and two standard deviations
