"""Fatigue of steel by the stress-life method. The criteria serve for shear stresses too."""

from question_bank.maths.functions import log10, maximum, minimum, sqrt, where
from question_bank.solvers.core import require, solver
from question_bank.solvers.lookup import look_up, named_row
from question_bank.solvers.measures import Length, NonNegative, Positive, Ratio, Stress, measure
from question_bank.solvers.tables import fatigue_factors as table

_MPA_PER_KSI = 6.894757


@solver
def specimen_limit(S_ut: Positive[Stress]) -> Stress:
    """S′ₑ = 0.5 S_ut, and at most 700 MPa: the endurance limit of a polished rotating beam.

    >>> specimen_limit(440e6)
    220000000.0
    """
    return minimum(table.ENDURANCE_RATIO * S_ut, measure(table.ENDURANCE_CEILING, "MPa", like=S_ut))


@solver
def surface_factor(S_ut: Positive[Stress], finish: str) -> Ratio:
    """Marin's k_a = a S_ut^b, fitted in MPa.

    The finish is "ground", "machined", "cold-drawn", "hot-rolled" or "as-forged".

    >>> round(surface_factor(440e6, "cold-drawn"), 3)
    0.899
    """
    a, b = named_row(table.SURFACE_FACTORS, finish, "finish")
    k_a: float = a * (S_ut / measure(1, "MPa", like=S_ut)) ** b
    return k_a


@solver
def size_factor(d: Positive[Length]) -> Ratio:
    """Marin's k_b = a d^b for a rotating bar of 2.79 to 254 mm, in bending or torsion.

    For a round bar that is bent without rotating, give 0.37 of its diameter.

    >>> round(size_factor(0.032), 3)
    0.856
    """
    (least, knee, a_1, b_1), (_, most, a_2, b_2) = table.SIZE_FACTORS
    size = d / measure(1, "mm", like=d)
    require((size >= least) & (size <= most), f"the size factor holds from {least} to {most} mm")
    return where(size <= knee, a_1 * size**b_1, a_2 * size**b_2)


@solver
def load_factor(loading: str) -> Ratio:
    """Marin's k_c, for "bending", "axial" or "torsion".

    >>> load_factor("axial")
    0.85
    """
    return named_row(table.LOAD_FACTORS, loading, "loading")


@solver
def reliability_factor(R: Positive[Ratio]) -> Ratio:
    """Marin's kₑ = 1 − 0.08 z, for a reliability of 50, 90, 95, 99, 99.9 or 99.99 %.

    >>> reliability_factor(0.9)
    0.897
    """
    return look_up(table.RELIABILITY_FACTORS, R, "that reliability is not in the table")


@solver
def endurance_limit(
    S_ut: Positive[Stress],
    k_a: Positive[Ratio],
    k_b: Positive[Ratio] = 1,
    k_c: Positive[Ratio] = 1,
    k_d: Positive[Ratio] = 1,
    k_e: Positive[Ratio] = 1,
) -> Stress:
    """Sₑ = k_a k_b k_c k_d kₑ S′ₑ, for surface, size, load, temperature and reliability.

    >>> endurance_limit(400e6, 0.5)
    100000000.0
    """
    return k_a * k_b * k_c * k_d * k_e * specimen_limit(S_ut)


@solver
def notch_sensitivity(S_ut: Positive[Stress], r: Positive[Length], loading: str) -> Ratio:
    """Neuber's q = 1 / (1 + √a/√r) at a notch of radius r, for S_ut from 340 to 1700 MPa.

    >>> round(notch_sensitivity(440e6, 0.006, "axial"), 2)
    0.82
    """
    c_0, c_1, c_2, c_3 = named_row(table.NEUBER_CONSTANTS, loading, "loading")
    strength = S_ut / measure(1, "MPa", like=S_ut)
    require((strength >= 340) & (strength <= 1700), "Neuber's constant holds from 340 to 1700 MPa")
    S = strength / _MPA_PER_KSI
    # The fit for torsion dips below zero for the very strongest steels.
    root_a = maximum(c_0 + c_1 * S + c_2 * S**2 + c_3 * S**3, 0)
    return 1 / (1 + root_a / sqrt(r / measure(25.4, "mm", like=r)))


@solver
def notch_factor(K_t: Positive[Ratio], q: NonNegative[Ratio]) -> Ratio:
    """K_f = 1 + q (K_t − 1), for K_t ≥ 1 and q ≤ 1.

    >>> notch_factor(3, 0.75)
    2.5
    """
    require(K_t >= 1, "a stress concentration factor is at least 1")
    require(q <= 1, "a notch sensitivity is at most 1")
    return 1 + q * (K_t - 1)


