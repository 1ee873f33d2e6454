"""A weight that falls on an elastic member of negligible mass, with no energy lost."""

from question_bank.maths.functions import sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Length, NonNegative, Positive, Ratio, Stress


@solver
def factor(h: NonNegative[Length], delta_st: Positive[Length]) -> Ratio:
    """Impact stress over static stress, 1 + √(1 + 2h/δ_st), for a fall of h.

    >>> factor(0, 0.001)
    2.0
    """
    return 1 + sqrt(1 + 2 * h / delta_st)


@solver
def drop_height(
    sigma: Positive[Stress], sigma_st: Positive[Stress], delta_st: Positive[Length]
) -> Length:
    """The fall that raises the stress to σ: h = (δ_st/2) ((σ/σ_st − 1)² − 1).

    Needs σ ≥ 2 σ_st, since a load applied suddenly from rest already doubles the stress.

    >>> drop_height(40e6, 10e6, 0.001)
    0.004
    """
    require(sigma >= 2 * sigma_st, "even with no fall the stress is twice the static stress")
    return delta_st / 2 * ((sigma / sigma_st - 1) ** 2 - 1)
