"""Flat belts on the point of slipping."""

from question_bank.maths.functions import asin, exp, pi
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Angle,
    Area,
    Density,
    Force,
    Length,
    Moment,
    Positive,
    Power,
    Ratio,
    Stress,
    Velocity,
)

_TOUCHING = "the pulleys are too large for the distance between their centres"


@solver
def tension_ratio(mu: Positive[Ratio], theta: Positive[Angle]) -> Ratio:
    """T₁/T₂ = e^(μθ), for an angle of wrap θ, leaving out centrifugal tension.

    >>> round(tension_ratio(0.3, 3.14159), 3)
    2.566
    """
    return exp(mu * theta)


@solver
def slack_tension(T: Positive[Moment], R: Positive[Length], ratio: Ratio) -> Force:
    """T₂ = T / (R (T₁/T₂ − 1)), for a torque T on a pulley of radius R. The ratio exceeds 1.

    >>> slack_tension(100, 0.1, 3)
    500.0
    """
    require(ratio > 1, "the tight side must pull harder than the slack side")
    return T / (R * (ratio - 1))


@solver
def tight_tension(P: Positive[Power], v: Positive[Velocity], ratio: Ratio) -> Force:
    """T₁ = (P/v) r/(r − 1), less its centrifugal part, for a ratio of tensions r above 1.

    >>> tight_tension(15000, 20, 4)
    1000.0
    """
    require(ratio > 1, "the tight side must pull harder than the slack side")
    return P / v * (ratio / (ratio - 1))


@solver
def open_wrap(d: Positive[Length], other: Positive[Length], C: Positive[Length]) -> Angle:
    """θ = π − 2 asin((other − d)/2C): an open belt's wrap on the pulley d, large or small.

    The belt wraps 2π − θ of the other pulley. The two, C apart, must not touch.

    >>> round(open_wrap(0.2, 0.6, 1.2), 4)
    2.8067
    """
    require(d + other < 2 * C, _TOUCHING)
    return pi - 2 * asin((other - d) / (2 * C))


@solver
def crossed_wrap(d_1: Positive[Length], d_2: Positive[Length], C: Positive[Length]) -> Angle:
    """θ = π + 2 asin((d₁ + d₂)/2C): a crossed belt's wrap on either pulley. They must not touch.

    >>> round(crossed_wrap(0.2, 0.6, 0.8) / pi, 4)
    1.3333
    """
    require(d_1 + d_2 < 2 * C, _TOUCHING)
    return pi + 2 * asin((d_1 + d_2) / (2 * C))


@solver
def open_length(d_1: Positive[Length], d_2: Positive[Length], C: Positive[Length]) -> Length:
    """L = π (d₁ + d₂)/2 + 2C + (d₂ − d₁)²/4C, for pulleys that do not touch.

    It is within 0.15 % of the exact length while C is at least the larger diameter.

    >>> round(open_length(0.2, 0.6, 1.2), 3)
    3.69
    """
    require(d_1 + d_2 < 2 * C, _TOUCHING)
    return pi * (d_1 + d_2) / 2 + 2 * C + (d_2 - d_1) ** 2 / (4 * C)


@solver
def crossed_length(d_1: Positive[Length], d_2: Positive[Length], C: Positive[Length]) -> Length:
    """L = π (d₁ + d₂)/2 + 2C + (d₁ + d₂)²/4C, for pulleys that do not touch.

    It is within 0.15 % of the exact length while C is at least d₁ + d₂.

    >>> round(crossed_length(0.2, 0.6, 1.2), 3)
    3.79
    """
    require(d_1 + d_2 < 2 * C, _TOUCHING)
    return pi * (d_1 + d_2) / 2 + 2 * C + (d_1 + d_2) ** 2 / (4 * C)


@solver
def centrifugal_tension(rho: Positive[Density], A: Positive[Area], v: Velocity) -> Force:
    """T_c = ρ A v², which adds to the tension of both sides.

    >>> round(centrifugal_tension(1500, 300e-6, 20))
    180
    """
    return rho * A * v**2


@solver
def section_area(
    T_1: Positive[Force], sigma: Positive[Stress], rho: Positive[Density], v: Velocity
) -> Area:
    """A = T₁ / (σ − ρ v²): the section that carries T₁ and its own centrifugal tension. ρ v² < σ.

    >>> round(section_area(1020, 4e6, 1500, 20) * 1e6)
    300
    """
    require(rho * v**2 < sigma, "at this speed centrifugal tension alone overstresses the belt")
    return T_1 / (sigma - rho * v**2)
