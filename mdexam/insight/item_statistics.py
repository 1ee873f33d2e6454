"""Classical test theory on plain arrays.

A table of marks has a row for each student and a column for each question. NaN stands for a
question that the student did not choose, which is not a zero.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

FEWEST_STUDENTS = 5
"""With fewer, no correlation or reliability is given."""

_FLAT = 1e-9  # a spread that is only rounding error


class Distribution(NamedTuple):
    mean: float
    deviation: float | None
    lowest: float
    median: float
    highest: float
    #: How many lie in each tenth of the maximum. A boundary goes up, and full marks to the last.
    tenths: list[int]


class Reliability(NamedTuple):
    alpha: float
    #: The standard error of measurement, in marks.
    standard_error: float
    #: How many separate scores make the total.
    components: int


def distribution(scores: Floats, maximum: float) -> Distribution:
    """Of one score or more, out of a maximum above zero."""
    tenths = np.clip(np.floor(10 * scores / maximum + _FLAT), 0, 9).astype(int)
    return Distribution(
        float(scores.mean()),
        float(scores.std(ddof=1)) if len(scores) > 1 else None,
        float(scores.min()),
        float(np.median(scores)),
        float(scores.max()),
        np.bincount(tenths, minlength=10).tolist(),
    )


def facility(marks: Floats, maximum: float) -> float | None:
    """The mean share earned by those who answered.

    >>> facility(np.array([4, np.nan, 2]), 4)
    0.75
    """
    answered = marks[~np.isnan(marks)]
    return float(answered.mean() / maximum) if len(answered) else None


def rest_scores(marks: Floats, maxima: Floats) -> Floats:
    """For each student and question, how they did on the other questions that they answered.

    That is their marks above each question's mean, as a share of those questions' maxima, so that
    choosing easier questions, or more of them, does not pass for ability. NaN if there are none.
    """
    answered = ~np.isnan(marks)
    means = np.nansum(marks, axis=0) / np.maximum(answered.sum(axis=0), 1)
    above, offered = np.where(answered, marks - means, 0), answered * maxima
    others = offered.sum(axis=1, keepdims=True) - offered
    rest = np.full(marks.shape, np.nan)
    np.divide(above.sum(axis=1, keepdims=True) - above, others, out=rest, where=others > _FLAT)
    return rest


def discrimination(marks: Floats, rest: Floats) -> float | None:
    """Pearson's r of a question's marks with its `rest_scores`.

    Where everyone answers everything, this is the usual corrected item-total correlation.
    """
    both = ~np.isnan(marks + rest)
    x, y = marks[both], rest[both]
    if len(x) < FEWEST_STUDENTS or min(x.std(), y.std()) < _FLAT:
        return None
    return float(np.corrcoef(x, y)[0, 1])


def counted_answers(marks: Floats, count: int) -> Floats:
    """Each student's best `count` answers, in the paper's order. One that is lacking is a zero.

    Put in order of merit instead, the columns would agree by construction and inflate alpha.

    >>> counted_answers(np.array([[3, 1, 5], [np.nan, 2, np.nan]]), 2).tolist()
    [[3.0, 5.0], [0.0, 2.0]]
    """
    best = np.argsort(-marks, axis=1, kind="stable")[:, :count]  # NaN sorts last
    return np.nan_to_num(np.take_along_axis(marks, np.sort(best, axis=1), axis=1))


def reliability(components: Sequence[Floats]) -> Reliability | None:
    """Cronbach's α = k/(k − 1) · (1 − Σσᵢ²/σ²) of k scores that everyone has, and σ√(1 − α)."""
    k = len(components)
    if k < 2 or len(components[0]) < FEWEST_STUDENTS:
        return None
    table = np.column_stack(components)
    variance = float(table.sum(axis=1).var(ddof=1))
    if variance < _FLAT:
        return None
    alpha = k / (k - 1) * (1 - float(table.var(axis=0, ddof=1).sum()) / variance)
    # A reliability lies from 0 to 1, though its estimate may not.
    return Reliability(alpha, math.sqrt(variance * (1 - min(max(alpha, 0), 1))), k)
