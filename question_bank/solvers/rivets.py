"""Riveted lap and butt joints, and the seams of boilers.

Strengths are those of one pitch length p of the joint, in which n rivets of diameter d hold a
plate of thickness t. A driven rivet fills its hole, so d may be the hole's diameter.
"""

from question_bank.maths.functions import minimum, pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.lookup import look_up, named_row
from question_bank.solvers.measures import Force, Length, Positive, Ratio, Stress, measure
from question_bank.solvers.tables.boiler_pitches import PITCH_ALLOWANCE, PITCH_CONSTANTS
from question_bank.solvers.tables.boiler_rivets import HOLES

_HOLE_BY_RIVET = {rivet / 1000: hole / 1000 for rivet, hole in HOLES.items()}


@solver
def unwin_diameter(t: Positive[Length], k: Positive[Ratio] = 6) -> Length:
    """Unwin's rule, d = k √t in millimetres, for plates of 8 mm and more. Books give k as 6 to 6.1.

    >>> round(unwin_diameter(0.016), 6)
    0.024
    """
    require(t > 0.007999, "Unwin's rule is for plates of 8 mm and more; use balanced_diameter")
    return k * sqrt(t * measure(1, "mm", like=t))


@solver
def balanced_diameter(
    t: Positive[Length],
    tau: Positive[Stress],
    sigma_c: Positive[Stress],
    planes: Positive[Ratio] = 1,
) -> Length:
    """The rivet that is as strong in shear as in crushing, 4 t σ_c / (π k τ), with k = `planes`.

    >>> round(balanced_diameter(0.006, 60e6, 120e6), 5)
    0.01528
    """
    return 4 * t * sigma_c / (planes * pi * tau)


@solver
def hole_diameter(d: Positive[Length]) -> Length:
    """The hole for a standard rivet, from 12 mm to 48 mm.

    >>> hole_diameter(0.022)
    0.023
    """
    return look_up(_HOLE_BY_RIVET, d, "that is not a standard rivet diameter")


@solver
def tearing_strength(
    p: Positive[Length], d: Positive[Length], t: Positive[Length], sigma_t: Positive[Stress]
) -> Force:
    """The load that tears the plate along a row with one hole a pitch, (p − d) t σ_t.

    >>> round(tearing_strength(0.071, 0.023, 0.013, 80e6))
    49920
    """
    require(p > d, "the pitch must be greater than the hole")
    return (p - d) * t * sigma_t


@solver
def shearing_strength(
    n: Positive[Ratio], d: Positive[Length], tau: Positive[Stress], planes: Positive[Ratio] = 1
) -> Force:
    """The load that shears n rivets, n k (π/4) d² τ.

    k = `planes` is 1 in single shear and 2 in double shear, for which boiler codes allow 1.875.

    >>> round(shearing_strength(2, 0.023, 60e6))
    49857
    """
    require((planes >= 1) & (planes <= 2), "a rivet is in single or double shear: 1 to 2 planes")
    return n * planes * pi * d**2 * tau / 4


@solver
def crushing_strength(
    n: Positive[Ratio], d: Positive[Length], t: Positive[Length], sigma_c: Positive[Stress]
) -> Force:
    """The load that crushes n rivets or the plate behind them, n d t σ_c.

    >>> round(crushing_strength(2, 0.023, 0.013, 120e6))
    71760
    """
    return n * d * t * sigma_c


@solver
def balanced_pitch(
    P: Positive[Force], d: Positive[Length], t: Positive[Length], sigma_t: Positive[Stress]
) -> Length:
    """The pitch at which the plate tears under the rivets' own strength P, d + P / (t σ_t).

    >>> round(balanced_pitch(49920, 0.023, 0.013, 80e6), 6)
    0.071
    """
    return d + P / (t * sigma_t)


@solver
def greatest_pitch(t: Positive[Length], n: Positive[Ratio], joint: str) -> Length:
    """The largest pitch of a tight boiler seam, C t + 41.28 mm, with C from the table.

    `joint` is "lap" (n up to 4), "single-strap" (up to 3) or "double-strap" (up to 5).

    >>> round(greatest_pitch(0.013, 2, "lap"), 5)
    0.07534
    """
    constants = named_row(PITCH_CONSTANTS, joint, "joint")
    C = look_up(constants, n, f"a {joint} joint has 1 to {len(constants)} whole rivets a pitch")
    return C * t + measure(PITCH_ALLOWANCE, "mm", like=t)


@solver
def zigzag_row_spacing(p: Positive[Length], d: Positive[Length]) -> Length:
    """The least distance between zig-zag rows of equal pitch, 0.33 p + 0.67 d.

    >>> round(zigzag_row_spacing(0.083, 0.022), 5)
    0.04213
    """
    return 0.33 * p + 0.67 * d


@solver
def efficiency(
    P_t: Positive[Force],
    P_s: Positive[Force],
    P_c: Positive[Force],
    p: Positive[Length],
    t: Positive[Length],
    sigma_t: Positive[Stress],
) -> Ratio:
    """The least of the tearing, shearing and crushing strengths, over the solid plate's p t σ_t.

    >>> round(efficiency(49920, 49857, 71760, 0.071, 0.013, 80e6), 3)
    0.675
    """
    return minimum(P_t, P_s, P_c) / (p * t * sigma_t)