@solver
def soderberg(
    sigma_a: NonNegative[Stress],
    sigma_m: NonNegative[Stress],
    S_e: Positive[Stress],
    S_y: Positive[Stress],
) -> Ratio:
    """The factor of safety n in σ_a/Sₑ + σ_m/S_y = 1/n, for a mean stress that is not compressive.

    >>> soderberg(50e6, 100e6, 200e6, 400e6)
    2.0
    """
    require(sigma_a + sigma_m > 0, "there is no stress")
    return 1 / (sigma_a / S_e + sigma_m / S_y)


@solver
def goodman(
    sigma_a: NonNegative[Stress],
    sigma_m: NonNegative[Stress],
    S_e: Positive[Stress],
    S_ut: Positive[Stress],
) -> Ratio:
    """The factor of safety n in σ_a/Sₑ + σ_m/S_ut = 1/n, for a mean that is not compressive.

    >>> goodman(50e6, 150e6, 200e6, 600e6)
    2.0
    """
    return soderberg(sigma_a, sigma_m, S_e, S_ut)


@solver
def gerber(
    sigma_a: NonNegative[Stress],
    sigma_m: NonNegative[Stress],
    S_e: Positive[Stress],
    S_ut: Positive[Stress],
) -> Ratio:
    """The factor of safety n in n σ_a/Sₑ + (n σ_m/S_ut)² = 1, for a mean that is not compressive.

    >>> gerber(75e6, 150e6, 200e6, 600e6)
    2.0
    """
    require(sigma_a + sigma_m > 0, "there is no stress")
    # This form of the quadratic's root holds when either stress is zero.
    return 2 / (sigma_a / S_e + sqrt((sigma_a / S_e) ** 2 + (2 * sigma_m / S_ut) ** 2))


@solver
def reversed_by_goodman(
    sigma_a: NonNegative[Stress], sigma_m: NonNegative[Stress], S_ut: Positive[Stress]
) -> Stress:
    """σ_a / (1 − σ_m/S_ut): the fully reversed stress of equal life, for σ_m < S_ut.

    >>> reversed_by_goodman(100e6, 300e6, 600e6)
    200000000.0
    """
    require(sigma_m < S_ut, "the mean stress must be below the ultimate strength")
    return sigma_a / (1 - sigma_m / S_ut)


@solver
def reversed_by_gerber(
    sigma_a: NonNegative[Stress], sigma_m: NonNegative[Stress], S_ut: Positive[Stress]
) -> Stress:
    """σ_a / (1 − (σ_m/S_ut)²): the fully reversed stress of equal life, for σ_m < S_ut.

    >>> reversed_by_gerber(150e6, 300e6, 600e6)
    200000000.0
    """
    require(sigma_m < S_ut, "the mean stress must be below the ultimate strength")
    return sigma_a / (1 - (sigma_m / S_ut) ** 2)


@solver
def strength_fraction(S_ut: Positive[Stress]) -> Ratio:
    """The share f of S_ut that a specimen bears for 10³ cycles: at most 0.9, up to 1400 MPa.

    It lies on the log-log line from S_ut + 345 MPa at one reversal to S′ₑ at 2 × 10⁶ reversals.

    >>> round(strength_fraction(700e6), 2)
    0.84
    """
    require(S_ut <= measure(1400, "MPa", like=S_ut), "the strength fraction holds up to 1400 MPa")
    fracture = S_ut + measure(table.FRACTURE_MARGIN, "MPa", like=S_ut)
    b = log10(specimen_limit(S_ut) / fracture) / log10(2e6)
    return minimum(fracture / S_ut * 2000**b, table.GREATEST_STRENGTH_FRACTION)


@solver
def strength_at(
    N: Positive[Ratio], S_ut: Positive[Stress], S_e: Positive[Stress], f: Positive[Ratio]
) -> Stress:
    """S_f = a N^b, the log-log line from f S_ut at 10³ cycles to Sₑ at 10⁶, and Sₑ beyond.

    >>> round(strength_at(1e4, 1000e6, 100e6, 0.8) / 1e6)
    400
    """
    require(N >= 1000, "the S-N line starts at 1,000 cycles")
    a, b = _basquin(f * S_ut, S_e)
    return maximum(a * N**b, S_e)


@solver
def life(
    sigma_rev: Positive[Stress], S_ut: Positive[Stress], S_e: Positive[Stress], f: Positive[Ratio]
) -> Ratio:
    """N = (σ_rev/a)^(1/b), the cycles to failure at a reversed stress from Sₑ to f S_ut.

    >>> round(life(400e6, 1000e6, 100e6, 0.8))
    10000
    """
    a, b = _basquin(f * S_ut, S_e)
    require(sigma_rev >= S_e, "below the endurance limit the life is infinite")
    require(sigma_rev <= f * S_ut, "the S-N line starts at 1,000 cycles")
    N: float = (sigma_rev / a) ** (1 / b)
    return N


def _basquin(S_1000: float, S_e: float) -> tuple[float, float]:
    require(S_e < S_1000, "the endurance limit must be below the strength at 1,000 cycles")
    return S_1000**2 / S_e, -log10(S_1000 / S_e) / 3
