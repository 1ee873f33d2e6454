"""Flywheels. The coefficient of fluctuation of speed is C_s = (ω_max − ω_min) / ω_mean."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated, TypeAlias

from question_bank.maths.dimensions import LENGTH, MASS
from question_bank.maths.functions import maximum, minimum, pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Alike,
    Density,
    Energy,
    Length,
    Mass,
    Positive,
    Ratio,
    Speed,
    Stress,
)

Inertia: TypeAlias = Annotated[float, MASS * LENGTH**2]

# Areas measured from a drawing never cancel exactly.
_CLOSING_ERROR = 0.01


@solver
def fluctuation(loops: Sequence[Alike]) -> Alike:
    """The highest less the lowest running total of the loops of a turning moment diagram.

    The loops, as areas or energies, are in order and positive above the mean torque. They make
    one cycle, so they must sum to zero, within 1 % of the sum of their sizes.

    >>> fluctuation([30, -10, 25, -45])
    45
    """
    require(len(loops) > 1, "a cycle has at least two loops")
    require(
        abs(sum(loops)) <= _CLOSING_ERROR * sum(abs(loop) for loop in loops),
        "the areas above and below the mean torque must cancel over a cycle",
    )
    levels = [0, *accumulate(loops[:-1])]
    return maximum(*levels) - minimum(*levels)


@solver
def inertia(dE: Positive[Energy], omega: Positive[Speed], C_s: Positive[Ratio]) -> Inertia:
    """The moment of inertia that holds the speed within C_s: I = ΔE / (ω² C_s), for C_s < 2.

    >>> inertia(1000, 50, 0.02)
    20.0
    """
    _require_turning(C_s)
    return dE / (omega**2 * C_s)


@solver
def speed_fluctuation(dE: Positive[Energy], I: Positive[Inertia], omega: Positive[Speed]) -> Ratio:
    """C_s = ΔE / (I ω²), which must come to less than 2.

    >>> speed_fluctuation(1000, 20, 50)
    0.02
    """
    C_s = dE / (I * omega**2)
    _require_turning(C_s)
    return C_s


@solver
def rim_mass(
    dE: Positive[Energy], R: Positive[Length], omega: Positive[Speed], C_s: Positive[Ratio]
) -> Mass:
    """m = ΔE / (R² ω² C_s), for a thin rim of mean radius R that has all of the inertia.

    >>> rim_mass(1000, 0.5, 50, 0.02)
    80.0
    """
    _require_turning(C_s)
    return dE / (R**2 * omega**2 * C_s)


@solver
def rim_thickness(
    m: Positive[Mass], D: Positive[Length], rho: Positive[Density], aspect: Positive[Ratio]
) -> Length:
    """t = √(m / (π D ρ k)), for a rim of mean diameter D that is k times as wide as it is thick.

    >>> round(rim_thickness(80, 1, 7200, 2), 4)
    0.0421
    """
    t = sqrt(m / (pi * D * rho * aspect))
    require(t < D, "a rim of this mass would be thicker than its mean diameter allows")
    return t


@solver
def hoop_stress(rho: Positive[Density], R: Positive[Length], omega: Speed) -> Stress:
    """σ = ρ (ω R)², in a thin rim that its arms do not restrain.

    >>> hoop_stress(7200, 0.5, 50)
    4500000.0
    """
    return rho * (omega * R) ** 2


def _require_turning(C_s: float) -> None:
    require(C_s < 2, "with a fluctuation of speed of 2 or more the flywheel would stop")
