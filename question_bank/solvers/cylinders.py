"""Thin and thick cylinders under pressure. D is the bore, and tension is positive.

The thin-wall stresses hold for a wall of up to a tenth of the bore, where they are 10 % under
Lamé's. Lamé's hold for any elastic wall, away from its ends.
"""

from question_bank.maths.functions import sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Length, NonNegative, Positive, Ratio, Stress

_SLACK = 1 + 1e-9


@solver
def hoop_stress(p: NonNegative[Stress], D: Positive[Length], t: Positive[Length]) -> Stress:
    """The circumferential stress in a thin wall, p D / (2 t).

    >>> round(hoop_stress(1e6, 1.5, 0.012))
    62500000
    """
    _require_thin(D, t)
    return p * D / (2 * t)


@solver
def longitudinal_stress(p: NonNegative[Stress], D: Positive[Length], t: Positive[Length]) -> Stress:
    """The axial stress in a thin wall with closed ends, p D / (4 t).

    >>> round(longitudinal_stress(1e6, 1.5, 0.012))
    31250000
    """
    _require_thin(D, t)
    return p * D / (4 * t)


@solver
def thin_wall(
    p: Positive[Stress], D: Positive[Length], sigma_t: Positive[Stress], eta: Positive[Ratio] = 1
) -> Length:
    """The thin wall whose longitudinal seam has the efficiency η, p D / (2 σ_t η).

    >>> round(thin_wall(0.95e6, 1.5, 90e6, 0.75), 5)
    0.01056
    """
    require(eta <= 1, "a seam's efficiency cannot be above 1")
    t = p * D / (2 * sigma_t * eta)
    _require_thin(D, t)
    return t


@solver
def thick_wall(p: Positive[Stress], D: Positive[Length], sigma_t: Positive[Stress]) -> Length:
    """Lamé's wall, with a hoop stress σ_t at the bore: (D/2) (√((σ_t + p)/(σ_t − p)) − 1).

    It limits the greatest principal stress, which suits a brittle material. It needs p < σ_t.

    >>> round(thick_wall(7e6, 0.05, 20e6), 5)
    0.01103
    """
    require(p < sigma_t, "no wall is thick enough unless the pressure is below the allowed stress")
    return D / 2 * (sqrt((sigma_t + p) / (sigma_t - p)) - 1)


@solver
def thick_wall_by_shear(p: Positive[Stress], D: Positive[Length], tau: Positive[Stress]) -> Length:
    """The ductile wall, with a shear stress τ at the bore: (D/2) (√(τ/(τ − p)) − 1), for p < τ.

    >>> round(thick_wall_by_shear(30e6, 0.1, 40e6), 6)
    0.05
    """
    require(p < tau, "no wall is thick enough unless the pressure is below the allowed stress")
    return D / 2 * (sqrt(tau / (tau - p)) - 1)


@solver
def lame_hoop_stress(
    r: Length, r_i: Positive[Length], r_o: Length, p_i: Stress, p_o: Stress = 0
) -> Stress:
    """The circumferential stress at radius r in the wall, A + B/r².

    A = (p_i r_i² − p_o r_o²)/(r_o² − r_i²) and B = (p_i − p_o) r_i² r_o²/(r_o² − r_i²).

    >>> round(lame_hoop_stress(0.05, 0.05, 0.1, 30e6))
    50000000
    """
    return lame_axial_stress(r_i, r_o, p_i, p_o) + _varying_part(r, r_i, r_o, p_i - p_o)


@solver
def lame_radial_stress(
    r: Length, r_i: Positive[Length], r_o: Length, p_i: Stress, p_o: Stress = 0
) -> Stress:
    """The radial stress at radius r in the wall, A − B/r², with A and B as for the hoop stress.

    >>> round(lame_radial_stress(0.05, 0.05, 0.1, 30e6))
    -30000000
    """
    return lame_axial_stress(r_i, r_o, p_i, p_o) - _varying_part(r, r_i, r_o, p_i - p_o)


@solver
def lame_axial_stress(r_i: Positive[Length], r_o: Length, p_i: Stress, p_o: Stress = 0) -> Stress:
    """The axial stress in a thick wall with closed ends, (p_i r_i² − p_o r_o²)/(r_o² − r_i²).

    >>> round(lame_axial_stress(0.05, 0.1, 30e6))
    10000000
    """
    require(r_o > r_i, "the outside radius must be greater than the inside one")
    return (p_i * r_i**2 - p_o * r_o**2) / (r_o**2 - r_i**2)


def _varying_part(r: float, r_i: float, r_o: float, difference: float) -> float:
    require((r * _SLACK >= r_i) & (r <= r_o * _SLACK), "the radius must lie within the wall")
    return difference * r_i**2 * r_o**2 / ((r_o**2 - r_i**2) * r**2)


def _require_thin(D: float, t: float) -> None:
    require(10 * t <= D * _SLACK, "a wall over a tenth of the bore is thick: use Lamé's equations")
