"""Power screws with square threads. `flank_friction` adapts them to other forms."""

from question_bank.maths.functions import cos, pi
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Angle,
    Force,
    Length,
    Moment,
    NonNegative,
    Positive,
    Ratio,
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
