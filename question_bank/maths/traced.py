"""A number that remembers how it was worked out.

Running a solver on these gives its formula in the form in which it was written, with the branch
that this variant takes. Computer algebra would rearrange it out of its textbook shape.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from question_bank.maths.expressions import Binary, Call, Constant, Expression, Negation, Number

_MAX_NODES = 400
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_ZERO, _ONE = Number("0"), Number("1")


class NotClosedFormError(TypeError):
    """The working is too long to be shown as one formula."""


@dataclass(frozen=True, slots=True, eq=False)
class Traced:
    expression: Expression
    value: float
    nodes: int = 1

    def __post_init__(self) -> None:
        if self.nodes > _MAX_NODES:
            raise NotClosedFormError

    def __add__(self, other: Traced | float) -> Traced:
        return combine("+", self, other)

    def __radd__(self, other: float) -> Traced:
        return combine("+", other, self)

    def __sub__(self, other: Traced | float) -> Traced:
        return combine("-", self, other)

    def __rsub__(self, other: float) -> Traced:
        return combine("-", other, self)

    def __mul__(self, other: Traced | float) -> Traced:
        return combine("*", self, other)

    def __rmul__(self, other: float) -> Traced:
        return combine("*", other, self)

    def __truediv__(self, other: Traced | float) -> Traced:
        return combine("/", self, other)

    def __rtruediv__(self, other: float) -> Traced:
        return combine("/", other, self)

    def __pow__(self, other: Traced | float) -> Traced:
        return combine("^", self, other)

    def __rpow__(self, other: float) -> Traced:
        return combine("^", other, self)

    def __neg__(self) -> Traced:
        if self.expression == _ZERO:
            return self
        if isinstance(self.expression, Negation):
            return Traced(self.expression.operand, -self.value, self.nodes)
        return Traced(Negation(self.expression), -self.value, self.nodes + 1)

    def __abs__(self) -> Traced:
        return traced_call("abs", abs, self)

    def __lt__(self, other: Traced | float) -> bool:
        return self.value < traced(other).value

    def __le__(self, other: Traced | float) -> bool:
        return self.value <= traced(other).value

    def __gt__(self, other: Traced | float) -> bool:
        return self.value > traced(other).value

    def __ge__(self, other: Traced | float) -> bool:
        return self.value >= traced(other).value

    def __eq__(self, other: object) -> bool:
        return self.value == (other.value if isinstance(other, Traced) else other)


def traced(number: Traced | float) -> Traced:
    """A plain number as a traced one, with π and thirds written as such."""
    if isinstance(number, Traced):
        return number
    literal = _literal(abs(number))
    return Traced(Negation(literal) if number < 0 else literal, number)


def traced_call(name: str, function: Callable[..., float], *arguments: Traced | float) -> Traced:
    """Apply a function, and remember it by name."""
    parts = [traced(argument) for argument in arguments]
    return Traced(
        Call(name, tuple(part.expression for part in parts)),
        function(*(part.value for part in parts)),
        1 + sum(part.nodes for part in parts),
    )


def combine(sign: str, first: Traced | float, second: Traced | float) -> Traced:
    """Arithmetic, leaving out the zeros and ones that a general solver picks up."""
    a, b = traced(first), traced(second)
    if sign in "+-" and b.expression == _ZERO:
        return a
    if sign in "+-" and a.expression == _ZERO:
        return b if sign == "+" else -b
    if sign in "+-" and isinstance(b.expression, Negation):
        return combine("-" if sign == "+" else "+", a, -b)
    if sign in "*/^" and (b.expression == _ONE or a.expression == _ZERO):
        return a
    if sign == "*" and (a.expression == _ONE or b.expression == _ZERO):
        return b
    value = _ARITHMETIC[sign](a.value, b.value)
    return Traced(Binary(sign, a.expression, b.expression), value, a.nodes + b.nodes + 1)


def _literal(size: float) -> Expression:
    if float(f"{size:.6g}") == size:
        return Number(f"{size:g}")
    for unit, symbol in ((math.pi, Constant("pi")), (1.0, None)):
        ratio = Fraction(size / unit).limit_denominator(200)
        if math.isclose(ratio * unit, size, rel_tol=1e-13):
            top: Expression = Number(str(ratio.numerator))
            if symbol:
                top = symbol if top == _ONE else Binary("*", top, symbol)
            bottom = Number(str(ratio.denominator))
            return top if bottom == _ONE else Binary("/", top, bottom)
    return Number(f"{size:.5g}")
