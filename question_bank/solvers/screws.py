"""Power screws with square threads. `flank_friction` adapts them to other forms."""

from question_bank.maths.functions import atan, cos, pi, tan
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


@solver
def flank_friction(mu: NonNegative[Ratio], beta: NonNegative[Angle]) -> Ratio:
    """μ / cos β: the coefficient that makes a sloping flank act as a square thread.

    β is half the thread angle (14.5° for Acme, 30° for ISO metric), under 90°.

    >>> round(flank_friction(0.12, pi / 6), 4)
    0.1386
    """
    require(beta < pi / 2, "half the thread angle must be under 90°")
    return mu / cos(beta)


@solver
def raising_torque(
    F: Positive[Force], d_m: Positive[Length], lead: Positive[Length], mu: NonNegative[Ratio]
) -> Moment:
    """Thread torque against the load, (F d_m/2) (π μ d_m + l)/(π d_m − μ l), while π d_m > μ l.

    >>> round(raising_torque(7500, 0.033, 0.006, 0.15), 2)
    25.95
    """
    require(pi * d_m > mu * lead, "the thread is so steep that it jams under any torque")
    return F * d_m / 2 * ((pi * mu * d_m + lead) / (pi * d_m - mu * lead))


@solver
def lowering_torque(
    F: Positive[Force], d_m: Positive[Length], lead: Positive[Length], mu: NonNegative[Ratio]
) -> Moment:
    """Thread torque with the load, (F d_m/2) (π μ d_m − l)/(π d_m + μ l).

    It is negative where the screw is not self-locking.

    >>> round(lowering_torque(7500, 0.033, 0.006, 0.15), 2)
    11.3
    """
    return F * d_m / 2 * ((pi * mu * d_m - lead) / (pi * d_m + mu * lead))


@solver
def collar_torque(F: Positive[Force], mu_c: NonNegative[Ratio], d_c: NonNegative[Length]) -> Moment:
    """F μ_c d_c / 2, for a collar of mean friction diameter d_c.

    >>> collar_torque(7500, 0.2, 0.04)
    30.0
    """
    return F * mu_c * d_c / 2


@solver
def efficiency(F: Positive[Force], lead: Positive[Length], T: Positive[Moment]) -> Ratio:
    """η = F l / (2π T): the work done on the load over the work put in, in one turn.

    >>> round(efficiency(7500, 0.006, 55.95), 3)
    0.128
    """
    return F * lead / (2 * pi * T)


@solver
def helix_angle(lead: Positive[Length], d_m: Positive[Length]) -> Angle:
    """α = atan(l / (π d_m)), at the mean diameter.

    >>> round(helix_angle(0.01, 0.0475), 4)
    0.0669
    """
    return atan(lead / (pi * d_m))


@solver
def torque_by_angles(
    F: Positive[Force], d_m: Positive[Length], alpha: Positive[Angle], phi: NonNegative[Angle]
) -> Moment:
    """`raising_torque` from the helix and friction angles, (F d_m/2) tan(α + φ), while α + φ < 90°.

    >>> round(torque_by_angles(7500, 0.033, helix_angle(0.006, 0.033), atan(0.15)), 2)
    25.95
    """
    require(alpha + phi < pi / 2, "the thread is so steep that it jams under any torque")
    return F * d_m / 2 * tan(alpha + phi)


@solver
def bearing_pressure(
    F: Positive[Force], d: Positive[Length], d_r: Positive[Length], n: Positive[Ratio]
) -> Stress:
    """4F / (π n (d² − d_r²)), on n threads that share the load evenly. The root d_r is under d.

    >>> round(bearing_pressure(4500, 0.012, 0.009853, 25 / 1.75) / 1e6, 2)
    8.55
    """
    require(d_r < d, "the root diameter must be smaller than the nominal diameter")
    return 4 * F / (pi * n * (d**2 - d_r**2))
