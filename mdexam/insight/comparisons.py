"""Whether a group of students did worse on a question than their other marks predict.

Marks pile up at zero and at full marks, where a t test raises false alarms in small groups. So the
test is Wilcoxon's rank sum, on what is left of each mark after a straight-line fit to the rest of
the student's work. It assumes only that the variants were dealt at random.
"""

import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdexam.insight.item_statistics import Floats

SMALLEST_GROUP = 8
"""A group is tested only if it has this many students, and so have the others."""


class Comparison(NamedTuple):
    size: int
    #: The group's mean share of the marks.
    earned: float
    #: What other students with the same other marks earned.
    expected: float
    #: One-sided, and not yet adjusted for the number of comparisons.
    p: float


class Baseline:
    """One question's shares of the marks, set against the same students' rest scores."""

    def __init__(self, shares: Floats, rest: Floats) -> None:
        known = ~np.isnan(rest)
        # Whoever answered nothing else is taken to be average.
        x = np.where(known, rest - (rest[known].mean() if known.any() else 0), 0)
        slope = float(x @ shares / (x @ x)) if x @ x > 1e-12 else 0
        self._shares = shares
        self._residuals = shares - shares.mean() - slope * x
        self._ranks = _midranks(self._residuals.round(9))

    def compare(self, members: NDArray[np.intp]) -> Comparison | None:
        """Test the students at these positions against the others, if there are enough of each."""
        n, m = len(self._shares), len(members)
        if min(m, n - m) < SMALLEST_GROUP:
            return None
        # With no correction for ties, which would make the normal tail too thin.
        z = (self._ranks[members].sum() + 0.5 - m * (n + 1) / 2) / math.sqrt(
            m * (n - m) * (n + 1) / 12
        )
        earned = float(self._shares[members].mean())
        gap = float(self._residuals[members].mean()) * n / (n - m)  # residuals sum to zero
        return Comparison(m, earned, min(max(earned - gap, 0), 1), NormalDist().cdf(z))


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's adjustment, which bounds the chance of even one false alarm among all the tests.

    >>> holm([0.125, 0.5, 0.0625])
    [0.25, 0.5, 0.1875]
    """
    p = np.array(p_values, dtype=float)
    order = np.argsort(p)
    adjusted = np.empty_like(p)
    adjusted[order] = np.maximum.accumulate(p[order] * np.arange(len(p), 0, -1))
    return [min(float(each), 1) for each in adjusted]


def _midranks(values: Floats) -> Floats:
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    return np.asarray((np.cumsum(counts) - (counts - 1) / 2)[inverse], dtype=np.float64)
