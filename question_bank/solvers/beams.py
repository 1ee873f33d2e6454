"""Straight, linear-elastic beams."""

from question_bank.solvers.core import solver
from question_bank.solvers.measures import Force, Length, Moment, Positive, SecondMoment, Stress


@solver
def bending_stress(M: Moment, y: Length, I: Positive[SecondMoment]) -> Stress:
    """σ = M y / I, at a distance y from the neutral axis.

    >>> bending_stress(6250, 0.15, 96e-6)
    9765625.0
    """
    return M * y / I


@solver
def central_load_deflection(
    W: Force, L: Positive[Length], E: Positive[Stress], I: Positive[SecondMoment]
) -> Length:
    """δ = W L³ / (48 E I), under a load at the middle of a simply supported span.

    >>> round(central_load_deflection(5000, 5, 210e9, 96e-6), 7)
    0.0006459
    """
    return W * L**3 / (48 * E * I)
