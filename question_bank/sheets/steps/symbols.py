"""The symbols that a student may use in a formula, for the kinds of step that declare some."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal, NamedTuple, TypeAlias

from pydantic import BeforeValidator, Field

from question_bank.maths.dimensions import DIMENSIONLESS, Dimension
from question_bank.maths.domains import INTEGER, POSITIVE, POSITIVE_INTEGER, REAL, Domain
from question_bank.maths.formulas import Scope
from question_bank.maths.functions import BUILT_IN
from question_bank.maths.parser import KEYWORDS
from question_bank.maths.quantities import Quantity
from question_bank.maths.symbols import symbol_latex, symbol_parts
from question_bank.sheets.context import Context
from question_bank.sheets.fields import Identifier, Spec, Written
from question_bank.sheets.prose import inline_html

_DOMAINS = {
    "positive": POSITIVE,
    "real": REAL,
    "integer": INTEGER,
    "positive integer": POSITIVE_INTEGER,
}


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str
    label: str
    dimension: Dimension | None  # None where the author gave no unit
    domain: Domain


class LegendEntry(NamedTuple):
    """A symbol as it is listed beside an input."""

    latex: str
    typed: str
    label_html: str


class SymbolSpec(Spec):
    """A symbol that an answer may use."""

    label: str = ""
    """What it stands for."""
    unit: str | None = None
    """Any unit of its kind. Once one symbol has a unit, those without are pure numbers."""
    domain: Literal["positive", "real", "integer", "positive integer"] | tuple[Written, Written] = (
        "positive"
    )
    """The values for which an answer must hold: a word, or a range such as [0 deg, 90 deg]."""

    def compile(self, name: str, context: Context) -> Symbol:
        if name in BUILT_IN or name in KEYWORDS or name == "pi":
            raise context.error(f"{name} has a meaning in formulas, so it cannot be a symbol")
        unit = None if self.unit is None else context.at("unit").unit(self.unit)
        if isinstance(self.domain, str):
            domain = _DOMAINS[self.domain]
        else:
            here = context.at("domain")
            low, high = (here.quantity(bound, unit).si for bound in self.domain)
            domain = Domain(low, high)
            if not -math.inf < low < high < math.inf:
                raise here.error(f"the range of {name} must go from a lower value to a higher")
        label = context.at("label").prose(self.label)
        return Symbol(name, label, unit.dimension if unit else None, domain)


def _labelled(value: Any) -> Any:
    return {"label": value or ""} if value is None or isinstance(value, str) else value


#: Symbols by name, where a label alone needs no braces.
SymbolSpecs: TypeAlias = Annotated[
    dict[
        Identifier,
        Annotated[SymbolSpec, BeforeValidator(_labelled, json_schema_input_type=SymbolSpec | str)],
    ],
    Field(max_length=30),
]


def compile_symbols(specs: Mapping[str, SymbolSpec], context: Context) -> dict[str, Symbol]:
    """Check the `symbols` key of the step that `context` is at."""
    return {name: spec.compile(name, context.at("symbols", name)) for name, spec in specs.items()}


def domains_of(symbols: Mapping[str, Symbol]) -> dict[str, Domain]:
    return {name: symbol.domain for name, symbol in symbols.items()}


def dimensions_of(symbols: Mapping[str, Symbol]) -> dict[str, Dimension]:
    """Each symbol's dimension. All are pure numbers if none has a unit."""
    return {name: symbol.dimension or DIMENSIONLESS for name, symbol in symbols.items()}


def symbolic_context(symbols: Mapping[str, Symbol], context: Context) -> Context:
    """The context in which an author's formula may name these symbols and nothing else."""
    return replace(context, scope=Scope(dimensions_of(symbols)))


def legend(symbols: Mapping[str, Symbol], data: Mapping[str, Quantity]) -> tuple[LegendEntry, ...]:
    """What `workbook/symbols.html` lists."""
    return tuple(
        LegendEntry(symbol_latex(name), _typed(name), inline_html(symbol.label, data))
        for name, symbol in symbols.items()
    )


def _typed(name: str) -> str:
    letter, _ = symbol_parts(name)
    return "_".join([letter, *name.split("_")[1:]])
