"""Straight, linear-elastic beams.

x runs to the right. Loads are positive downwards, couples clockwise and reactions upwards. A
sagging moment is positive, and the shear force is its slope.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import factorial
from typing import NamedTuple

from question_bank.maths.functions import maximum, minimum, sqrt, where
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Force,
    ForcePerLength,
    Length,
    Moment,
    Positive,
    SecondMoment,
    Stress,
)

_STRIPS = 64


class _Term(NamedTuple):
    """Macaulay's bracket: it adds size ⟨x − start⟩^power / power! to the bending moment."""

    size: float
    start: float
    power: int


@dataclass(frozen=True)
class Load:
    """A force, a couple or a spread load."""

    terms: tuple[_Term, ...]


@dataclass(frozen=True)
class Beam:
    """A beam in one plane, held in equilibrium by its supports."""

    terms: tuple[_Term, ...]

    @property
    def stations(self) -> list[float]:
        """Where a load or a support acts, starts or ends, in no order."""
        return [term.start for term in self.terms]

    def moment(self, x: float, *, before: bool = False) -> float:
        """The bending moment just to the right of x, or just `before` it."""
        return self._derivative(0, x, before)

    def shear(self, x: float, *, before: bool = False) -> float:
        """The shear force just to the right of x, or just `before` it."""
        return self._derivative(1, x, before)

    def turning_points(self) -> Iterator[float]:
        """Places that include every one, between stations, at which the shear force is zero."""
        if all(term.power < 2 for term in self.terms):
            return
        first, last = minimum(*self.stations), maximum(*self.stations)
        for start in self.stations:
            c, b, a = (self._derivative(order, start) for order in (1, 2, 3))
            # The roots of c + b s + a s²/2, in the form that holds when a is zero too.
            root = sqrt(maximum(b * b - 2 * a * c, 0))
            for divisor in (b + root, b - root):
                x = start - 2 * c / where(divisor == 0, 1, divisor)
                yield minimum(maximum(x, first), last)

    def _derivative(self, order: int, x: float, before: bool = False) -> float:
        return sum(
            where(x > term.start if before else x >= term.start, _value(term, x, order), 0)
            for term in self.terms
            if term.power >= order
        )


def _value(term: _Term, x: float, order: int = 0) -> float:
    power = term.power - order
    return term.size * (x - term.start) ** power / factorial(power) if power else term.size


def _terms(loads: Sequence[Load]) -> tuple[_Term, ...]:
    return tuple(term for load in loads for term in load.terms)


def _clockwise_moment(loads: Sequence[Load], x: float) -> float:
    return sum(_value(term, x) for term in _terms(loads))


@solver
def point_load(W: Force, x: Length) -> Load:
    """A force W at x.

    >>> total_load([point_load(900, 2)])
    900
    """
    return Load((_Term(-W, x, 1),))


@solver
def couple(M: Moment, x: Length) -> Load:
    """A clockwise couple M at x.

    >>> reaction([couple(600, 1)], 3, 0)
    200.0
    """
    return Load((_Term(M, x, 0),))


@solver
def spread_load(w: ForcePerLength, start: Length, end: Length) -> Load:
    """A uniform load w from `start` to `end`.

    >>> total_load([spread_load(100, 1, 4)])
    300.0
    """
    require(end > start, "a spread load must end to the right of its start")
    return Load((_Term(-w, start, 2), _Term(w, end, 2)))


@solver
def tapered_load(w_1: ForcePerLength, w_2: ForcePerLength, start: Length, end: Length) -> Load:
    """A load that varies in a straight line, from w₁ at `start` to w₂ at `end`.

    >>> total_load([tapered_load(0, 100, 0, 4)])
    200.0
    """
    require(end > start, "a spread load must end to the right of its start")
    slope = (w_2 - w_1) / (end - start)
    return Load(
        (_Term(-w_1, start, 2), _Term(-slope, start, 3), _Term(w_2, end, 2), _Term(slope, end, 3))
    )


@solver
def total_load(loads: Sequence[Load]) -> Force:
    """ΣW, which is also the reaction of a cantilever.

    >>> total_load([point_load(900, 2), point_load(-200, 3), couple(50, 1)])
    700
    """
    return -sum(_value(term, 0, order=1) for term in _terms(loads) if term.power)


