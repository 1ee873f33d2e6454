"""Flat belts on the point of slipping."""

from question_bank.maths.functions import exp
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Angle, Force, Length, Moment, Positive, Ratio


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
