"""Helical compression springs of round wire, with a small helix angle."""

from question_bank.maths.functions import pi, sqrt, where
from question_bank.solvers.core import require, solver
from question_bank.solvers.lookup import named_row
from question_bank.solvers.measures import (
    Force,
    ForcePerLength,
    Length,
    Positive,
    Ratio,
    Stress,
    measure,
)
from question_bank.solvers.tables.spring_wire import SPRING_WIRES

_INDEX_FAULT = "the spring index must exceed 1, or the coil has no bore"
_IS_GROUND = {"plain": False, "plain-ground": True, "squared": False, "squared-ground": True}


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


@solver
def tensile_strength(wire: str, d: Positive[Length]) -> Stress:
    """S_ut = A / dᵐ, with d in millimetres and within the range in which the wire is made.

    >>> round(tensile_strength("hard-drawn", 0.002032) / 1e6)
    1558
    """
    fits = named_row(SPRING_WIRES, wire, "spring wire").fits
    least, greatest = fits[0].least, fits[-1].greatest
    size = d / measure(1, "mm", like=d)
    require(
        (size > least - 1e-9) & (size < greatest + 1e-9),
        f"the strength of {wire} wire is known from {least} mm to {greatest} mm",
    )
    strengths: list[float] = [measure(fit.A, "MPa", like=d) / size**fit.m for fit in fits]
    strength = strengths[0]
    for fit, thicker in zip(fits[1:], strengths[1:], strict=True):
        strength = where(size > fit.least, thicker, strength)
    return strength


@solver
def shear_yield(wire: str, d: Positive[Length]) -> Stress:
    """S_sy, the wire's tabled share of its tensile strength.

    >>> round(shear_yield("hard-drawn", 0.002032) / 1e6, 1)
    701.2
    """
    return named_row(SPRING_WIRES, wire, "spring wire").yield_ratio * tensile_strength(wire, d)


@solver
def load_at_stress(
    tau: Positive[Stress], d: Positive[Length], D: Positive[Length], K: Positive[Ratio]
) -> Force:
    """W = π d³ τ / (8 K D), for a mean coil diameter D greater than the wire's.

    >>> round(load_at_stress(701.2e6, 0.002032, 0.009968, 1.3008), 1)
    178.2
    """
    require(d < D, _INDEX_FAULT)
    return pi * d**3 * tau / (8 * K * D)


@solver
def rate(
    d: Positive[Length], D: Positive[Length], n: Positive[Ratio], G: Positive[Stress]
) -> ForcePerLength:
    """k = G d⁴ / (8 D³ n), for n active turns of a mean diameter D greater than the wire's.

    >>> round(rate(0.002032, 0.009968, 12.5, 79.3e9))
    13650
    """
    require(d < D, _INDEX_FAULT)
    return G * d**4 / (8 * D**3 * n)


@solver
def solid_length(d: Positive[Length], N_t: Positive[Ratio], ends: str) -> Length:
    """(N_t + 1) d for N_t turns in all, or N_t d where the ends are ground flat.

    The ends are plain, plain-ground, squared or squared-ground.

    >>> solid_length(0.002, 14, "squared")
    0.03
    """
    return N_t * d if named_row(_IS_GROUND, ends, "kind of end") else (N_t + 1) * d


@solver
def buckling_length(D: Positive[Length], alpha: Positive[Ratio]) -> Length:
    """2.63 D / α: the free length below which a steel spring cannot buckle at any deflection.

    α is 0.5 between flat plates, 0.707 with one end pivoted, 1 with both, and 2 with one end free.

    >>> round(buckling_length(0.01, 0.5), 4)
    0.0526
    """
    return 2.63 * D / alpha
