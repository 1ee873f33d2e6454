"""What stands before the value in an answer: a label, working, or a word such as “about”."""

from __future__ import annotations

import re

from grading.reading.endings import CLAUSE_WORDS
from grading.reading.errors import several_values

_LINK = re.compile(r"[(\[]|[)\]]|=>|->|:- |[<>]=?|[=≈~≥≤⇒→:]|\b(?:is|say|equals)\b", re.IGNORECASE)
_BOUNDS = frozenset({"<", ">", "<=", ">=", "≥", "≤"})
_NAME = re.compile(r"[^\W\d][\w' ]*")
# A digit that belongs to a number, unlike those of T_1 and σ2.
_FIGURE = re.compile(r"(?<![\w^])\d|\bpi\b|π")
_NEXT_STATEMENT = re.compile(r"(?:\b(?:or|and)\b|[;&]|, |,(?=[^\W\d]))[^=]*$", re.IGNORECASE)
_ALTERNATIVE = re.compile(r"\bor\b", re.IGNORECASE)
# After a value, these start a remark whose own numbers are not the answer: “5 MPa at x = 0”.
_VALUE_THEN_CLAUSE = re.compile(rf"-?\.?\d.*\b(?:{CLAUSE_WORDS})\b", re.IGNORECASE)
_PREAMBLE = re.compile(
    r"""(?: ans(?:wer)? (?: - | \ -\  ) \ ?
          | \(?[a-d]\)\ (?=[-\d])
          | (?: sigma | tau | theta | [στθδω] ) \w* [ ]
          | (?: ans(?:wer)? | approx(?:imately)? | about | around | roughly | nearly | ca
              | so | hence | thus | therefore | equal\ to | the | max(?:imum)?
              | dia(?:meter)? | stress | force | load | torque | moment | power | speed | length
            ) (?![a-z]) [.,]?\ ?
          | [∴Øø⌀φϕΦ]\ ? )+""",
    re.VERBOSE | re.IGNORECASE,
)
_SIGN_WORD = re.compile(r"(?:minus|negative) ", re.IGNORECASE)


def without_label(text: str) -> str:
    """The last value of a chain, with whatever follows it.

    >>> without_label("T = 60P/(2πN) = 79.6 N-m (n = 2)")
    '79.6 N-m (n = 2)'
    """
    links = _links(text)
    while len(links) > 1 and not _FIGURE.search(links[-1]) and _is_name(links[-1]):
        links.pop()
    *working, value = links
    if any(_ALTERNATIVE.search(link) and _FIGURE.search(link) for link in working):
        raise several_values()
    if any(_ends_a_statement(link) for link in working):
        raise several_values()
    for opening, replacement in ((_PREAMBLE, ""), (_SIGN_WORD, "-")):
        if found := opening.match(value):
            value = replacement + value[found.end() :]
    return value


def _links(text: str) -> list[str]:
    """Cut at each sign of equality that is outside brackets."""
    links = []
    start = depth = 0
    for mark in _LINK.finditer(text):
        if mark[0] in "([":
            depth += 1
        elif mark[0] in ")]":
            depth -= 1
        elif depth <= 0:
            before = text[start : mark.start()].strip()
            if _VALUE_THEN_CLAUSE.match(before):
                break
            if mark[0] in _BOUNDS and _is_range(before, text[mark.end() :]):
                raise several_values()  # “d ≥ 48 mm” names a least size; “> 48 mm” is a range
            if mark[0] in ":~" and before[-1:].isdecimal() and not _is_name(before):
                break  # a ratio or a range, for others to judge
            links.append(before)
            start = mark.end()
    return [*links, text[start:].strip()]


def _is_range(before: str, after: str) -> bool:
    return bool(_FIGURE.search(before) or (not before and _FIGURE.search(after)))


def _is_name(link: str) -> bool:
    return not link or bool(_NAME.fullmatch(link))


def _ends_a_statement(link: str) -> bool:
    """Whether a link is like the middle one of “a = 3 mm, b = 4 mm”."""
    rest = _NEXT_STATEMENT.search(link)
    if not rest or not _FIGURE.search(link[: rest.start()]):
        return False
    following = rest[0].lstrip(",;& ")
    return bool(_NAME.fullmatch(following))
