"""Parallel sunk keys, w wide, h high and l long, half in a shaft of diameter d and half in its hub.

The torque is taken as one force at the shaft's surface, spread evenly along the key.
"""

from question_bank.maths.functions import maximum
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Length, Moment, Positive, Ratio, Stress


@solver
def shear_stress(
    T: Moment, d: Positive[Length], w: Positive[Length], l: Positive[Length]
) -> Stress:
    """τ = 2 T / (d w l).

    >>> round(shear_stress(840, 0.04, 0.01, 0.075) / 1e6)
    56
    """
    return 2 * T / (d * w * l)


@solver
def crushing_stress(
    T: Moment, d: Positive[Length], h: Positive[Length], l: Positive[Length]
) -> Stress:
    """σ = 4 T / (d h l).

    >>> round(crushing_stress(840, 0.04, 0.01, 0.075) / 1e6)
    112
    """
    return 4 * T / (d * h * l)


@solver
def shear_capacity(
    tau: Positive[Stress], d: Positive[Length], w: Positive[Length], l: Positive[Length]
) -> Moment:
    """T = τ w l d / 2.

    >>> round(shear_capacity(56e6, 0.04, 0.01, 0.075))
    840
    """
    return tau * w * l * d / 2


@solver
def crushing_capacity(
    sigma: Positive[Stress], d: Positive[Length], h: Positive[Length], l: Positive[Length]
) -> Moment:
    """T = σ h l d / 4.

    >>> round(crushing_capacity(112e6, 0.04, 0.01, 0.075))
    840
    """
    return sigma * h * l * d / 4


@solver
def height(
    T: Positive[Moment], d: Positive[Length], l: Positive[Length], sigma: Positive[Stress]
) -> Length:
    """The least height against crushing, h = 4 T / (d l σ).

    >>> round(height(840, 0.04, 0.075, 112e6), 6)
    0.01
    """
    return 4 * T / (d * l * sigma)


@solver
def length(
    T: Positive[Moment],
    d: Positive[Length],
    w: Positive[Length],
    h: Positive[Length],
    tau: Positive[Stress],
    sigma: Positive[Stress],
) -> Length:
    """The least length: the greater of 2 T / (d w τ) for shear and 4 T / (d h σ) for crushing.

    >>> round(length(840, 0.04, 0.01, 0.008, 56e6, 112e6), 5)
    0.09375
    """
    return maximum(2 * T / (d * w * tau), 4 * T / (d * h * sigma))


@solver
def strength_factor(d: Positive[Length], w: Positive[Length], depth: Positive[Length]) -> Ratio:
    """Moore's e = 1 − 0.2 w/d − 1.1 depth/d: the share of its strength that a keyed shaft keeps.

    The keyway is narrower than the shaft and stops short of its axis.

    >>> round(strength_factor(40, 10, 5), 4)
    0.8125
    """
    require((w < d) & (2 * depth < d), "the keyway is too large for the shaft")
    return 1 - 0.2 * w / d - 1.1 * depth / d
