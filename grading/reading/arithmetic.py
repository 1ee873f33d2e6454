"""The middle of a line of working: a formula, or numbers put into one."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from grading.reading.errors import UnreadableError
from grading.reading.formulas import read_formula
from grading.reading.numbers import read_number
from grading.reading.quantities import QuantityReading
from question_bank.maths.evaluation import evaluate
from question_bank.maths.expressions import (
    Expression,
    FormulaError,
    Measure,
    Number,
    names_in,
    walk,
)
from question_bank.maths.parser import parse_formula
from question_bank.maths.symbols import GREEK
from question_bank.sheets import Sheet

_SPELT = str.maketrans({letter: name for name, letter in GREEK.items()} | {"µ": "mu", "ϕ": "phi"})
_NOT_OF_A_NAME = re.compile(r"[\s_{}(),\\]")
_IDENTIFIER = re.compile(r"[^\W\d]\w*")
_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,])")
_TIMES = re.compile(r"(?<=[\w)]) x (?=[\w(√])|(?<=[\d)])x(?=[\d(√π])")
_NUMBER = re.compile(r"(?<![\w^.])\d+(?:\.\d+)?(?:[eE][-+]?\d\d?)?")


def name_key(text: str) -> str:
    """One spelling for all the ways in which a symbol is typed.

    >>> {name_key(text) for text in ("σ1", "sigma_1", "σ_{1}")}
    {'sigma1'}
    """
    return _NOT_OF_A_NAME.sub("", text.translate(_SPELT))


class Names:
    """The symbols that a line may use: the sheet's, and those that the student has defined."""

    def __init__(self, sheet: Sheet) -> None:
        self._known: dict[str, tuple[str, QuantityReading | None]] = {
            name_key(name): (name, None) for name in (*sheet.givens, *sheet.numerical)
        }

    def has(self, text: str) -> bool:
        return name_key(text) in self._known

    def define(self, label: str, value: QuantityReading | None) -> None:
        """Take the last word of a label as the name of a value."""
        if value and (words := _IDENTIFIER.findall(label)) and "/" not in label:
            key = name_key(words[-1])
            name = self._known[key][0] if key in self._known else words[-1].translate(_SPELT)
            if name.isascii() and name != "pi":
                self._known[key] = name, value

    def used_in(self, text: str) -> dict[str, QuantityReading | None]:
        """The names that a text may be using, with the student's latest value for each."""
        joined = name_key(text)
        return dict(entry for key, entry in self._known.items() if key in joined)


@dataclass(frozen=True, eq=False)
class Arithmetic:
    """Most lines are never looked into, so everything here is worked out on demand."""

    text: str
    names: Mapping[str, QuantityReading | None]
    decimal_comma: bool = False

    @cached_property
    def _plain(self) -> str:
        text = _TIMES.sub("*", self.text)
        if self.decimal_comma:
            return re.sub(r"(?<=\d),(?=\d)", ".", text)
        return _THOUSANDS.sub(lambda match: match[0].replace(",", ""), text)

    @cached_property
    def expression(self) -> Expression | None:
        """Its tree, if it can be read."""
        try:
            if re.search(r"\d [A-Za-z]", self._plain):  # it may have units within it
                measured = parse_formula(self._plain.replace("√", "sqrt").replace("N.m", "N*m"))
                if (
                    not names_in(measured)
                    and sum(isinstance(n, Measure) for n in walk(measured)) > 1
                ):
                    return measured
        except FormulaError:
            pass
        try:
            # With no eccentricity e among the names, "e^" is the exponential.
            symbols = [name for name in self.names if name != "e" or "e^" not in self._plain]
            return read_formula(self._plain, symbols)
        except UnreadableError:
            return None

    @property
    def is_formula(self) -> bool:
        """Whether it is an expression in names that are known, as "1.34 T2" is."""
        return self.expression is not None and set(names_in(self.expression)) <= set(self.names)

    @property
    def symbol_count(self) -> int:
        """How many known names it uses. Prose, which also reads as a product, has none."""
        if self.expression is None or not re.search(r"[*/^√(+]", self._plain):
            return 0
        names = names_in(self.expression)
        known = sum(name in self.names for name in names)
        return known if 2 * known >= len(names) else 0

    @cached_property
    def is_working(self) -> bool:
        """Whether it combines two or more things, as a lone name or number does not."""
        if self.expression is None:
            return len(self.figures) > 1
        leaves = sum(isinstance(node, Number | Measure) for node in walk(self.expression))
        return leaves + self.symbol_count > 1

    @cached_property
    def figures(self) -> tuple[float, ...]:
        """The numbers in it, with the student's values for the names."""
        own = (abs(value.number) for value in self.names.values() if value)
        named = own if re.search(r"[^\W\d]", self._plain) else ()
        return (*(x for x in map(float, _NUMBER.findall(self._plain)) if 0 < x < 1e100), *named)

    @cached_property
    def _number(self) -> float | None:
        """What it comes to, if it has no names. Every step of the sheet may ask."""
        try:
            return read_number(self.text, decimal_comma=self.decimal_comma)
        except UnreadableError:
            return None

    def values(self, data: Mapping[str, float] | None = None) -> list[float]:
        """What it comes to: on the numbers as typed, and in SI.

        Names that the student has not defined are taken from `data`, in SI, if that is given.
        """
        if self._number is not None:
            return [self._number]
        own = {name: value for name, value in self.names.items() if value}
        typed = {name: value.number for name, value in own.items()}
        in_si = {**(data or {}), **{name: value.value for name, value in own.items()}}
        if self.expression is None:
            return []
        found = []
        for values in (typed, in_si):
            try:
                found.append(evaluate(self.expression, values))
            except (ArithmeticError, ValueError):
                continue
        return found
