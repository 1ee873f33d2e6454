"""Equations as sets of points: one follows from others if it holds wherever they all do.

Every true line holds on the question's model, so the model cannot tell true lines apart. Here its
unknowns are scattered, and then moved back only as far as some chosen equations demand.
"""

import functools
import math
import re
import weakref
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from question_bank.maths.evaluation import evaluator
from question_bank.maths.expressions import Binary, Call, Expression, Negation, Number, walk
from question_bank.sheets.steps.derivation import DerivationStep, Equation

#: The logarithms of the unknowns, by [..., sample, unknown]. A sample with no solution is NaN.
Points: TypeAlias = NDArray[np.float64]

_EXACT, _ROUNDED = 1e-5, 5e-3
_ROUNDED_NUMBER = re.compile(r"(?!0?\.25$)[0.]*[1-9](?:\d*\.\d*[1-9]\d*|(?<=\.\d)\d+)")
_SOLVED, _HOPELESS = 1e-13, 1e-3
_ROUNDS, _PATIENCE = 40, 12
_NUDGE = 1e-6
_FEWEST_SAMPLES = 2
_MAX_WORK = 110_000  # in operations on small arrays
_ROUND_COST = 25


class TooMuchWorkError(Exception):
    """The lines would take too long to check."""


@dataclass(frozen=True, eq=False)
class Relation:
    equation: Equation
    approximate: bool = False

    @functools.cached_property
    def tolerance(self) -> float:
        nodes = walk(Binary("-", *self.equation))
        rounded = any(isinstance(n, Number) and _ROUNDED_NUMBER.fullmatch(n.text) for n in nodes)
        return _ROUNDED if rounded or self.approximate else _EXACT

    @functools.cached_property
    def cost(self) -> int:
        return sum(1 for _ in walk(self._gap))

    def gap(self, values: Mapping[str, Any]) -> Any:
        """How far the sides differ, as a share of the size of their terms."""
        try:
            return self._evaluate(values)
        except (ArithmeticError, ValueError):
            return np.nan

    @functools.cached_property
    def _gap(self) -> Expression:
        difference = Binary("-", *self.equation)
        size = Binary("+", Binary("/", _size(difference), Number("2")), Number("1e-300"))
        return Binary("/", difference, size)

    @functools.cached_property
    def _evaluate(self) -> Any:
        return evaluator(self._gap)


_Sets: TypeAlias = tuple[tuple[Relation, ...], ...]


def _size(node: Expression) -> Expression:
    """What the value would be if nothing in it cancelled."""
    match node:
        case Binary("+" | "-" | "*" as operator, left, right):
            return Binary("*" if operator == "*" else "+", _size(left), _size(right))
        case Binary("/", top, bottom):
            return Binary("/", _size(top), Call("abs", (bottom,)))
        case Negation(operand):
            return _size(operand)
        case Call("sin" | "cos"):
            return Number("1")
        case Binary() | Call():
            return Call("abs", (node,))
    return node  # symbols and numbers are positive


@dataclass(frozen=True)
class Locus:
    """Points at which some relations hold, for each of several sets of relations."""

    points: Points
    tolerance: float = _EXACT

    @functools.cached_property
    def unknowns(self) -> NDArray[np.float64]:
        return _unknowns_at(self.points)

    @functools.cached_property
    def unsolved(self) -> NDArray[np.bool_]:
        """By [set, sample]."""
        return np.asarray(~np.isfinite(self.points).all(axis=-1))

    @functools.cached_property
    def has_enough(self) -> NDArray[np.bool_]:
        """By set, whether enough of its samples are solved to judge by."""
        return np.asarray((~self.unsolved).sum(axis=-1) >= _FEWEST_SAMPLES)


def _unknowns_at(points: Points) -> NDArray[np.float64]:
    """Their values, by [unknown, ..., sample]."""
    return np.exp(points.transpose(-1, *range(points.ndim - 1)), order="C")


class _Given:
    """A step's own relations, and their loci as they are found. Every script shares them."""

    def __init__(self, step: DerivationStep) -> None:
        self.premises = tuple(map(Relation, step.premises))
        self.forms = {each.id: tuple(map(Relation, each.forms)) for each in step.milestones}
        self.relations = frozenset(self.premises).union(*self.forms.values())
        columns = {name: np.array([each[name] for each in step.samples]) for name in step.symbols}
        self.free = {name: each for name, each in columns.items() if name not in step.unknowns}
        true = np.log([columns[name] for name in step.unknowns]).T[None]
        self.model = Locus(true)
        self.anywhere = Locus(true + np.random.default_rng(0).uniform(-0.4, 0.4, true.shape))
        each_way = np.eye(len(step.unknowns))
        self.nudges = _NUDGE * np.vstack([0 * each_way[0], each_way, -each_way])[:, None, None, :]
        #: Each with the work that it took, so that no mark depends on what was marked before.
        self.loci: dict[_Sets, tuple[Locus, int]] = {}


_givens: dict[int, _Given] = {}  # by the step's identity, for as long as it lives


def _given_in(step: DerivationStep) -> _Given:
    if id(step) not in _givens:
        _givens.setdefault(id(step), _Given(step))
        weakref.finalize(step, _givens.pop, id(step), None)
    return _givens[id(step)]


