"""Round shafts, solid or hollow, in torsion and bending."""

from question_bank.maths.functions import cbrt, pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Angle,
    Length,
    Moment,
    NonNegative,
    Positive,
    Power,
    Ratio,
    SecondMoment,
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


@solver
def equivalent_moment(
    M: Moment, T: Moment, K_m: Positive[Ratio] = 1, K_t: Positive[Ratio] = 1
) -> Moment:
    """Mₑ = (K_m |M| + Tₑ) / 2, by maximum normal stress.

    >>> equivalent_moment(300, 400)
    400.0
    """
    return (K_m * abs(M) + equivalent_torque(M, T, K_m, K_t)) / 2


@solver
def bending_diameter(
    M: Positive[Moment], sigma: Positive[Stress], k: NonNegative[Ratio] = 0
) -> Length:
    """The outside diameter for a moment, ∛(32 M / (π σ (1 − k⁴))). The bore is k of it, k < 1.

    >>> round(bending_diameter(1012.6, 56e6), 4)
    0.0569
    """
    require(k < 1, "the bore must be smaller than the outside diameter")
    return cbrt(32 * M / (pi * sigma * (1 - k**4)))


@solver
def polar_moment(d: Positive[Length], d_i: NonNegative[Length] = 0) -> SecondMoment:
    """J = π (d⁴ − dᵢ⁴) / 32, for a bore dᵢ < d.

    >>> round(polar_moment(2), 4)
    1.5708
    """
    require(d_i < d, "the bore must be smaller than the outside diameter")
    return pi * (d**4 - d_i**4) / 32


@solver
def shear_stress(T: Moment, d: Positive[Length], k: NonNegative[Ratio] = 0) -> Stress:
    """τ = 16 T / (π d³ (1 − k⁴)), at the surface. The bore is k of d, k < 1.

    >>> round(shear_stress(2100, 0.08) / 1e6, 2)
    20.89
    """
    require(k < 1, "the bore must be smaller than the outside diameter")
    return 16 * T / (pi * d**3 * (1 - k**4))


@solver
def bending_stress(M: Moment, d: Positive[Length], k: NonNegative[Ratio] = 0) -> Stress:
    """σ = 32 M / (π d³ (1 − k⁴)), at the surface. The bore is k of d, k < 1.

    >>> round(bending_stress(1800, 0.08) / 1e6, 2)
    35.81
    """
    require(k < 1, "the bore must be smaller than the outside diameter")
    return 32 * M / (pi * d**3 * (1 - k**4))


@solver
def torque_capacity(
    tau: Positive[Stress], d: Positive[Length], k: NonNegative[Ratio] = 0
) -> Moment:
    """T = π τ d³ (1 − k⁴) / 16. The bore is k of d, k < 1.

    >>> round(torque_capacity(60e6, 0.04))
    754
    """
    require(k < 1, "the bore must be smaller than the outside diameter")
    return pi * tau * d**3 * (1 - k**4) / 16


@solver
def twist(T: Moment, L: Positive[Length], G: Positive[Stress], J: Positive[SecondMoment]) -> Angle:
    """θ = T L / (G J), within the elastic range.

    >>> twist(800, 2, 80e9, 1e-6)
    0.02
    """
    return T * L / (G * J)
