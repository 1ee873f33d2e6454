"""Read free working: the results that it states, each with its label and the working shown."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from grading.reading.arithmetic import Arithmetic, Names, name_key
from grading.reading.errors import UnreadableError
from grading.reading.numerals import NUMERAL
from grading.reading.quantities import MAX_LENGTH as MAX_VALUE_LENGTH
from grading.reading.quantities import QuantityReading, read_quantity
from grading.reading.sizes import read_size
from grading.reading.statements import FIGURE, Lead, Part, Statement, split_statements
from question_bank.maths.units import Unit
from question_bank.sheets import Sheet
from question_bank.sheets.steps.size import SizeStep
from question_bank.solvers.series import Series

MAX_LENGTH = 40_000
MAX_LINES = 600
MAX_RESULTS = 1200

# A number, perhaps with a power of ten, and then no more arithmetic.
_PLAIN = re.compile(
    rf"""[-+]?\ ?(?:{NUMERAL}) (?:\ ?[*x]\ ?10\ ?\^\ ?\(?[-+]?\d+\)?)?
        (?!\d | [.,]\d | \ ?(?:[-+/^]|[*x]\ ?[\d(π√]|\(\ ?[-\d]|π|√|pi\b|sqrt|\*))""",
    re.VERBOSE,
)
_LAST_WORD = re.compile(r" (?:[^\W\d]{2,}|[A-Za-z])[.!]?$")
_LEADING_WORDS = re.compile(r"(?:(?!sqrt|cbrt|exp|sin|cos|tan|log)[^\W\d]{3,} )+(?=[\d(√π])")
_OPERATOR = re.compile(r"[+*/^√]| - |\w\(")
_RATIO_OF_NAMES = re.compile(r"(?:[^\W\d]+ )*\(?[^\W\d][\w']* ?/ ?[^\W\d][\w']*\)?")
_LONG_WORD = re.compile(
    r"\b(?!sqrt|cbrt|sigma|theta|alpha|delta|omega|a?(?:sin|cos|tan))[a-z]{4,} "
)
_MAX_TRAILING_WORDS = 6
# Only with one of these can the unit that is expected make an unknown unit into a known one.
_MAY_BE_A_REMARK = re.compile(r"[(\[,]|\b[TC]\b")
# A value among words takes many tries to find. Effort is counted in characters tried.
_MAX_EFFORT = 200_000
_EFFORT_OF_A_TRY = 40


@dataclass(frozen=True, eq=False)
class Result:
    """A value that the student states."""

    line: int
    text: str  # the value alone, as a box for one step would take it
    reading: QuantityReading | None  # None for a designation of no known size
    label: str
    heading: str = ""  # a line of words just above it
    working: tuple[Arithmetic, ...] = ()
    lead_in: tuple[Arithmetic, ...] = ()  # an equation just before it, from which it was solved
    chosen: bool = False  # said to be adopted, or given as a designation
    rounds: Result | None = None  # the value that this one is a rounding of
    source: Part | None = None
    is_designation: bool = False

    @cached_property
    def label_key(self) -> str:
        return name_key(self.label)

    @cached_property
    def figures(self) -> tuple[float, ...]:
        """The numbers that its working uses."""
        return tuple(x for part in (*self.working, *self.lead_in) for x in part.figures)


@dataclass
class Working:
    statements: list[Statement]
    results: list[Result] = field(default_factory=list)
    #: Statements that seem to give a value which cannot be read: label, line and why.
    faults: list[tuple[str, int, UnreadableError]] = field(default_factory=list)
    arithmetic: dict[Part, Arithmetic] = field(default_factory=dict)


def read_working(text: str, sheet: Sheet, *, decimal_comma: bool = False) -> Working:
    """Read a script. The sheet lends its symbols, units and designations, but no value.

    >>> from question_bank.sheets import find_sheet
    >>> working = read_working("core = 19.6 mm, so use M24", find_sheet("bolts-bracket-tilting"))
    >>> [(result.label, result.text) for result in working.results]
    [('core', '19.6 mm'), ('core', 'so use M24')]
    """
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip()
    if len(text) > MAX_LENGTH or text.count("\n") >= MAX_LINES:
        raise _too_long(f"{MAX_LINES} lines and {MAX_LENGTH:,} characters")
    statements = split_statements(text)
    if sum(len(statement.parts) for statement in statements) > 4 * MAX_RESULTS:
        raise _too_long(f"{MAX_RESULTS:,} results")
    return _Reader(sheet, decimal_comma, Working(statements)).read()


def _too_long(limit: str) -> UnreadableError:
    return UnreadableError("too_long", f"Working may have at most {limit}. Please shorten it.")


class _Reader:
    def __init__(self, sheet: Sheet, decimal_comma: bool, working: Working) -> None:
        steps = sheet.numerical.values()
        self._units: list[Unit | None] = [None, *dict.fromkeys(step.unit for step in steps)]
        self._sizes = [step for step in steps if isinstance(step, SizeStep)]
        self._decimal_comma = decimal_comma
        self._working = working
        self._names = Names(sheet)
        self._heading = ""
        self._effort = 0
        self._unsolved: tuple[str, tuple[Arithmetic, ...]] = ("", ())

    def read(self) -> Working:
        for statement in self._working.statements:
            if statement.lead is not Lead.COMPARISON:
                self._statement(statement)
            if len(self._working.results) > MAX_RESULTS or self._effort > _MAX_EFFORT:
                raise _too_long(f"{MAX_RESULTS:,} results")
        return self._working

    def _statement(self, statement: Statement) -> None:
        label, parts = _split_label(statement.parts)
        values = list(self._closing_values(parts))[::-1]
        shown = tuple(self._arithmetic(part) for part in parts[: len(parts) - len(values)])
        if not values:
            self._note_unsolved(label, parts, shown)
            return
        results = self._working.results
        previous = results[-1] if results and not shown else None
        # Words from after the value go first, since it is a label's last word that is its symbol.
        label = " ".join(filter(None, (values[0].label, label)))
        unsolved_label, lead_in = self._unsolved
        if not shown and unsolved_label and unsolved_label == name_key(label):
            shown, lead_in = lead_in, ()
        rounds, chosen = None, statement.is_choice
        if previous and len(parts) == len(statement.parts) == 1:
            # With no label of its own, it speaks of the value before: "say 55 mm", "or 23 mm".
            rounds = previous if chosen or statement.lead is Lead.ROUNDING else None
            is_alternative = statement.lead is Lead.ALTERNATIVE and not values[0].label
            if rounds and not _names_nothing(values[0].label):
                rounds = None
            label = previous.label if rounds or is_alternative else label
        for index, value in enumerate(_with_shared_units(values, rounds)):
            if index and value.source and value.source.link in ("≈", "~"):
                rounds = results[-1]
            result = replace(
                value,
                label=label,
                heading=self._heading,
                working=shown,
                lead_in=lead_in,
                chosen=chosen or value.is_designation or rounds is not None,
                rounds=rounds,
            )
            results.append(result)
            self._names.define(label, result.reading)
        self._heading, self._unsolved = "", ("", ())

    def _note_unsolved(self, label: str, parts: list[Part], shown: tuple[Arithmetic, ...]) -> None:
        if not label and len(parts) == 1 and not _OPERATOR.search(parts[0].text):
            self._heading = parts[0].text
        else:
            self._unsolved = name_key(label), shown
        last = parts[-1]
        if label and FIGURE.match(last.text.lstrip("-")) and not shown[-1].is_formula:
            try:
                read_quantity(last.text, decimal_comma=self._decimal_comma)
            except UnreadableError as error:
                self._working.faults.append((label, last.line, error))

    def _arithmetic(self, part: Part) -> Arithmetic:
        found = Arithmetic(part.text, self._names.used_in(part.text), self._decimal_comma)
        self._working.arithmetic[part] = found
        return found

    def _closing_values(self, parts: list[Part]) -> Iterator[Result]:
        """The values with which a chain ends, last first."""
        for position, part in enumerate(reversed(parts)):
            if len(part.text) > MAX_VALUE_LENGTH:
                return
            value = self._designation(part) or self._value(part, is_last=position == 0)
            if value is None and len(parts) == 1:
                value = self._value_among_words(part)
            if value is None:
                return
            yield value
            if not value.is_designation and not _PLAIN.match(value.text):
                return

    def _designation(self, part: Part) -> Result | None:
        for step in self._sizes:
            pattern = step.sizes.designation if isinstance(step.sizes, Series) else None
            if pattern and pattern.search(part.text) and not re.search(r"[+^√]", part.text):
                try:
                    size = read_size(part.text, step.sizes, step.unit)
                except UnreadableError:
                    continue
                return Result(
                    part.line, part.text, size.amount, "", source=part, is_designation=True
                )
        return None

    def _value(self, part: Part, *, is_last: bool) -> Result | None:
        """A number and its unit. Words after it that are no unit describe it."""
        text, words = part.text, ""
        is_plain = bool(_PLAIN.match(text))
        if not is_plain and not (is_last and FIGURE.search(text) and _starts_as_arithmetic(text)):
            return None
        for _ in range(_MAX_TRAILING_WORDS):
            if reading := self._quantity(text):
                # In mid-chain, "2 W" is more likely twice a load than two watts.
                if not is_last and self._names.has(text.lstrip("-0123456789. ")):
                    return None
                return Result(part.line, text, reading, words.strip(), source=part)
            word = _LAST_WORD.search(text)
            if not (is_last and word) or (
                len(word[0]) < 4 and not _LAST_WORD.search(text[: word.start()])
            ):
                break
            text, words = text[: word.start()], word[0] + words
        return None

    def _value_among_words(self, part: Part) -> Result | None:
        """As in "tight side 3070 N"."""
        for figure in list(re.finditer(r"(?<= )-?\.?\d", part.text))[:3]:
            before, after = part.text[: figure.start()], part.text[figure.start() :]
            if _OPERATOR.search(before[-3:]):
                break
            if value := self._value(part._replace(text=after), is_last=True):
                return replace(value, label=f"{before}{value.label}".strip(), source=part)
        return None

    def _quantity(self, text: str) -> QuantityReading | None:
        for unit in self._units if _MAY_BE_A_REMARK.search(text) else [None]:
            self._effort += _EFFORT_OF_A_TRY + len(text)
            try:
                return read_quantity(text, unit, decimal_comma=self._decimal_comma)
            except UnreadableError as error:
                if error.reason != "unknown_unit":
                    break
        return None


def _starts_as_arithmetic(text: str) -> bool:
    return bool(re.match(r"[-(\d.√∛π]|(?:pi|sqrt|cbrt|exp)\b|e ?\^|approx|about", text))


def _split_label(parts: list[Part]) -> tuple[str, list[Part]]:
    """The opening parts that only name something, and the rest."""
    labels: list[str] = []
    while len(parts) > 1:
        text = parts[0].text
        if words := _LEADING_WORDS.match(text):
            rest = text[words.end() :]
            if _OPERATOR.search(rest) and not _LONG_WORD.search(f"{rest} "):
                return " ".join([*labels, words[0]]).strip(), [
                    parts[0]._replace(text=rest),
                    *parts[1:],
                ]
        is_ratio = not labels and _RATIO_OF_NAMES.fullmatch(text)
        is_name = not FIGURE.search(text) and not _OPERATOR.search(text)
        if not (is_name or is_ratio or (not labels and _LONG_WORD.search(f"{text} "))):
            break
        labels.append(text)
        parts = parts[1:]
    return " ".join(labels), parts


def _names_nothing(words: str) -> bool:
    """Whether words are only those that go with a choice, such as "so say"."""
    filler = (
        r"\b(?:so|hence|thus|therefore|we|us|let|say|round(?:ed)?|up|off|to|take|use|adopt|a)\b"
    )
    return not re.sub(filler, "", words, flags=re.IGNORECASE).strip(" ,.")


def _with_shared_units(values: list[Result], before: Result | None) -> Iterator[Result]:
    """Lend a unit to a near value that lacks one, as in "46.25 ≈ 50 mm" or "46 mm, say 50"."""
    readings = (each.reading for each in (*values, before) if each)
    lender = next((reading for reading in readings if reading and reading.unit), None)
    for value in values:
        reading = value.reading
        is_bare = reading and not reading.unit and _PLAIN.fullmatch(value.text)
        is_near = lender and reading and math.isclose(reading.number, lender.number, rel_tol=0.35)
        if is_bare and is_near and reading and lender and (unit := lender.unit):
            reading = QuantityReading(reading.number, unit, reading.number * unit.factor)
            value = replace(value, text=f"{value.text} {unit.text}", reading=reading)
        yield value
