"""A unit as a student types it.

Many spellings can be read in more than one way: lb is a force or a mass, and J/kg*K has its kelvin
above or below. The readings are tried from the likeliest, and the first that has the expected
dimension wins. Failing that the likeliest stands, and the marker reports its dimension.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

from grading.reading.errors import UnreadableError
from grading.reading.unit_words import COUNT, meanings
from question_bank.maths.dimensions import TIME
from question_bank.maths.unit_syntax import Term, UnitError, split_unit
from question_bank.maths.units import Unit, compose_unit

_MAX_WORDS = 6
_MAX_READINGS = 8
_PER_TIME = TIME**-1

_WORD = re.compile(r"(°[CFcf](?![^\W\d])|[°%]|[^\W\d]+)")
_LENGTH = r"(?:[mck]?m|in|inch|inches|ft|foot|feet|(?:milli|centi)?met(?:er|re))s?"
# Phrases become single words, and words for operators become signs. The order matters.
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\b([rfm])\. ?p\. ?([msh])\b\.?", r"\1p\2"),
        (r"\b([pk])\. ?s\. ?i\b\.?", r"\1si"),
        (r"\b(b?)\.?h\. ?p\b\.?", r"\1hp"),
        (r"\.(?= ?[-/*^)]|$)", ""),
        (r"\bper ?cent\b", "%"),
        (r"\b(kilo|mega|giga|milli|centi|micro)[- ](?=newton|pascal|watt|joule|gram|met)", r"\1"),
        (r"\b([kmg]) (?=pa\b)", r"\1"),
        (r"^(k) (?=[nwj]m{0,2}\b)", r"\1"),
        (r"^(?-i:([MG])) (?=n ?/)", r"\1"),
        (r"\bhorse[- ]power\b", "hp"),
        (r"\bmetric (?:hp|horsepower)\b|\bhp ?\((?:m|metric)\)", "PS"),
        (r"\bmetric (?=ton)", ""),
        (r"\b(?:short|us) ton(?=[sf]?\b)", "short_ton"),
        (r"\b(?:kgs?|kilograms?)[-_. ]?(?:f|force|wt|weight|\(f\))(?![a-z])", "kgf"),
        (r"\b(?:lbs?|pounds?)[-_. ]?(?:f|force|\(f\))(?![a-z])", "lbf"),
        (r"\b(?:t|tons?|tonnes?)[-_. ]?(?:f|force|\(f\))(?![a-z])", "tf"),
        (r"\b(?:lb_m|(?:lbs?|pounds?)[- ]mass)\b", "lbm"),
        (r"(?:°|\bdeg(?:rees?)?)\.? ?(?:c|celsius|centigrade)\b", "°C"),
        (r"(?:°|\bdeg(?:rees?)?)\.? ?(?:f|fahrenheit)\b", "°F"),
        (r"(?:°|\bdeg(?:rees?)?)\.? ?(?:k|kelvin)\b", "K"),
        (r"\"|''", " in"),
        (r"(?<![a-z])'", " prime"),
        (rf"\b(?:square|sqr?)[-. ]{{0,2}}({_LENGTH})\b", r"\1^2"),
        (rf"\b(?:cubic|cu)[-. ]{{0,2}}({_LENGTH})\b", r"\1^3"),
        (r"[-. ]{1,2}(?:squared?|sq)\b", "^2"),
        (r" cubed?\b", "^3"),
        (r" to the (?:fourth|4th)(?: power)?\b", "^4"),
        (r"\b([mc]?m) ([234])$", r"\1^\2"),
        (r"\bper\b", "/"),
        (r" x ", "*"),
        (r"\b(?:active|total|full|inactive) (?=coil|turn)", ""),
        (r"\bmPa(?=[-.* ]s(?:ec)?\b)", "mPa"),  # a viscosity, in whatever letter case
    )
]


def read_unit(text: str, expected: Unit | None = None) -> Unit:
    """Read a text that is all unit, and has been through `typography.plain_text`.

    A word for things counted, such as “teeth”, is the unit of a pure number.

    >>> from question_bank.maths.units import parse_unit
    >>> read_unit("Kg per sq.cm", expected=parse_unit("MPa")).text
    'kgf/cm^2'
    """
    spelt = text
    for phrase, replacement in _PHRASES:
        spelt = phrase.sub(replacement, spelt)
    likeliest = None
    try:
        for terms in _readings(spelt.strip()):
            unit = _compose(terms, expected)
            if expected is None or unit.dimension == expected.dimension:
                return unit
            likeliest = likeliest or unit
    except UnitError as error:
        raise UnreadableError("bad_unit", f"“{text}” is not a unit: {error}.") from None
    assert likeliest  # every word has a meaning, or _readings has refused it
    return likeliest


def _readings(text: str) -> Iterator[tuple[Term, ...]]:
    pieces = _WORD.split(text)
    words = pieces[1::2]
    pieces[2:-1:2] = [joint or "." for joint in pieces[2:-1:2]]  # kg°C
    if not words:
        raise UnitError("it has no letters")
    if len(words) > _MAX_WORDS:
        raise UnitError(f"it has more than {_MAX_WORDS} words")
    choices = [meanings(word) for word in words]
    for word, found in zip(words, choices, strict=True):
        if not found:
            raise UnreadableError("unknown_unit", f"“{word}” is not a known unit.")
    if choices == [("kg", "kgf")] and words == [text]:
        choices = [("kg",)]  # a mass given for a weight is a real mistake; kg/cm² is only custom
    for chosen in islice(product(*choices), _MAX_READINGS):
        pieces[1::2] = [each if each.replace(".", "").isalpha() else f"({each})" for each in chosen]
        spelt = "".join(pieces)
        yield split_unit(spelt)
        if "/" in spelt and "*" in spelt:
            yield split_unit(spelt, star_ends_divisor=False)


def _compose(terms: tuple[Term, ...], expected: Unit | None) -> Unit:
    measured = [(symbol, power) for symbol, power in terms if symbol != COUNT]
    if expected is None:
        return compose_unit(measured)
    if expected.angular:
        return _as_rotation(measured, terms, expected)
    return _as_count(measured, expected)


def _as_rotation(measured: list[Term], terms: tuple[Term, ...], expected: Unit) -> Unit:
    """Where an angle is expected, a frequency or a count is one of revolutions."""
    unit = compose_unit(measured)
    if unit.angular or unit.dimension != expected.dimension:
        return unit
    if unit.text in ("Hz", "kHz"):
        return compose_unit([("rev", 1), ("s" if unit.text == "Hz" else "ms", -1)])
    counted = (COUNT, 1) in terms
    # An angular velocity in s⁻¹ is in radians a second; a speed of rotation in s⁻¹ is in turns.
    in_radians = unit.text == "1/s" and "rad" in expected.text
    if counted or (unit.dimension == _PER_TIME and not in_radians):
        return compose_unit([("rev", 1), *measured])
    return unit


def _as_count(measured: list[Term], expected: Unit) -> Unit:
    """Where no angle is expected, a revolution is one of something, and not 2π."""
    as_typed = compose_unit(measured)
    if not as_typed.angular or as_typed.dimension != expected.dimension:
        return as_typed
    if expected.text in ("Hz", "kHz"):
        return replace(as_typed, factor=as_typed.factor / math.tau, angular=False)
    turns = sum(power for symbol, power in measured if symbol in ("rev", "rpm"))
    if not turns:
        return as_typed
    return replace(as_typed, factor=as_typed.factor / math.tau**turns, angular=False)
