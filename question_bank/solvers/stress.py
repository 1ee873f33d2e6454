"""Plane stress, and the theories of failure for it. Tension is positive."""

from question_bank.maths.functions import atan2, cos, maximum, sin, sqrt
from question_bank.solvers.core import solver
from question_bank.solvers.measures import Angle, Stress


@solver
def normal_on_plane(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress, theta: Angle) -> Stress:
    """σ = (σx + σy)/2 + (σx − σy)/2 cos 2θ + τxy sin 2θ, on the plane whose normal is θ from x.

    θ is positive in the sense in which τxy on the x faces would turn the element.

    >>> round(normal_on_plane(80, 20, 40, atan2(1, 1)), 6)
    90.0
    """
    mean, half_difference = (sigma_x + sigma_y) / 2, (sigma_x - sigma_y) / 2
    return mean + half_difference * cos(2 * theta) + tau_xy * sin(2 * theta)


@solver
def shear_on_plane(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress, theta: Angle) -> Stress:
    """τ = τxy cos 2θ − (σx − σy)/2 sin 2θ, on the plane whose normal is θ from x.

    θ and τ are positive in the sense in which τxy on the x faces would turn the element.

    >>> round(shear_on_plane(80, 20, 40, atan2(1, 1)), 6)
    -30.0
    """
    return tau_xy * cos(2 * theta) - (sigma_x - sigma_y) / 2 * sin(2 * theta)


@solver
def mohr_radius(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress) -> Stress:
    """The largest in-plane shear stress, √(((σx − σy)/2)² + τxy²).

    >>> mohr_radius(80, 20, 40)
    50.0
    """
    return sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau_xy**2)


@solver
def major_principal(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress) -> Stress:
    """σ₁ = (σx + σy)/2 + the radius of Mohr's circle.

    >>> major_principal(80, 20, 40)
    100.0
    """
    return (sigma_x + sigma_y) / 2 + mohr_radius(sigma_x, sigma_y, tau_xy)


@solver
def minor_principal(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress) -> Stress:
    """σ₂ = (σx + σy)/2 − the radius of Mohr's circle.

    >>> minor_principal(80, 20, 40)
    0.0
    """
    return (sigma_x + sigma_y) / 2 - mohr_radius(sigma_x, sigma_y, tau_xy)


@solver
def principal_angle(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress) -> Angle:
    """The angle from x to σ₁, ½ atan2(2 τxy, σx − σy), between −90° and 90°.

    It is positive in the sense in which τxy on the x faces would turn the element.

    >>> round(principal_angle(0, 0, 50), 4)
    0.7854
    """
    return atan2(2 * tau_xy, sigma_x - sigma_y) / 2


@solver
def rankine(sigma_1: Stress, sigma_2: Stress) -> Stress:
    """The equivalent stress by maximum principal stress: the larger of |σ₁| and |σ₂|.

    >>> rankine(50, -80)
    80
    """
    return maximum(abs(sigma_1), abs(sigma_2))


@solver
def tresca(sigma_1: Stress, sigma_2: Stress) -> Stress:
    """The equivalent stress by maximum shear stress, with the third principal stress zero.

    >>> tresca(100, -20), tresca(100, 20)
    (120, 100)
    """
    return maximum(abs(sigma_1 - sigma_2), abs(sigma_1), abs(sigma_2))


@solver
def von_mises(sigma_1: Stress, sigma_2: Stress) -> Stress:
    """The equivalent stress by distortion energy, √(σ₁² − σ₁ σ₂ + σ₂²).

    >>> von_mises(80, 30)
    70.0
    """
    return sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)
