"""Whether two formulas are the same function, by their values at seeded points."""

import math
from collections.abc import Mapping
from itertools import islice

from question_bank.maths.domains import POSITIVE, Domain, sample_points
from question_bank.maths.expressions import (
    Binary,
    Call,
    Constant,
    Expression,
    Name,
    Negation,
    Number,
    names_in,
    walk,
)
from question_bank.maths.fingerprints import fingerprint
from question_bank.maths.precision import (
    EXACT,
    Estimator,
    ImpreciseError,
    evaluate_precisely,
    magnitude,
)

__all__ = ["Domain", "equivalent", "evaluate_precisely"]

_QUICK_BITS, _DEEP_BITS = 192, 1280
_AGREEING_BITS = 100
# Analytic functions that agree at a random point agree everywhere. Others may part at a corner.
_SMOOTH_POINTS, _CORNERED_POINTS, _FEWEST_POINTS = 11, 66, 4
_MAX_TRIES = 330
_MAX_WORK = 60_000  # in additions at the quick precision
_DEEP_COST = 4
_ANALYTIC = frozenset({"exp", "atan", "asinh", "sin", "cos", "tan", "cot", "sec", "csc"})
_ANALYTIC |= {"sinh", "cosh", "tanh", "coth", "sech", "csch"}
_ANALYTIC_IF_POSITIVE = frozenset({"sqrt", "cbrt", "ln", "log", "log10", "abs"})


def equivalent(
    answer: Expression,
    expected: Expression,
    domains: Mapping[str, Domain],
    tolerance: float = 0,
) -> bool | None:
    """Whether the answer has the expected value wherever that is real. None if it cannot be told.

    A symbol without a domain is positive. `tolerance` is a share of the expected value.

    >>> from question_bank.maths.domains import REAL
    >>> from question_bank.maths.parser import parse_formula
    >>> root, x = parse_formula("sqrt(x^2)"), parse_formula("x")
    >>> equivalent(root, x, {}), equivalent(root, x, {"x": REAL})
    (True, False)
    """
    names = (*names_in(expected), *names_in(answer))
    domains = {name: domains.get(name, POSITIVE) for name in names}
    continuous = not any(domain.whole for domain in domains.values())
    ours, theirs = fingerprint(answer), fingerprint(expected)
    if theirs and not ours:
        return False
    same_algebra = False
    if ours and theirs:
        same_algebra = ours[0] == theirs[0] and ours[1] <= theirs[1]
        if not (ours[1] or theirs[1]) and (same_algebra or (continuous and not tolerance)):
            return same_algebra
    if same_algebra or not domains:
        wanted = 1  # only to see that there is a real value
    elif continuous and not tolerance and _is_smooth(Binary("-", answer, expected), domains):
        wanted = _SMOOTH_POINTS
    else:
        wanted = _CORNERED_POINTS
    trial = _Trial(answer, expected, tolerance)
    points = sample_points(domains, _landmarks(answer, expected), extreme=not tolerance)
    agreed = 0
    for point in islice(points, _MAX_TRIES if domains else 1):
        # One deep look finds a term too small for the quick precision to notice.
        agrees = trial.agrees_at(point, deep=not (agreed or same_algebra))
        if agrees is False:
            return False
        agreed += bool(agrees)
        if agreed == wanted:
            return True
        if trial.work > _MAX_WORK:
            return None
    return True if agreed >= _FEWEST_POINTS and agreed > trial.answer_failures else None


class _Trial:
    def __init__(self, answer: Expression, expected: Expression, tolerance: float) -> None:
        self._answer, self._expected, self._tolerance = answer, expected, tolerance
        self._quick, self._deep = Estimator(_QUICK_BITS), Estimator(_DEEP_BITS)
        #: The points at which only the answer was too large to work out.
        self.answer_failures = 0

    @property
    def work(self) -> int:
        return self._quick.work + _DEEP_COST * self._deep.work

    def agrees_at(self, point: Mapping[str, float], *, deep: bool) -> bool | None:
        for estimator in (self._deep,) if deep else (self._quick, self._deep):
            try:
                return self._compare(estimator, point)
            except (ImpreciseError, ZeroDivisionError):
                continue
        return None

    def _compare(self, estimator: Estimator, point: Mapping[str, float]) -> bool | None:
        values = {name: estimator.context.mpf(value) for name, value in point.items()}
        try:
            right = estimator.estimate(self._expected, values)
        except (ValueError, OverflowError):
            return None
        try:
            given = estimator.estimate(self._answer, values)
            gap, error = estimator.combine("-", given, right)
        except ValueError:
            return False
        except OverflowError:
            self.answer_failures += 1
            return None
        if magnitude(gap) > error + 8:
            if not self._tolerance:
                return False
            size, _ = estimator.estimate(_without_cancellation(self._expected), values)
            return bool(abs(gap) <= self._tolerance * (1 + 1e-12) * size)
        is_zero = estimator is self._deep and error < -_DEEP_BITS / 2
        if error == EXACT or is_zero or error < magnitude(right[0]) - _AGREEING_BITS:
            return True
        raise ImpreciseError("rounding hides the difference")


def _without_cancellation(node: Expression) -> Expression:
    """The size that a tolerance is a share of, so that 5.66x - y passes where it is near zero."""
    match node:
        case Binary("+" | "-" | "*" as operator, left, right):
            parts = _without_cancellation(left), _without_cancellation(right)
            return Binary("*" if operator == "*" else "+", *parts)
        case Binary("/", top, bottom):
            return Binary("/", _without_cancellation(top), Call("abs", (bottom,)))
        case Negation(operand):
            return _without_cancellation(operand)
    return Call("abs", (node,))


def _landmarks(*expressions: Expression) -> list[float]:
    """The unusual numbers in formulas, near which a corner may lie: the 1e20 of min(x, 1e20)."""
    nodes = (node for expression in expressions for node in walk(expression))
    numbers = {float(node.text) for node in nodes if isinstance(node, Number)}
    return sorted(number for number in numbers if number and 2 < abs(math.log10(number)) < 300)


def _is_smooth(expression: Expression, domains: Mapping[str, Domain]) -> bool:
    """Whether it surely has no corner or branch inside the domains."""

    def positive(node: Expression) -> bool:
        match node:
            case Name(name):
                return domains[name].is_positive
            case Number(text):
                return float(text) > 0
            case Binary("+" | "*" | "/", left, right):
                return positive(left) and positive(right)
            case Binary("^", base, _) | Call("sqrt" | "cbrt", (base,)):
                return positive(base)
            case Constant() | Call("exp" | "cosh"):
                return True
        return False

    def smooth(node: Expression) -> bool:
        match node:
            case Binary("^", base, exponent):
                return (isinstance(exponent, Number) and exponent.text.isdigit()) or positive(base)
            case Call(function, (argument, *_)) if function not in _ANALYTIC:
                return function in _ANALYTIC_IF_POSITIVE and positive(argument)
        return True

    return all(map(smooth, walk(expression)))
