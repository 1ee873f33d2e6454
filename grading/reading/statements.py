"""Cut free working into statements: a label, and a chain of things said to be equal."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from grading.reading.typography import plain_text

#: A digit that begins a number, unlike those of T_1, σ2 and M24.
FIGURE = re.compile(r"(?<![\w^.'])\.?\d")

_CHOOSING = "say|use|adopt(?:ed)?|take|choose|select|provide|round(?:ed)?(?: up| off)?(?: to)?"
_CHOICE = re.compile(rf"\b(?:{_CHOOSING}|standard|nearest)\b", re.IGNORECASE)
_CHOICE_IN_BRACKETS = re.compile(rf"\(((?:{_CHOOSING}|≈) ?[^()]*)\)", re.IGNORECASE)
_SAY_AFTERWARDS = re.compile(r"\(say\)|, say\.?$", re.IGNORECASE)
_NUMBERING = re.compile(
    r"^(?:step ?\d+ ?[:.)-]?|\(?(?:\d\d?|[a-h]|[ivx]{1,4})\)(?! ?[-+*/^=])|\d\d?\.(?= [^\W\d])"
    r"|[*>#]+|-(?= [^\W\d])) ?",
    re.IGNORECASE,
)
_EQUATION_NUMBER = re.compile(r" ?(?:(?<!\.)\.{2,}+|(?<!-)-{2,}+) ?(?:\(?\w{1,3}\)?)?$")
# A wide gap parts two statements only where a new label follows it.
_WIDE_GAP = re.compile(r"(?<=[\w)%°²³])(?:\t|  )\s*(?=[^\W\d][\w']{0,20} {0,3}=)")
# So does one space, between a unit and a new label: "σ = 9.8 MPa h = 48 mm".
_AFTER_A_UNIT = re.compile(
    r"(= ?-?\d[\d.,e^*+-]* ?"
    r"(?:[kMG]?Pa|k?N(?:[ ./*-]?m?m(?:\^?2)?)?|[cm]?m(?:\^?\d)?|kW|rpm|kg|%|°))"
    r" (?!(?:[cm]?m|in|say|or|and|so) ?=)(?=[^\W\d][\w']{0,20} ?=)"
)
# A dash after words, with a space before the number, is punctuation: "deflection - 0.65 mm".
_DASH_AFTER_WORDS = re.compile(r"^([^=\d]*[^\W\d]{3}) -+ (?=-?\.?\d[^=]*$)")
_BREAK = re.compile(
    rf"""[(\[{{] | [)\]}}]
      | (?P<stop> => | -> | [;&⇒→⟹∴] | ,(?=[^\d]) | (?<![A-Z])\.\ (?=[A-Z][a-z]|[^\W\d]\w*\ ?=)
          | (?i:\b(?:and|so|hence|thus|therefore|giving|gives|then|or|{_CHOOSING}|to(?=\ \d))\b) )
      | (?P<link> [<>]= | [=≈~≥≤<>] | :(?!\d)-? | (?i:\b(?:is|are|equals)\b) )""",
    re.VERBOSE,
)
_OPERATOR = re.compile(r"[-+*/^√(]")
_BOUNDS = frozenset({"<", ">", "<=", ">=", "≤", "≥"})
_LONGEST_LABEL = 300  # it is searched again at each "and" or comma within it


class Lead(Enum):
    """How a statement bears on the one before it."""

    NONE = auto()
    ALTERNATIVE = auto()  # "or 23 mm"
    ROUNDING = auto()  # "≈ 55 mm"
    COMPARISON = auto()  # "< 80 MPa", which is a remark and no result


class Part(NamedTuple):
    line: int
    link: str  # the sign before it, if any
    text: str


@dataclass
class Statement:
    lead: Lead = Lead.NONE
    parts: list[Part] = field(default_factory=list)

    @property
    def is_choice(self) -> bool:
        """Whether its wording says that something is being adopted."""
        return any(_CHOICE.search(part.text) for part in self.parts)


def split_statements(text: str) -> list[Statement]:
    r"""The statements of a script. Lines count from 0.

    >>> [[part.text for part in each.parts] for each in split_statements("d = 9/2\n= 4.5, say 5")]
    [['d', '9/2', '4.5'], ['say 5']]
    """
    statements: list[Statement] = []
    dangling = False
    for number, line in enumerate(text.split("\n")):
        plain = _tidied(line)
        for index, statement in enumerate(_statements_of(plain, number)):
            first = statement.parts[0]
            if statements and index == 0 and (first.link or dangling):
                statements[-1].parts += [
                    first._replace(link=first.link or "="),
                    *statement.parts[1:],
                ]
            else:
                statements.append(statement)
        dangling = plain.endswith("=") if plain else dangling
    return statements


def _tidied(line: str) -> str:
    plain = plain_text(_WIDE_GAP.sub("; ", line.strip()))
    plain = _EQUATION_NUMBER.sub("", _NUMBERING.sub("", plain))
    plain = _AFTER_A_UNIT.sub(r"\1; ", _DASH_AFTER_WORDS.sub(r"\1: ", plain))
    return _CHOICE_IN_BRACKETS.sub(r", \1", _SAY_AFTERWARDS.sub("", plain))


def _statements_of(line: str, number: int) -> Iterator[Statement]:
    current, link = Statement(), ""
    start = depth = 0
    for mark in _BREAK.finditer(line):
        if not mark.lastgroup:
            depth = max(0, depth + (1 if mark[0] in "([{" else -1))
        if not mark.lastgroup or depth:
            continue
        text, word = line[start : mark.start()].strip(), mark[0].lower()
        has_value = bool(FIGURE.search(text) or (current.parts and _is_complete(text, link)))
        may_be_label = not has_value and len(text) < _LONGEST_LABEL
        if mark["stop"] and may_be_label and (word.isalpha() or word == "," or " " in word):
            continue  # still within a label: "pitch at which tearing and shearing are equal"
        if text:
            current.parts.append(Part(number, link, text))
        link, start = (mark[0] if mark["link"] else ""), mark.end()
        if mark["stop"] or (word in _BOUNDS and has_value):
            if current.parts:
                yield current
            current, link = Statement(_lead(word, line[start:])), ""
            if current.lead is Lead.COMPARISON or _CHOICE.fullmatch(word):
                start = mark.start()
    if text := line[start:].strip():
        current.parts.append(Part(number, link, text))
    if current.parts:
        yield current


def _is_complete(text: str, link: str) -> bool:
    """Whether a part with no figure ends its statement, as a formula or a designation does."""
    return link in ("=", "≈") and bool(text) and bool(_OPERATOR.search(text) or " " not in text)


def _lead(word: str, rest: str) -> Lead:
    if word in _BOUNDS:
        return Lead.COMPARISON
    if rest.lstrip().startswith("≈"):
        return Lead.ROUNDING
    return Lead.ALTERNATIVE if word in ("or", "to", ",") else Lead.NONE