@solver
def reaction(loads: Sequence[Load], support: Length, other: Length) -> Force:
    """The reaction at one of two simple supports, by moments about the other.

    >>> reaction([point_load(1000, 1)], 0, 4)
    750.0
    """
    require(abs(support - other) > 0, "the two supports must be apart")
    return _clockwise_moment(loads, other) / (support - other)


@solver
def simply_supported(loads: Sequence[Load], a: Length, b: Length) -> Beam:
    """A beam on supports at a and b. It may overhang either.

    >>> moment(simply_supported([point_load(100, 5)], 0, 4), 4)
    -100.0
    """
    supports = _Term(reaction(loads, a, b), a, 1), _Term(reaction(loads, b, a), b, 1)
    return Beam((*supports, *_terms(loads)))


@solver
def cantilever(loads: Sequence[Load], wall: Length) -> Beam:
    """A beam that is built in at `wall`, with its loads to either side.

    >>> moment(cantilever([spread_load(100, 0, 2)], 0), 0)
    -200.0
    """
    fixing = _Term(total_load(loads), wall, 1), _Term(-_clockwise_moment(loads, wall), wall, 0)
    return Beam((*fixing, *_terms(loads)))


@solver
def shear(beam: Beam, x: Length) -> Force:
    """V, the net upward force to the left of x. At a point load, it is the value to its right.

    >>> shear(simply_supported([point_load(1000, 1)], 0, 4), 2)
    -250.0
    """
    return beam.shear(x)


@solver
def moment(beam: Beam, x: Length) -> Moment:
    """M at x. At a couple or a wall, where it jumps, it is the value of the greater size.

    >>> moment(simply_supported([point_load(1000, 1)], 0, 4), 1)
    750.0
    """
    after = beam.moment(x)
    if all(term.power for term in beam.terms):
        return after
    before = beam.moment(x, before=True)
    return where(abs(before) > abs(after), before, after)


@solver
def largest_moment(beam: Beam) -> Moment:
    """The greatest |M|, which is at a station or where the shear force is zero.

    >>> largest_moment(simply_supported([spread_load(100, 0, 4)], 0, 4))
    200.0
    """
    return maximum(*(abs(moment(beam, x)) for x in (*beam.stations, *beam.turning_points())))


@solver
def resultant_moment(vertical: Beam, horizontal: Beam, x: Length) -> Moment:
    """√(M_V² + M_H²) at x, for loads in two planes at right angles; at a jump, the greater.

    >>> resultant_moment(*(cantilever([point_load(W, 1)], 0) for W in (30, 40)), 0)
    50.0
    """
    left, right = (
        vertical.moment(x, before=before) ** 2 + horizontal.moment(x, before=before) ** 2
        for before in (True, False)
    )
    return sqrt(maximum(left, right))


@solver
def largest_resultant_moment(vertical: Beam, horizontal: Beam) -> Moment:
    """The greatest resultant moment.

    It is exact for forces and couples. Each spread load is searched in 64 strips.

    >>> largest_resultant_moment(*(cantilever([point_load(W, 2)], 0) for W in (30, 40)))
    100.0
    """
    places = [*vertical.stations, *horizontal.stations]
    edges = [term.start for term in (*vertical.terms, *horizontal.terms) if term.power == 2]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        places += [start + (end - start) * strip / _STRIPS for strip in range(1, _STRIPS)]
    return maximum(*(resultant_moment(vertical, horizontal, x) for x in places))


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


@solver
def span_moment(W: Force, a: Length, L: Positive[Length], x: Length) -> Moment:
    """M at x from one load at a, both between supports at 0 and L: W (L − a) x / L up to the load.

    >>> span_moment(1000, 1, 4, 1), span_moment(1000, 1, 4, 3)
    (750.0, 250.0)
    """
    require(
        (a >= 0) & (a <= L) & (x >= 0) & (x <= L),
        "the load and the section must lie between the supports",
    )
    return where(x <= a, W * (L - a) * x / L, W * a * (L - x) / L)
