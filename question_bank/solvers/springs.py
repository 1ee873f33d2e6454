"""Helical compression springs of round wire, with a small helix angle."""

from question_bank.maths.functions import pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Force, Length, Positive, Ratio, Stress

_INDEX_FAULT = "the spring index must exceed 1, or the coil has no bore"


@solver
def wahl_factor(C: Ratio) -> Ratio:
    """K = (4C − 1)/(4C − 4) + 0.615/C, for curvature and direct shear. The index C exceeds 1.

    >>> round(wahl_factor(5), 4)
    1.3105
    """
    require(C > 1, _INDEX_FAULT)
    return (4 * C - 1) / (4 * C - 4) + 0.615 / C


@solver
def bergstrasser_factor(C: Ratio) -> Ratio:
    """K_B = (4C + 2)/(4C − 3), a rival to Wahl's factor. The index C exceeds 1.

    >>> round(bergstrasser_factor(5), 4)
    1.2941
    """
    require(C > 1, _INDEX_FAULT)
    return (4 * C + 2) / (4 * C - 3)


@solver
def wire_diameter(
    W: Positive[Force], C: Positive[Ratio], K: Positive[Ratio], tau: Positive[Stress]
) -> Length:
    """d = √(8 K W C / (π τ)), for a load W at a shear stress τ.

    >>> round(wire_diameter(1000, 5, 1.3105, 420e6), 6)
    0.006303
    """
    return sqrt(8 * K * W * C / (pi * tau))


@solver
def active_turns(
    W: Positive[Force],
    delta: Positive[Length],
    d: Positive[Length],
    C: Positive[Ratio],
    G: Positive[Stress],
) -> Ratio:
    """n = δ G d / (8 W C³), for a deflection δ under a load W.

    >>> round(active_turns(1000, 0.025, 0.006401, 5, 84e9), 2)
    13.44
    """
    return delta * G * d / (8 * W * C**3)
