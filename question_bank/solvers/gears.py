"""Spur gears by the Lewis equation. A `form` of tooth is one of `gear_teeth.LEWIS_FACTORS`."""

from question_bank.maths.functions import acos, cos, pi
from question_bank.maths.traced import NotClosedFormError, Traced
from question_bank.solvers.core import require, solver
from question_bank.solvers.lookup import first_at_least, named_row
from question_bank.solvers.measures import (
    Force,
    Length,
    NonNegative,
    Positive,
    Ratio,
    Stress,
    Time,
    Velocity,
    measure,
)
from question_bank.solvers.tables.gear_teeth import LEWIS_FACTORS, SERVICE_FACTORS


@solver
def pinion_diameter(centres: Positive[Length], ratio: Positive[Ratio]) -> Length:
    """D = 2a / (1 + i), for external gears a apart, of which the pinion turns i times as fast.

    >>> pinion_diameter(0.5, 3)
    0.25
    """
    return 2 * centres / (1 + ratio)


@solver
def service_factor(load: str, daily_use: Positive[Time]) -> Ratio:
    """The tabled factor on the tooth load, for a kind of load and up to 24 hours' use a day.

    >>> service_factor("steady", 3 * 3600)
    0.8
    """
    by_hours = named_row(SERVICE_FACTORS, load, "kind of load")
    by_time = {hours * 3600.0: factor for hours, factor in by_hours.items()}
    return first_at_least(by_time, daily_use, "a day has only 24 hours")


@solver
def velocity_factor(v: NonNegative[Velocity]) -> Ratio:
    """Barth's C_v = 3/(3 + v), with v in m/s. It is meant for ordinary cut teeth, to 12.5 m/s.

    Above that speed it errs on the safe side.

    >>> velocity_factor(3)
    0.5
    """
    reference = measure(3, "m/s", like=v)
    return reference / (reference + v)


@solver
def form_factor(z: Positive[Ratio], form: str = "20-full-depth") -> Ratio:
    """Lewis's y = a − b/z, on the circular pitch, for z teeth: enough to make it positive.

    >>> round(form_factor(32), 4)
    0.1255
    """
    a, b = named_row(LEWIS_FACTORS, form, "form of tooth")
    require(a * z > b, "there are too few teeth for the Lewis form factor")
    return a - b / z


@solver
def beam_strength(
    sigma: Positive[Stress], b: Positive[Length], m: Positive[Length], y: Positive[Ratio]
) -> Force:
    """W = σ b π m y: the tangential load that stresses a tooth of face width b to σ.

    >>> round(beam_strength(40e6, 0.08, 0.008, 0.1255))
    10093
    """
    return sigma * b * pi * m * y


@solver
def lewis_module(
    W_t: Positive[Force],
    sigma: Positive[Stress],
    D: Positive[Length],
    k: Positive[Ratio],
    form: str = "20-full-depth",
) -> Length:
    """The least m with σ (k m) π m (a − b m/D) = W_t, for a pitch diameter D and k modules of face.

    Larger teeth are fewer and worse in form, so there is a load that no module carries.

    >>> round(lewis_module(6111.55, 84e6 * 0.478279, 0.25, 10), 6)
    0.006059
    """
    a, b = named_row(LEWIS_FACTORS, form, "form of tooth")
    # With u = b m / (a D) the equation is u² (1 − u) = q, whose left side peaks at 4/27.
    q = W_t * b**2 / (sigma * k * pi * a**3 * D**2)
    if isinstance(q, Traced):
        raise NotClosedFormError  # the cubic's root would teach nothing in a worked solution
    require(q <= 4 / 27, "no module carries this load on so small a gear")
    u = (1 + 2 * cos((acos(1 - 27 * q / 2) - 2 * pi) / 3)) / 3
    return u * a * D / b
