"""Write an expression as a textbook would, in LaTeX or as plain text."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import NamedTuple, assert_never

from question_bank.maths.expressions import (
    COMPARISONS,
    Binary,
    Call,
    Constant,
    Expression,
    Listing,
    Measure,
    Name,
    Negation,
    Number,
    Text,
)
from question_bank.maths.quantities import Quantity
from question_bank.maths.symbols import symbol_latex
from question_bank.maths.units import ONE

_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_SIGNS |= {"and": r"\text{ and }", "or": r"\text{ or }"}
_WRAPPERS = {
    "sqrt": r"\sqrt{%s}",
    "cbrt": r"\sqrt[3]{%s}",
    "abs": r"\left|%s\right|",
    "exp": "e^{%s}",
    "floor": r"\left\lfloor %s\right\rfloor",
    "ceil": r"\left\lceil %s\right\rceil",
}
_FUNCTIONS = {"asin": r"\sin^{-1}", "acos": r"\cos^{-1}", "atan": r"\tan^{-1}"}
_FUNCTIONS |= {"log10": r"\log_{10}", "log2": r"\log_{2}", "log": r"\ln"}
_ESCAPES = str.maketrans({c: f"\\{c}" for c in "#$%&_{}"} | dict.fromkeys("\\^~", " "))


class _Binding(IntEnum):
    CONDITION = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class _Piece(NamedTuple):
    text: str
    binding: _Binding = _Binding.ATOM


def latex_text(text: str) -> str:
    """Plain words, safe to set inside LaTeX."""
    return rf"\text{{{text.translate(_ESCAPES)}}}"


def to_latex(
    expression: Expression,
    symbols: Mapping[str, str] | None = None,
    numbers: Mapping[str, Quantity] | None = None,
) -> str:
    r"""LaTeX, with `symbols` for names that have their own, and `numbers` put in for names.

    >>> from question_bank.maths.parser import parse_formula
    >>> print(to_latex(parse_formula("16*T / (pi*d^3)")))
    \frac{16\,T}{\pi\,d^{3}}
    """
    return _LatexPrinter(numbers or {}, symbols or {}).visit(expression).text


def to_text(expression: Expression, numbers: Mapping[str, Quantity] | None = None) -> str:
    """Plain text, with `numbers` put in for names.

    >>> from question_bank.maths.parser import parse_formula
    >>> to_text(parse_formula("16*T / (pi*d^3)"))
    '16 × T / (π × d^3)'
    """
    return _Printer(numbers or {}).visit(expression).text


def _in_radians(quantity: Quantity) -> Quantity:
    return Quantity(quantity.si, ONE) if quantity.unit.text == "deg" else quantity


@dataclass
class _Printer:
    """Decides where brackets go, and writes plain text."""

    numbers: Mapping[str, Quantity]

    def visit(self, node: Expression) -> _Piece:
        match node:
            case Number(text):
                return self.number(text)
            case Measure(quantity):
                return self._quantity(quantity)
            case Name(name) if name in self.numbers:
                return self._quantity(self.numbers[name])
            case Name(name) | Constant(name):
                return _Piece(self.symbol(name))
            case Text(words):
                return _Piece(self.words(words))
            case Negation(operand):
                return _Piece("-" + self.within(operand, _Binding.PRODUCT), _Binding.SUM)
            case Listing(items):
                return _Piece(self.bracket(self.listed(items)))
            case Call("exp"):
                # An angle in an exponent is in radians, and degrees there would teach the slip.
                numbers = {name: _in_radians(each) for name, each in self.numbers.items()}
                return replace(self, numbers=numbers).call(node)
            case Call():
                return self.call(node)
            case Binary():
                return self._binary(node)
        assert_never(node)

    def within(self, node: Expression, binding: _Binding) -> str:
        piece = self.visit(node)
        return piece.text if piece.binding >= binding else self.bracket(piece.text)

    def listed(self, items: tuple[Expression, ...]) -> str:
        return ", ".join(self.visit(item).text for item in items)

    def _quantity(self, quantity: Quantity) -> _Piece:
        text = self.quantity(quantity)
        if quantity.number < 0:
            return _Piece(text, _Binding.SUM)
        return _Piece(text, _Binding.ATOM if text.replace(".", "").isdigit() else _Binding.PRODUCT)

    def _binary(self, node: Binary) -> _Piece:
        sign, left, right = node.operator, node.left, node.right
        if sign == "*":
            return self.product(left, right)
        if sign == "/":
            return self.quotient(left, right)
        if sign == "^":
            return _Piece(self.power(self.within(left, _Binding.ATOM), right), _Binding.POWER)
        if sign in "+-":
            first, second = self.within(left, _Binding.SUM), self.within(right, _Binding.PRODUCT)
            return _Piece(f"{first} {sign} {second}", _Binding.SUM)
        binding = _Binding.SUM if sign in COMPARISONS else _Binding.CONDITION
        sides = self.within(left, binding), self.within(right, binding)
        return _Piece(f" {self.sign(sign)} ".join(sides), _Binding.CONDITION)

    def number(self, text: str) -> _Piece:
        return _Piece(text)

    def quantity(self, quantity: Quantity) -> str:
        return quantity.pretty(5)

    def symbol(self, name: str) -> str:
        return "π" if name == "pi" else name

    def words(self, words: str) -> str:
        return words

    def sign(self, sign: str) -> str:
        return sign

    def bracket(self, text: str) -> str:
        return f"({text})"

    def call(self, node: Call) -> _Piece:
        return _Piece(f"{node.function}({self.listed(node.arguments)})")

    def product(self, left: Expression, right: Expression) -> _Piece:
        factors = self.within(left, _Binding.PRODUCT), self.within(right, _Binding.PRODUCT)
        return _Piece(" × ".join(factors), _Binding.PRODUCT)

    def quotient(self, top: Expression, bottom: Expression) -> _Piece:
        parts = self.within(top, _Binding.PRODUCT), self.within(bottom, _Binding.POWER)
        return _Piece(" / ".join(parts), _Binding.PRODUCT)

    def power(self, base: str, exponent: Expression) -> str:
        return f"{base}^{self.within(exponent, _Binding.ATOM)}"


@dataclass
class _LatexPrinter(_Printer):
    symbols: Mapping[str, str] = field(default_factory=dict)

    def number(self, text: str) -> _Piece:
        digits, _, exponent = text.lower().partition("e")
        if not exponent:
            return _Piece(digits)
        return _Piece(rf"{digits} \times 10^{{{int(exponent)}}}", _Binding.PRODUCT)

    def quantity(self, quantity: Quantity) -> str:
        return quantity.latex(5)

    def symbol(self, name: str) -> str:
        return self.symbols.get(name) or symbol_latex(name)

    def words(self, words: str) -> str:
        return latex_text(words)

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign, sign)

    def bracket(self, text: str) -> str:
        return rf"\left({text}\right)"

    def listed(self, items: tuple[Expression, ...]) -> str:
        return r",\ ".join(self.visit(item).text for item in items)

    def call(self, node: Call) -> _Piece:
        name, arguments = node.function, self.listed(node.arguments)
        if name in _WRAPPERS:
            return _Piece(_WRAPPERS[name] % arguments, _Binding.POWER)
        if "." in name:
            title = latex_text(name.partition(".")[2].replace("_", " "))
        else:
            title = _FUNCTIONS.get(name, rf"\operatorname{{{name}}}")
        return _Piece(title + self.bracket(arguments), _Binding.POWER)

    def product(self, left: Expression, right: Expression) -> _Piece:
        first, second = self.within(left, _Binding.PRODUCT), self.within(right, _Binding.PRODUCT)
        after_number = first[-1].isdigit() and second.startswith(r"\frac")
        cross = bool(self.numbers) or second[0].isdigit() or after_number
        return _Piece(first + (r" \times " if cross else r"\,") + second, _Binding.PRODUCT)

    def quotient(self, top: Expression, bottom: Expression) -> _Piece:
        parts = self.visit(top).text, self.visit(bottom).text
        return _Piece(r"\frac{{{}}}{{{}}}".format(*parts), _Binding.PRODUCT)

    def power(self, base: str, exponent: Expression) -> str:
        if isinstance(exponent, Binary) and exponent.operator == "/":
            raised = "/".join(
                self.within(part, _Binding.POWER) for part in (exponent.left, exponent.right)
            )
        else:
            raised = self.visit(exponent).text
        # A symbol of the author's may have a prime or a power of its own.
        return f"{{{base}}}^{{{raised}}}" if "^" in base or "'" in base else f"{base}^{{{raised}}}"
