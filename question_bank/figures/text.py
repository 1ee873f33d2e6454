"""Lettering: words, italic symbols and subscripts, and the room that they take."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from question_bank.maths.symbols import symbol_parts

Face = Literal["words", "symbol", "subscript"]

FONT_SIZES: dict[Face, float] = {"words": 15, "symbol": 18, "subscript": 12}
LINE_HEIGHT = 19

# Advance widths in ems, of the metrics that Arial, Helvetica and Liberation Sans share.
_WIDTHS = {
    character: width
    for width, characters in {
        0.23: "'ijl",
        0.28: " \u00a0\u202f\u2009!,./:;I[\\]ft|·",
        0.34: "()-`r{}",
        0.41: '"*°⁰¹²³⁴⁵⁶⁷⁸⁹⁻',
        0.50: "Jcksvxyzτ",
        0.56: "#$0123456789?L_abdeghnopquθδ",
        0.62: "+<=>~×−FTZασμ",
        0.69: "&ABEKPSVXYφπ",
        0.73: "CDHNRUw",
        0.84: "GOQMmωØ",
    }.items()
    for character in characters
}


class Run(NamedTuple):
    """Characters in one face."""

    characters: str
    face: Face = "words"

    @property
    def width(self) -> float:
        # The serif italic of symbols is larger than the words but narrower, and comes out alike.
        size = 16.5 if self.face == "symbol" else FONT_SIZES[self.face]
        return size * sum(_width(character) for character in self.characters)


def _width(character: str) -> float:
    if character in _WIDTHS:
        return _WIDTHS[character]
    wide = character in "W@%" or unicodedata.east_asian_width(character) in "WF"
    return 1.02 if wide else 0.75


@dataclass(frozen=True)
class Text:
    """A label, ready to be set. A run of just a line break starts a new line."""

    runs: tuple[Run, ...] = ()

    @classmethod
    def words(cls, words: str) -> Text:
        pieces = (piece for line in words.split("\n") for piece in ("\n", line))
        return cls(tuple(Run(piece) for piece in pieces if piece)[1:])

    @classmethod
    def symbol(cls, name: str) -> Text:
        """`sigma_x` as an italic σ with the subscript x."""
        letter, subscript = symbol_parts(name)
        runs = Run(letter, "symbol"), Run(subscript, "subscript")
        return cls(runs if subscript else runs[:1])

    def __add__(self, other: Text) -> Text:
        return Text(self.runs + other.runs)

    def __bool__(self) -> bool:
        return bool(self.runs)

    def __str__(self) -> str:
        spelt = ("_" * (run.face == "subscript") + run.characters for run in self.runs)
        return " ".join("".join(spelt).split("\n"))

    @cached_property
    def lines(self) -> list[list[Run]]:
        lines: list[list[Run]] = [[]]
        for run in self.runs:
            if run.characters == "\n":
                lines.append([])
            else:
                lines[-1].append(run)
        return lines

    @cached_property
    def size(self) -> complex:
        """Width and height in pixels."""
        width = max(sum(run.width for run in line) for line in self.lines)
        return complex(width, LINE_HEIGHT * len(self.lines) - 2)
