"""Round shafts, solid or hollow, in torsion and bending."""

from question_bank.maths.functions import cbrt, pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Length,
    Moment,
    NonNegative,
    Positive,
    Power,
    Ratio,
    Speed,
    Stress,
)


@solver
def torque(P: Power, omega: Positive[Speed]) -> Moment:
    """T = P / ω.

    >>> torque(1000, 20)
    50.0
    """
    return P / omega


@solver
def equivalent_torque(
    M: Moment, T: Moment, K_m: Positive[Ratio] = 1, K_t: Positive[Ratio] = 1
) -> Moment:
    """Tₑ = √((K_m M)² + (K_t T)²), by maximum shear stress, with shock and fatigue factors.

    >>> equivalent_torque(300, 200, K_t=2)
    500.0
    """
    return sqrt((K_m * M) ** 2 + (K_t * T) ** 2)


@solver
def diameter(T: Positive[Moment], tau: Positive[Stress], k: NonNegative[Ratio] = 0) -> Length:
    """The outside diameter for a torque, ∛(16 T / (π τ (1 − k⁴))). The bore is k of it, k < 1.

    >>> round(diameter(919.226, 35e6), 5)
    0.05114
    """
    require(k < 1, "the bore must be smaller than the outside diameter")
    return cbrt(16 * T / (pi * tau * (1 - k**4)))
