"""One written number, with whatever separates its thousands and its decimals."""

from __future__ import annotations

import math
import re

from grading.reading.errors import UnreadableError

NUMERAL = r"""
    (?: (?: [1-9]\d{0,2} (?:\ \d{3})+ | [1-9]\d? (?:\ \d\d)+ \ \d{3} ) (?!\d) | \d+ | (?=[.,]\d) )
    (?: [.,]\d{3} (?:\ \d{3}(?!\d))* \ \d{1,3} (?![\d/^]) | [.,]\d+ | ['_]\d{3}(?!\d) )*
    (?: \.(?![\d.]) )?
    (?: \ ?[eE]\ ?[-+]?\d+ (?:\.\d+)? )?
"""
"""A verbose pattern for the extent of an unsigned numeral. `read_numeral` judges its form."""

# In threes, or in the Indian way: 1,230,000 or 12,30,000.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}")
_GROUP_MARKS = str.maketrans(" '_.", ",,,,")


def read_numeral(text: str, *, decimal_comma: bool = False) -> float:
    """The value of a numeral.

    Only a lone comma before exactly three digits can be read two ways; `decimal_comma` settles it.

    >>> [read_numeral(text) for text in ("48,62", "12,30,000", "1.234,5", "1,234")]
    [48.62, 1230000.0, 1234.5, 1234.0]
    >>> read_numeral("1,234", decimal_comma=True)
    1.234
    """
    if len(text) < 20 and text.replace(".", "", 1).isdecimal():
        return float(text)
    digits, _, exponent = text.lower().partition("e")
    whole, fraction = _split_at_decimal_mark(digits.strip().removesuffix("."), decimal_comma)
    if whole and not whole.isdecimal():
        marks = {character for character in whole if not character.isdecimal()}
        grouped = whole.translate(_GROUP_MARKS)
        if len(marks) > 1 or not _GROUPED.fullmatch(grouped):
            raise _malformed(text)
        whole = grouped.replace(",", "")
    try:
        value = float(f"{whole}.{fraction.replace(' ', '')}e{exponent.strip() or 0}")
    except ValueError:
        raise _malformed(text) from None
    if math.isinf(value) or (value == 0 and (whole + fraction).strip("0 ")):
        raise out_of_range()
    return value


def out_of_range() -> UnreadableError:
    """The refusal of a number that a float cannot hold."""
    return UnreadableError("out_of_range", "This number is too large or too small to work with.")


def _split_at_decimal_mark(digits: str, decimal_comma: bool) -> tuple[str, str]:
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0 or digits.count(digits[last]) > 1:
        return digits, ""
    whole, fraction = digits[:last], digits[last + 1 :]
    if digits[last] == "," and not decimal_comma and len(fraction) == 3 and whole.isdecimal():
        if _GROUPED.fullmatch(digits):
            return digits, ""
        if int(whole[:20]):
            raise UnreadableError(
                "bad_number",
                f"The comma in “{digits}” could mark thousands or decimals. "
                "Leave it out, or use a decimal point.",
            )
    return whole, fraction


def _malformed(text: str) -> UnreadableError:
    return UnreadableError(
        "bad_number", f"“{text}” is not a number. Check its points and commas, as in 1234.5."
    )
