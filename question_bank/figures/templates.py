"""The small language of labels.

`$sigma_x$` is a symbol, `{{ L }}` a value, `{{ L = }}` both, and `{{ L/2 in mm }}` a formula's
value in a unit. Everything else stands for itself.
"""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from question_bank.figures.errors import FigureError
from question_bank.figures.text import Text
from question_bank.maths.formulas import Formula, Scope
from question_bank.maths.quantities import Quantity
from question_bank.maths.units import Unit, parse_unit

_SLOT = re.compile(r"(\{\{[^{}]*\}\}|\$[A-Za-z]\w*\$)")
_NAMED = re.compile(r"(\w+)\s*(=?)")
_FIGURES = 6  # enough that a given is not rounded away from what the text says


@dataclass(frozen=True)
class Template:
    """A compiled label: fixed text, the names of quantities, and formulas with their units."""

    pieces: tuple[Text | str | tuple[Formula, Unit], ...]

    def fill(self, value: Callable[[Formula], float], quantities: Mapping[str, Quantity]) -> Text:
        text = Text()
        for piece in self.pieces:
            if isinstance(piece, Text):
                text += piece
            elif isinstance(piece, str):
                text += Text.words(quantities[piece].pretty(_FIGURES))
            else:
                formula, unit = piece
                text += Text.words(Quantity.from_si(value(formula), unit).pretty())
        return text


def compile_template(label: str, scope: Scope, shown: Collection[str]) -> Template:
    """`shown` are the names that come with a unit of their own: the givens and steps in scope."""
    pieces: list[Text | str | tuple[Formula, Unit]] = []
    for index, chunk in enumerate(_SLOT.split(label)):
        inside = chunk[2:-2].strip()
        if index % 2 == 0:
            if "{{" in chunk or "}}" in chunk:
                raise FigureError("a label has a {{ or }} without its partner")
            pieces.append(Text.words(chunk))
        elif chunk.startswith("$"):
            pieces.append(Text.symbol(chunk.strip("$")))
        elif (named := _NAMED.fullmatch(inside)) and named[1] in shown:
            if named[2]:
                name = scope.lettered_as.get(named[1], named[1])
                pieces.append(Text.symbol(name) + Text.words(" = "))
            pieces.append(named[1])
        else:
            pieces.append(_computed(inside, scope))
    return Template(tuple(pieces))


def _computed(slot: str, scope: Scope) -> tuple[Formula, Unit]:
    source, _, unit_text = slot.partition(" in ")
    formula, unit = scope.compile(source.rstrip("= ")), parse_unit(unit_text.strip())
    if not formula.fits(unit.dimension):
        raise FigureError(f"{{{{ {slot} }}}} needs a unit that fits it, as in {{{{ L/2 in mm }}}}")
    return formula, unit
