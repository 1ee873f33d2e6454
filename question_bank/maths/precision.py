"""Evaluate a formula to many digits, and know how many of them to trust."""

import math
import threading
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import mpmath

from question_bank.maths.expressions import (
    Binary,
    Call,
    Constant,
    Expression,
    FormulaError,
    Measure,
    Name,
    Negation,
    Number,
)

#: An mpmath number.
Real: TypeAlias = Any
#: A value, and the binary logarithm of a bound on its error.
Estimate: TypeAlias = tuple[Real, float]

EXACT = -math.inf
#: No value may lie beyond 2 to this power, or nearer to 0 than its reciprocal.
_MAX_MAGNITUDE = 2**40
#: The largest angle or exponent, as a power of 2. It bounds the time that one function takes.
_MAX_ARGUMENT = 64
_ANY_ARGUMENT = frozenset({"sqrt", "cbrt", "ln", "log", "log10", "atan", "asinh", "acosh"})
_CALL_COST = 12  # in additions

_local = threading.local()


class ImpreciseError(ArithmeticError):
    """Rounding hides the value, as at a pole or the edge of a function's domain."""


def precise_context(bits: int = 256) -> Any:
    """This thread's own mpmath context of that precision. Its settings must not be changed."""
    contexts = vars(_local)
    if (key := str(bits)) not in contexts:
        contexts[key] = mpmath.MPContext()
        contexts[key].prec = bits
    return contexts[key]


def evaluate_precisely(expression: Expression, values: Mapping[str, Any], bits: int = 256) -> Real:
    """The value as an mpmath number. Raises ArithmeticError or ValueError where it has none.

    >>> from question_bank.maths.parser import parse_formula
    >>> float(evaluate_precisely(parse_formula("(x + 1e-30) - x"), {"x": 2}))
    1e-30
    """
    return Estimator(bits).estimate(expression, values)[0]


def magnitude(value: Real) -> float:
    """The least power of 2 that exceeds the size of a value."""
    _, mantissa, exponent, bits = value._mpf_
    return int(exponent + bits) if mantissa else EXACT


