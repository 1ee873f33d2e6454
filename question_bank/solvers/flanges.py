"""Bolted pipe flanges and cylinder covers. The bolts share the load equally, without preload."""

from question_bank.maths.functions import pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Force, Length, Positive, Ratio, Stress, measure


@solver
def separating_force(p: Positive[Stress], D: Positive[Length]) -> Force:
    """The force of a pressure p that reaches out to the diameter D, (π/4) D² p.

    >>> round(separating_force(7e6, 0.07))
    26939
    """
    return pi * D**2 * p / 4


@solver
def stud_core_diameter(
    p: Positive[Stress], D: Positive[Length], n: Ratio, sigma_t: Positive[Stress]
) -> Length:
    """The core of each of n studs that hold a cover of effective diameter D, D √(p / (n σ_t)).

    >>> round(stud_core_diameter(1.2e6, 0.3, 12, 100e6), 5)
    0.00949
    """
    _require_a_ring(n)
    return D * sqrt(p / (n * sigma_t))


@solver
def pitch_circle(D: Positive[Length], t: Positive[Length], d_1: Positive[Length]) -> Length:
    """The circle of holes d₁ whose centres stand 1.5 d₁ outside a wall t, D + 2 t + 3 d₁.

    >>> round(pitch_circle(0.3, 0.01, 0.013), 6)
    0.359
    """
    return D + 2 * t + 3 * d_1


@solver
def circumferential_pitch(D_p: Positive[Length], n: Ratio) -> Length:
    """The arc between neighbours among n bolts on a pitch circle, π D_p / n.

    >>> round(circumferential_pitch(0.359, 12), 5)
    0.09399
    """
    _require_a_ring(n)
    return pi * D_p / n


@solver
def least_tight_pitch(d_1: Positive[Length]) -> Length:
    """The low end of the usual pitches of a leak-proof joint, 20 √d₁ for holes d₁ in millimetres.

    >>> round(least_tight_pitch(0.016), 6)
    0.08
    """
    return 20 * sqrt(d_1 * measure(1, "mm", like=d_1))


@solver
def greatest_tight_pitch(d_1: Positive[Length]) -> Length:
    """The high end of the usual pitches of a leak-proof joint, 30 √d₁ for holes d₁ in millimetres.

    >>> round(greatest_tight_pitch(0.016), 6)
    0.12
    """
    return 30 * sqrt(d_1 * measure(1, "mm", like=d_1))


def _require_a_ring(n: float) -> None:
    require(n >= 2, "a flange needs at least two bolts")
