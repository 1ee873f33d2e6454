"""The number in an answer: a numeral, a fraction, or arithmetic still to be worked out.

These functions take text that has been through `typography.plain_text`.
"""

from __future__ import annotations

import math
import re

from grading.reading.errors import UnreadableError, several_values
from grading.reading.numerals import NUMERAL, out_of_range, read_numeral
from question_bank.maths.evaluation import evaluate
from question_bank.maths.expressions import FormulaError
from question_bank.maths.parser import parse_formula

MAX_DEPTH = 12
"""How deeply the brackets in a number may nest."""

_TOKEN = re.compile(
    rf"""\ ?(?:
        (?P<mixed> (?<![\^/]) \d+\ [1-9]\d?/\d{{1,3}} (?![\d^]|[.,]\d) )
      | (?P<numeral> {NUMERAL} )
      | (?P<constant> pi(?![a-wyz]) | π | e(?=\ ?\^) )
      | (?P<function> (?:sqrt|cbrt|exp|ln|log10|sin|cos|tan)(?![a-z]) | [√∛] )
      | (?P<open> [(\[{{] )
      | (?P<close> [)\]}}] )
      | (?P<operator> [-+*/^] | x(?![a-z]) | x(?=pi|sqrt) )
    )""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
# Not arithmetic, though they look it: the “1/” of 1/mm, and a second value in brackets.
_NOT_MORE_ARITHMETIC = re.compile(
    r" \(?1 ?/ ?\(?(?!pi|sqrt)[A-Za-z]| \([-+]?[\d.,]+\)(?! ?[-+*/^])"
)
_MORE_DIGITS = re.compile(r"[.,]+\d|[eE][-+]?(?: |$)")
_ANGLE = re.compile(
    r"(sin|cos|tan) ?(\( ?)?(\d+(?:\.\d+)?)( ?(?:°|deg(?:rees?)?))?(?(2) ?\)|(?![\d.,]))", re.I
)
# Powers of ten that say something else if taken literally, which nobody who types them means.
_POWERS_OF_TEN = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"(?<=[*x])( ?10)(?=-\d\d?(?![\d.,]))", r"\1^"),  # × 10-3, pasted from × 10⁻³
        (r"(?<=[*x])( ?10)e(?=[-+]?\d)", r"\1^"),  # × 10e3
        (r"(?<=\d)\.10\^", "*10^"),  # 2.10^3
        (
            r"(?<=\d) ?(?:e\^|ee|exp ?)(?=[-+]?\d+(?![\d.,]))",
            "e",
        ),  # 1.2e^3, and a calculator's keys
    )
]
_SPELLINGS = {"x": "*", "π": "pi", "e": repr(math.e), "√": "sqrt", "∛": "cbrt"}
_VALUES = frozenset({"mixed", "numeral", "constant", "close"})

_Token = tuple[str, str]


def split_number(text: str) -> tuple[str, str]:
    """Cut a text after the number with which it starts, which is respelt where it is misleading.

    The first part is empty if there is no number.

    >>> split_number("pi/4 * 70^2 * mm^2")
    ('pi/4 * 70^2', '* mm^2')
    """
    for pattern, replacement in _POWERS_OF_TEN:
        text = pattern.sub(replacement, text)
    text = _ANGLE.sub(_in_radians, text)
    at = end = depth = 0
    while token := _TOKEN.match(text, at):
        at = token.end()
        depth += (token.lastgroup == "open") - (token.lastgroup == "close")
        if depth > MAX_DEPTH:
            raise UnreadableError("too_deep", f"Brackets may be nested at most {MAX_DEPTH} deep.")
        if depth < 0:
            raise _unmatched_bracket()
        if depth == 0 and token.lastgroup in _VALUES:
            end = at
            if _NOT_MORE_ARITHMETIC.match(text, at):
                break
    if depth and (at == len(text) or (not end and ")" not in text[at:])):
        raise _unmatched_bracket()
    if end and _MORE_DIGITS.match(text, end):
        raise UnreadableError("bad_number", "The number is incomplete or has a stray mark in it.")
    return text[:end], text[end:].strip()


def read_number(text: str, *, decimal_comma: bool = False) -> float:
    """The value of a text that is all number, such as the first part from `split_number`.

    >>> [read_number(text) for text in ("1.5 x 10^3", "-1 1/2", "2(3 + sqrt 4)")]
    [1500.0, -1.5, 10.0]
    """
    tokens = _tokens(text, decimal_comma)
    match [spelling if kind == "operator" else kind for kind, spelling in tokens]:
        case ["numeral"] | ["+" | "-", "numeral"]:
            return float("".join(spelling for _, spelling in tokens))
        case ["numeral", "*", "numeral", "^", "numeral"] if tokens[2][1] == "10.0":
            return _scientific(float(tokens[0][1]), float(tokens[4][1]))
        case ["numeral", "-", "numeral"] if float(tokens[0][1]) < float(tokens[2][1]):
            raise several_values()
    return _work_out(_formula(tokens))


def _tokens(text: str, decimal_comma: bool) -> list[_Token]:
    """Each token's kind, and its spelling in the formula language."""
    tokens: list[_Token] = []
    at = 0
    while at < len(text):
        token = _TOKEN.match(text, at)
        if not token or not token.lastgroup:
            raise _bad_arithmetic()
        kind, spelling, at = token.lastgroup, token[token.lastgroup].lower(), token.end()
        if kind == "numeral":
            spelling = repr(read_numeral(spelling, decimal_comma=decimal_comma))
        elif kind == "mixed":
            kind, spelling = "numeral", repr(_mixed_fraction(spelling))
        elif kind in ("open", "close"):
            spelling = "(" if kind == "open" else ")"
        tokens.append((kind, _SPELLINGS.get(spelling, spelling)))
    return tokens


def _formula(tokens: list[_Token]) -> str:
    """Write the tokens in the formula language, where two numbers cannot stand side by side."""
    parts = []
    previous = ""
    for index, (kind, spelling) in enumerate(tokens):
        is_power_of_ten = tokens[index : index + 2] == [("numeral", "10.0"), ("operator", "^")]
        if previous == kind == "numeral" and not is_power_of_ten:
            raise several_values()
        if previous in _VALUES and kind not in ("operator", "close"):
            parts.append("*")
        parts.append(spelling)
        previous = kind
    return " ".join(parts)


def _work_out(formula: str) -> float:
    try:
        return evaluate(parse_formula(formula))
    except FormulaError:
        raise _bad_arithmetic() from None
    except OverflowError:
        raise out_of_range() from None
    except (ArithmeticError, ValueError):
        raise UnreadableError(
            "undefined",
            "This has no value. Look for a division by zero or the root of a negative number.",
        ) from None


def _scientific(mantissa: float, exponent: float) -> float:
    if exponent > 300 or not math.isfinite(value := mantissa * 10.0**exponent):
        raise out_of_range()
    return float(f"{value:.15g}")


def _mixed_fraction(text: str) -> float:
    whole, top, bottom = map(float, re.split("[ /]", text))
    if top >= bottom:
        raise several_values()
    return whole + top / bottom


def _in_radians(call: re.Match[str]) -> str:
    # Nobody means tan 30 in radians: a bare angle beyond a whole turn is in degrees.
    if call[4] or float(call[3]) > math.tau:
        return f"{call[1]}({call[3]}*pi/180)"
    return call[0]


def _unmatched_bracket() -> UnreadableError:
    return UnreadableError("bad_arithmetic", "A bracket has no partner.")


def _bad_arithmetic() -> UnreadableError:
    return UnreadableError(
        "bad_arithmetic", "The arithmetic could not be followed. Work it out and give the result."
    )
