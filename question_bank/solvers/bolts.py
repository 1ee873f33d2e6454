"""Bolts and groups of equal bolts that hold a rigid plate or bracket."""

from collections.abc import Sequence

from question_bank.maths.functions import maximum, pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Force,
    Length,
    Moment,
    NonNegative,
    Positive,
    Ratio,
    Stress,
)


@solver
def tilting_tension(M: Moment, rows: Sequence[Length], per_row: Positive[Ratio] = 1) -> Force:
    """The tension in a bolt of the row farthest from the tilting edge, M l_max / (n Σ l²).

    `rows` holds each row's distance l from the edge; a row has n = `per_row` bolts.

    >>> round(tilting_tension(15000, [0.05, 0.4], 2))
    18462
    """
    for distance in rows:
        require(distance > 0, "every row of bolts must lie beyond the tilting edge")
    return M * maximum(*rows) / (per_row * sum(distance**2 for distance in rows))


@solver
def equivalent_tension(W_t: NonNegative[Force], W_s: Force) -> Force:
    """Tension and shear as one tension, by maximum principal stress: (W_t + √(W_t² + 4 W_s²))/2.

    >>> equivalent_tension(3000, 2000)
    4000.0
    """
    return (W_t + sqrt(W_t**2 + 4 * W_s**2)) / 2


@solver
def core_diameter(W: Positive[Force], sigma: Positive[Stress]) -> Length:
    """The core that carries a load W at a stress σ, √(4 W / (π σ)), in tension or single shear.

    >>> round(core_diameter(21124, 70e6), 4)
    0.0196
    """
    return sqrt(4 * W / (pi * sigma))
