"""Rolling bearings: life, rating and reliability.

A life x is a multiple of the rating life, a million revolutions. The exponent a is 3 for balls and
10/3 for rollers. Lives follow the Weibull distribution of `tables.ball_bearings`.
"""

from question_bank.maths.functions import exp, ln, maximum, pi
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Force, Positive, Ratio, Speed, Time
from question_bank.solvers.tables.ball_bearings import (
    RATING_LIFE,
    WEIBULL_B,
    WEIBULL_THETA,
    WEIBULL_X0,
)


@solver
def life_multiple(life: Positive[Time], omega: Positive[Speed]) -> Ratio:
    """x = t ω / (2π · 10⁶): a running time, in millions of revolutions.

    >>> round(life_multiple(35040 * 3600, 10 * pi), 2)
    630.72
    """
    return life * omega / (2 * pi * RATING_LIFE)


@solver
def rated_life(C: Positive[Force], F: Positive[Force], a: Positive[Ratio] = 3) -> Ratio:
    """x₁₀ = (C/F)ᵃ: the life that nine in ten bearings of rating C reach under a load F.

    >>> rated_life(20000, 2000)
    1000.0
    """
    return (C / F) ** a  # type: ignore[no-any-return]


@solver
def life_factor(R: Ratio) -> Ratio:
    """x₀ + (θ − x₀) (ln 1/R)^(1/b): the life at a reliability R over the rated life. 0 < R < 1.

    >>> round(life_factor(0.99), 3)
    0.22
    """
    require((R > 0) & (R < 1), "a reliability must lie between 0 and 1")
    spread: float = ln(1 / R) ** (1 / WEIBULL_B)
    return WEIBULL_X0 + (WEIBULL_THETA - WEIBULL_X0) * spread


@solver
def rating_needed(
    F: Positive[Force], x: Positive[Ratio], R: Ratio, a: Positive[Ratio] = 3
) -> Force:
    """C₁₀ = F (x / life_factor(R))^(1/a), for a life x under a load F at a reliability R.

    >>> round(rating_needed(2600, 630.72, 0.85))
    20307
    """
    return F * (x / life_factor(R)) ** (1 / a)  # type: ignore[no-any-return]


@solver
def reliability(
    C: Positive[Force], F: Positive[Force], x: Positive[Ratio], a: Positive[Ratio] = 3
) -> Ratio:
    """R = exp(−((x (F/C)ᵃ − x₀)/(θ − x₀))ᵇ). No bearing fails before x₀ of its rated life.

    >>> round(reliability(25500, 2600, 630.72), 4)
    0.9439
    """
    past_least = maximum(x * (F / C) ** a - WEIBULL_X0, 0)
    return exp(-((past_least / (WEIBULL_THETA - WEIBULL_X0)) ** WEIBULL_B))