class Space:
    """The values that a question's symbols can take. It counts its work, and stops at a limit."""

    def __init__(self, step: DerivationStep) -> None:
        self._unknowns, self._given = step.unknowns, _given_in(step)
        self.premises, self.forms = self._given.premises, self._given.forms
        self.model, self.anywhere = self._given.model, self._given.anywhere
        self._work = 0
        self._loci: dict[_Sets, Locus] = {}

    def holds(self, relation: Relation, locus: Locus) -> bool:
        """Whether the relation holds throughout any one of the locus's sets."""
        return bool(self.holds_in(relation, locus).any())

    def holds_in(self, relation: Relation, locus: Locus) -> NDArray[np.bool_]:
        (gaps,) = self._gaps([relation], self._values(locus.unknowns), locus.unsolved.shape)
        close = np.abs(gaps) <= max(relation.tolerance, locus.tolerance)
        return np.asarray((close | locus.unsolved).all(axis=-1) & locus.has_enough)

    def symbols_of(self, relation: Relation) -> frozenset[str]:
        """The symbols that it really depends on, which leaves out any that cancel."""
        names = sorted(relation.equation.names)
        locus = self.where([relation])
        values = self._values((self.anywhere if locus.unsolved.all() else locus).unknowns)
        factors = 1 + 0.17 * np.eye(len(names) + 1)[:, :, None]
        values |= {name: values[name] * factors[index] for index, name in enumerate(names)}
        (gaps,) = self._gaps([relation], values, (len(names) + 1, locus.points.shape[1]))
        moved = (np.abs(gaps[:-1] - gaps[-1]) > _EXACT).any(axis=-1)
        return frozenset(name for name, matters in zip(names, moved, strict=True) if matters)

    def where(self, *sets: Sequence[Relation]) -> Locus:
        """For each set of relations, points that satisfy it and are otherwise arbitrary."""
        key = tuple(map(tuple, sets))
        if key in self._given.loci and key not in self._loci:
            self._loci[key], work = self._given.loci[key]
            self._spend(work)
        if key not in self._loci:
            before = self._work
            self._loci[key] = self._locus(key)
            if all(map(self._given.relations.issuperset, key)):
                self._given.loci[key] = self._loci[key], self._work - before
        return self._loci[key]

    def _locus(self, sets: _Sets) -> Locus:
        relations = list(dict.fromkeys(each for chosen in sets for each in chosen))
        points = np.repeat(self.anywhere.points, len(sets), axis=0)
        if relations:
            used = np.array([[each in chosen for each in relations] for chosen in sets])
            with np.errstate(all="ignore"):
                points = self._solve(relations, used[:, None, :], points)
        return Locus(points, max((each.tolerance for each in relations), default=_EXACT))

    def _solve(self, relations: list[Relation], used: NDArray[np.bool_], points: Points) -> Points:
        """Gauss-Newton with the shortest steps, on every set and sample at once."""
        count, damping = len(self._unknowns), 1e-9 * np.eye(len(relations))
        for round_ in range(_ROUNDS):
            self._spend(_ROUND_COST * len(points))
            nudged = points + self._given.nudges
            gaps = self._gaps(relations, self._values(_unknowns_at(nudged)), nudged.shape[:-1])
            # By [nudge, set, sample, relation].
            gaps = np.where(used, gaps.transpose(1, 2, 3, 0), 0)
            worst = np.abs(gaps[0]).max(axis=-1)
            unfinished = (worst > _SOLVED) & ((round_ < _PATIENCE) | (worst < _HOPELESS))
            if not unfinished.any():
                break
            slopes = (gaps[1 : count + 1] - gaps[count + 1 :]).transpose(1, 2, 3, 0) / (2 * _NUDGE)
            slopes = _finite(slopes)
            # Rows of one length, so that a double root such as sin x = 1 is not damped away.
            lengths = np.linalg.norm(slopes, axis=-1, keepdims=True) + 1e-9
            slopes, wanted = slopes / lengths, _finite(gaps[0])[..., None] / lengths
            across = slopes.swapaxes(-1, -2)
            normal = slopes @ across + damping
            move = (across @ np.linalg.solve(normal, wanted))[..., 0]
            move /= np.maximum(1, np.abs(move).max(axis=-1, keepdims=True) / 0.7)
            points = np.where(unfinished[..., None], points - move, points)
        return np.where((worst < 100 * _SOLVED)[..., None], points, np.nan)

    def _values(self, unknowns: NDArray[np.float64]) -> dict[str, Any]:
        return self._given.free | dict(zip(self._unknowns, unknowns, strict=True))

    def _gaps(
        self, relations: Sequence[Relation], values: Mapping[str, Any], shape: tuple[int, ...]
    ) -> NDArray[np.float64]:
        gaps = np.empty((len(relations), *shape))
        with np.errstate(all="ignore"):
            for index, relation in enumerate(relations):
                self._spend((relation.cost + 10) * (1 + math.prod(shape) // 600))
                gaps[index] = relation.gap(values)
        return gaps

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > _MAX_WORK:
            raise TooMuchWorkError


def _finite(values: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.where(np.isfinite(values), values, 0)
