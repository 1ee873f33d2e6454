"""A formula's text, cut into tokens."""

import re
from typing import NamedTuple

from question_bank.maths.expressions import FormulaError

MAX_LENGTH = 2000

_TOKEN = re.compile(
    r"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)?)
      | (?P<text>"[^"]*"|'[^']*')
      | (?P<sign>\*\*|<=|>=|==|!=|[-+*/^()\[\],<>%])
      | (?P<other>\S)
    )""",
    re.VERBOSE,
)
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}
    | {"“": '"', "”": '"', "‘": "'", "’": "'", "²": "^2", "³": "^3", "⁴": "^4"}
    | {"π": " pi ", "°": " deg "}
)


class Token(NamedTuple):
    kind: str  # number, name, text or sign
    text: str


def tokenize(text: str) -> list[Token]:
    """Cut a formula into tokens.

    >>> [token.text for token in tokenize("2 d**3")]
    ['2', 'd', '^', '3']
    """
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"is longer than {MAX_LENGTH} characters")
    tokens = []
    for match in _TOKEN.finditer(text.translate(_TYPOGRAPHY).strip()):
        kind = str(match.lastgroup)
        if kind == "other":
            raise FormulaError(f"has “{match[kind]}”, which is not part of a formula")
        tokens.append(Token(kind, "^" if match[kind] == "**" else match[kind]))
    return tokens