class Estimator:
    """Evaluates at one precision, and carries a first-order bound on the error along."""

    def __init__(self, bits: int) -> None:
        self.context = precise_context(bits)
        self.work = 0  # done so far, in additions
        self._bits = bits
        self._numbers: dict[str, Estimate] = {}

    def estimate(self, node: Expression, values: Mapping[str, Any]) -> Estimate:
        """Raises ValueError outside the real domain, and ArithmeticError at poles and limits."""
        self.work += 1
        match node:
            case Binary(operator, left, right):
                a, b = self.estimate(left, values), self.estimate(right, values)
                return self._power(a, b) if operator == "^" else self.combine(operator, a, b)
            case Name(name):
                if name not in values:
                    raise FormulaError(f"uses {name}, which has no value")
                return self.context.convert(values[name]), EXACT
            case Number(text):
                if text not in self._numbers:
                    value = self.context.mpf(text)
                    whole = text.isdigit() and magnitude(value) < self._bits
                    self._numbers[text] = (value, EXACT) if whole else self._rounded(value)
                return self._numbers[text]
            case Constant(name):
                return self._rounded(+getattr(self.context, name))
            case Negation(operand):
                value, error = self.estimate(operand, values)
                return -value, error
            case Measure(quantity):
                value = self.context.mpf(repr(quantity.si))
                return value, magnitude(value) - 50  # its unit's factor is only a float
            case Call(function, arguments):
                return self._call(function, [self.estimate(each, values) for each in arguments])
        raise FormulaError("does not come to a number")

    def combine(self, operator: str, left: Estimate, right: Estimate) -> Estimate:
        """The sum, difference, product or quotient."""
        (a, a_error), (b, b_error) = left, right
        if operator in ("+", "-"):
            return self._rounded(a + b if operator == "+" else a - b, max(a_error, b_error))
        a_size, b_size = magnitude(a), magnitude(b)
        if operator == "*":
            return self._rounded(a * b, max(a_error + max(b_size, b_error), b_error + a_size))
        if operator != "/":
            raise FormulaError("does not come to a number")
        if b_size <= b_error + 2:
            raise ImpreciseError("it divides by zero")
        return self._rounded(a / b, max(a_error - b_size, b_error + a_size - 2 * b_size) + 2)

    def _rounded(self, value: Real, error: float = EXACT) -> Estimate:
        size = magnitude(value)
        if size != EXACT and abs(size) > _MAX_MAGNITUDE:
            raise OverflowError("the value is too large or too small")
        return value, max(error, size - self._bits) + 1

    def _power(self, base: Estimate, exponent: Estimate) -> Estimate:
        (x, x_error), (n, n_error) = base, exponent
        size, n_size = magnitude(x), magnitude(n)
        if max(n_size, n_error) > _MAX_ARGUMENT / 2:
            raise OverflowError("the exponent is too large")
        self.work += 1 if n_error == EXACT and n_size < 4 else _CALL_COST
        if size <= x_error + 2:
            if n <= 0:
                raise ImpreciseError("it divides by zero")
            return self.context.zero, (x_error + 3) * float(n)
        sign = self._sign_of_power(exponent) if x < 0 else 1
        relative = max(x_error - size + n_size, n_error + math.log2(abs(size) + 1)) + 2
        if relative > -4:
            raise ImpreciseError("rounding hides a power")
        value = x**n if x > 0 else sign * (-x) ** n
        return self._rounded(value, magnitude(value) + relative)

    def _sign_of_power(self, exponent: Estimate) -> int:
        """The sign of a negative number's power. An odd root is the real one, as cbrt's is."""
        n, error = exponent
        for root in (1, 3, 5, 7, 9):
            whole = self.context.nint(root * n)
            if magnitude(root * n - whole) <= error + 6:
                return -1 if int(whole) % 2 else 1
        raise ValueError("it takes a root of a negative number")

    def _call(self, name: str, arguments: list[Estimate]) -> Estimate:
        self.work += _CALL_COST
        (x, error), context = arguments[0], self.context
        if name == "abs":
            return abs(x), error
        if name in ("min", "max"):
            values, errors = zip(*arguments, strict=True)
            return min(values) if name == "min" else max(values), max(errors)
        if name == "sqrt" and magnitude(x) > error + 2:
            if x < 0:
                raise ValueError("it takes a root of a negative number")
            return self._rounded(context.sqrt(x), error - magnitude(x) / 2 + 1)
        if name == "sqrt":
            return context.zero, error / 2 + 2
        if name == "atan2":
            other, other_error = arguments[1]
            size, error = max(magnitude(x), magnitude(other)), max(error, other_error)
            if size <= error + 2:
                raise ImpreciseError("the angle has no direction")
            return self._rounded(context.atan2(x, other), error - size + 2)
        if name == "log2":
            return self._smooth(lambda u: context.log(u, 2), x, error)
        if name == "cbrt":
            return self._smooth(lambda u: context.sign(u) * context.cbrt(abs(u)), x, error)
        if name not in _ANY_ARGUMENT and max(magnitude(x), error) > _MAX_ARGUMENT:
            raise OverflowError(f"the argument of {name} is too large")
        if abs(magnitude(x)) > 4096 and x:
            raise OverflowError(f"the argument of {name} is too large or too small")
        if error > (magnitude(x) if name in _ANY_ARGUMENT and magnitude(x) > 0 else 0) - 8:
            raise ImpreciseError(f"rounding hides the argument of {name}")
        if name in ("floor", "ceil"):
            whole = context.nint(x)
            return whole if magnitude(x - whole) <= error + 2 else getattr(context, name)(x), EXACT
        if name == "if" or not hasattr(context, name):
            raise FormulaError(f"calls {name}, which cannot be worked out exactly")
        return self._smooth(getattr(context, name), x, error)

    def _smooth(self, function: Callable[[Real], Real], x: Real, error: float) -> Estimate:
        """Apply a function, and find what the error in x does to it by moving x that much."""
        value = function(x)
        moved = value
        if error != EXACT:
            step = self.context.ldexp(1, math.ceil(error) + 1)
            moved = function(x - step if x > 0 else x + step)
        real = [isinstance(each, self.context.mpf) for each in (value, moved)]
        if not any(real):
            raise ValueError("it has no real value")
        if not (all(real) and self.context.isfinite(value) and self.context.isfinite(moved)):
            raise ImpreciseError("it is at the edge of a function's domain")
        return self._rounded(value, magnitude(moved - value) + 2)
