"""Rigid flange couplings, with n bolts of diameter d_b on a circle of diameter D.

The hub is a hollow shaft: see `shafts.shear_stress`.
"""

from question_bank.maths.functions import pi, sqrt
from question_bank.solvers.core import solver
from question_bank.solvers.measures import Force, Length, Moment, Positive, Ratio, Stress


@solver
def flange_shear_stress(T: Moment, d_h: Positive[Length], t: Positive[Length]) -> Stress:
    """τ = 2 T / (π d_h² t), where a flange t thick meets a hub of diameter d_h.

    >>> round(flange_shear_stress(2984, 0.12, 0.03) / 1e6, 2)
    4.4
    """
    return 2 * T / (pi * d_h**2 * t)


@solver
def bolt_force(T: Moment, n: Positive[Ratio], D: Positive[Length]) -> Force:
    """F = 2 T / (n D), on each of the bolts, which fit their holes and share the torque equally.

    >>> bolt_force(3000, 4, 0.25)
    6000.0
    """
    return 2 * T / (n * D)


@solver
def bolt_diameter(
    T: Positive[Moment], n: Positive[Ratio], D: Positive[Length], tau: Positive[Stress]
) -> Length:
    """d_b = √(8 T / (π n D τ)), for fitted bolts whose shanks are in single shear.

    >>> round(bolt_diameter(2984, 4, 0.18, 80e6), 5)
    0.01149
    """
    return sqrt(8 * T / (pi * n * D * tau))


@solver
def bolt_crushing_stress(
    T: Moment, n: Positive[Ratio], D: Positive[Length], d_b: Positive[Length], t: Positive[Length]
) -> Stress:
    """σ = 2 T / (n D d_b t), between a fitted bolt and a flange t thick.

    >>> round(bolt_crushing_stress(2984, 4, 0.18, 0.012, 0.03) / 1e6, 1)
    23.0
    """
    return 2 * T / (n * D * d_b * t)
