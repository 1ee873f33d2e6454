"""Exact algebra at the cost of arithmetic: a formula's value modulo a large prime.

Two rational functions that agree at a random point are the same function, but for a chance of
about their degree in 2^127 (the Schwartz-Zippel lemma). Anything else, such as a sine or a root,
counts as one more unknown, which is named by its function and its arguments' fingerprints.
"""

import functools
from fractions import Fraction
from hashlib import blake2b

from question_bank.maths.expressions import (
    Binary,
    Call,
    Constant,
    Expression,
    Name,
    Negation,
    Number,
)

# Not a Mersenne prime, modulo which a small power of 2 would be 1.
_PRIME = 267257146016241686964920093290467696047
_MAX_POWER = 10**6


def fingerprint(expression: Expression) -> tuple[int, frozenset[int]] | None:
    """The value, and the parts that counted as unknowns. None if it divides by zero.

    >>> from question_bank.maths.parser import parse_formula
    >>> fingerprint(parse_formula("0.1 x + 0.2 x")) == fingerprint(parse_formula("3 x / 10"))
    True
    """
    opaque: set[int] = set()

    def unknown(*description: object) -> int:
        opaque.add(value := _residue_of(repr(description)))
        return value

    def visit(node: Expression) -> int:
        match node:
            case Name(name):
                return _residue_of(name)
            case Number(text):
                number = int(text) if text.isdigit() else Fraction(text)
                return number.numerator * pow(number.denominator, -1, _PRIME) % _PRIME
            case Binary("+" | "-" | "*" | "/" | "^" as operator, left, right):
                a, b = visit(left), visit(right)
                if operator != "^":
                    return _combine(operator, a, b)
                power = b if b <= _MAX_POWER else b - _PRIME
                return pow(a, power, _PRIME) if power >= -_MAX_POWER else unknown("^", a, b)
            case Negation(operand):
                return -visit(operand) % _PRIME
            case Constant(name):
                return _residue_of(f"the constant {name}")  # transcendental, so like a symbol
            case Call(function, arguments):
                return unknown(function, *map(visit, arguments))
        return unknown(node)

    try:
        return visit(expression), frozenset(opaque)
    except ValueError:
        return None


def _combine(operator: str, a: int, b: int) -> int:
    if operator in "+-":
        return (a + b if operator == "+" else a - b) % _PRIME
    return a * (b if operator == "*" else pow(b, -1, _PRIME)) % _PRIME


@functools.lru_cache(maxsize=1024)
def _residue_of(text: str) -> int:
    return int.from_bytes(blake2b(text.encode(), digest_size=16).digest()) % _PRIME
