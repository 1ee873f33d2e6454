"""A step whose answer is a formula in declared symbols."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from pydantic import Field

from question_bank.maths.dimensions import DIMENSIONLESS
from question_bank.maths.expressions import Call, Expression, Measure, walk
from question_bank.maths.formulas import Scope
from question_bank.maths.printing import to_latex, to_text
from question_bank.maths.sampling import equivalent
from question_bank.sheets.context import Context
from question_bank.sheets.fields import Slug, Spec, Written
from question_bank.sheets.steps.base import Line, Step, StepSpec
from question_bank.sheets.steps.symbols import (
    LegendEntry,
    Symbol,
    SymbolSpecs,
    compile_symbols,
    domains_of,
    legend,
    symbolic_context,
)

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


class FormulaMistake(NamedTuple):
    id: str
    expression: Expression
    say: str


@dataclass(frozen=True, kw_only=True)
class FormulaStep(Step):
    kind = "formula"

    symbols: Mapping[str, Symbol]
    expression: Expression
    tolerance: float
    mistakes: tuple[FormulaMistake, ...]

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()

    @property
    def guide(self) -> str:
        return "a formula"

    def control(self, variant: Variant) -> tuple[LegendEntry, ...]:
        return legend(self.symbols, variant.data)

    def working(self, variant: Variant) -> list[Line]:
        latex, text = to_latex(self.expression), to_text(self.expression)
        return [Line(f"{self.symbol} = {latex}", f"{self.id} = {text}")]


class FormulaMistakeSpec(Spec):
    """A wrong formula that students really give."""

    id: Slug | None = None
    """A stable name for class reports. Its position serves otherwise."""
    formula: Written
    say: str
    """What the student is told."""


class FormulaSpec(StepSpec):
    """A formula. Any form that equals it throughout the symbols' domains is right."""

    symbols: SymbolSpecs
    """The symbols that an answer may use, by name. They are listed beside the input."""
    formula: Written
    """The right answer, in those symbols."""
    tolerance: Written = "0"
    """A share, such as 0.5 %, that lets rounded coefficients pass. Without it they are wrong."""
    mistakes: list[FormulaMistakeSpec] = Field(default_factory=list, max_length=10)

    def compile(self, context: Context) -> FormulaStep:
        symbols = compile_symbols(self.symbols, context)
        domains, tolerance = domains_of(symbols), self._tolerance(context.at("tolerance"))
        symbolic = symbolic_context(symbols, context)
        symbolic.at("formula").formula(self.formula)
        expression = _algebra(self.formula, symbolic.at("formula"))
        if not equivalent(expression, expression, domains):
            raise context.at("formula").error("it has no real value in its symbols' domains")
        mistakes: list[FormulaMistake] = []
        for index, spec in enumerate(self.mistakes):
            here = symbolic.at("mistakes", index)
            wrong = _algebra(spec.formula, here.at("formula"))
            if equivalent(wrong, expression, domains, tolerance) is not False:
                raise here.error("this mistake cannot be told from the right formula")
            name = spec.id or f"mistake-{index + 1}"
            if any(other.id == name for other in mistakes):
                raise here.error(f"two mistakes have the id {name}")
            mistakes.append(FormulaMistake(name, wrong, here.at("say").prose(spec.say)))
        return FormulaStep(
            **self._common(context, context),
            symbols=symbols,
            expression=expression,
            tolerance=tolerance,
            mistakes=tuple(mistakes),
        )

    def _tolerance(self, context: Context) -> float:
        share = context.quantity(self.tolerance)
        if share.unit.text not in ("", "%") or not 0 <= share.si < 1:
            raise context.error("the tolerance of a formula is a share below 1, such as 0.5 %")
        return share.si


def _algebra(text: str, context: Context) -> Expression:
    """A formula that a student could type. Its dimensions may be wrong, as a mistake's are."""
    pure = Scope(dict.fromkeys(context.scope.symbols, DIMENSIONLESS))
    formula = replace(context, scope=pure).formula(text, DIMENSIONLESS)
    for node in walk(formula.expression):
        if isinstance(node, Measure):
            raise context.error("a formula step takes no units: use a symbol, or pi for an angle")
        if isinstance(node, Call) and node.function == "if":
            raise context.error("a formula step takes no conditions: use min, max or abs")
    return formula.expression


SPEC = FormulaSpec
