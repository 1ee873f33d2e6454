"""Bolts and groups of equal bolts that hold a rigid plate or bracket."""

from collections.abc import Sequence

from question_bank.maths.functions import cos, maximum, pi, sqrt, where
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Angle,
    Force,
    Length,
    Moment,
    NonNegative,
    Positive,
    Ratio,
    Stress,
)

_ONE_POINT = "a group needs bolts at two points or more to resist a moment"


@solver
def secondary_shear(M: Moment, r: NonNegative[Length], radii: Sequence[Length]) -> Force:
    """The shear that a moment in the joint's plane puts on the bolt at radius r, M r / Σ r².

    `radii` holds every bolt's distance from the group's centroid.

    >>> round(secondary_shear(600, 0.1, [0.1, 0, 0.1]))
    3000
    """
    polar = sum(radius**2 for radius in radii)
    require(polar > 0, _ONE_POINT)
    return M * r / polar


@solver
def resultant_shear(P_1: NonNegative[Force], P_2: NonNegative[Force], theta: Angle) -> Force:
    """Primary and secondary shear with an angle θ between them, √(P₁² + P₂² + 2 P₁ P₂ cos θ).

    >>> round(resultant_shear(750, 2651.65, pi / 4))
    3226
    """
    square = P_1**2 + P_2**2 + 2 * P_1 * P_2 * cos(theta)
    # Equal and opposite forces can round to just below zero.
    return sqrt(where(square < 0, 0, square))


def shear_forces(
    xs: Sequence[Length], ys: Sequence[Length], P_x: Force, P_y: Force, M: Moment
) -> list[tuple[Force, Force]]:
    """The x and y parts of the load on each bolt of any pattern, by the elastic method.

    The bolts stand at (`xs`, `ys`). The force (P_x, P_y) acts through the origin, which may be
    anywhere, and the couple M is anticlockwise. Each bolt takes an equal share of the force, and
    M_G r / Σ r² at right angles to its radius r from the centroid, about which the moment is M_G.

    >>> shear_forces([1, 3], [0, 0], 0, -10, 0)
    [(0.0, -15.0), (0.0, 5.0)]
    """
    require(len(xs) == len(ys), "every bolt needs both an x and a y")
    require(len(xs) > 1, _ONE_POINT)
    n = len(xs)
    x_G, y_G = sum(xs) / n, sum(ys) / n
    # Measured from a bolt, coincident bolts give exactly zero, where the centroid would round.
    spread = sum((x - xs[0]) ** 2 + (y - ys[0]) ** 2 for x, y in zip(xs, ys, strict=True))
    require(spread > 0, _ONE_POINT)
    arms = [(x - x_G, y - y_G) for x, y in zip(xs, ys, strict=True)]
    per_radius = (M - P_y * x_G + P_x * y_G) / sum(x**2 + y**2 for x, y in arms)
    return [(P_x / n - per_radius * y, P_y / n + per_radius * x) for x, y in arms]


@solver
def greatest_shear(
    xs: Sequence[Length], ys: Sequence[Length], P_x: Force, P_y: Force, M: Moment = 0
) -> Force:
    """The resultant on the worst bolt of any pattern, loaded as in `shear_forces`.

    With the origin on the load's line of action, M is zero:

    >>> round(greatest_shear([0.2, 0.2, 0.3, 0.3], [0, 0.1, 0, 0.1], 0, -3000))
    3226
    """
    return maximum(*(sqrt(x**2 + y**2) for x, y in shear_forces(xs, ys, P_x, P_y, M)))


@solver
def tilting_tension(M: Moment, rows: Sequence[Length], per_row: Positive[Ratio] = 1) -> Force:
    """The tension in a bolt of the row farthest from the tilting edge, M l_max / (n Σ l²).

    `rows` holds each row's distance l from the edge; a row has n = `per_row` bolts.

    >>> round(tilting_tension(15000, [0.05, 0.4], 2))
    18462
    """
    require(len(rows) > 0, "a bracket needs at least one row of bolts")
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
