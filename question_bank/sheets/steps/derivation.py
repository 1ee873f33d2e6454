"""A step in which the student derives a result, in their own lines of algebra."""

from __future__ import annotations

import random
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from pydantic import Field

from question_bank.maths.domains import POSITIVE
from question_bank.maths.evaluation import evaluate
from question_bank.maths.expressions import Expression, Name, names_in
from question_bank.maths.printing import to_latex, to_text
from question_bank.sheets.context import Context
from question_bank.sheets.fields import Identifier, Slug, Spec, Texts
from question_bank.sheets.steps.base import Line, RubricPoint, Step, StepSpec
from question_bank.sheets.steps.symbols import (
    LegendEntry,
    Symbol,
    SymbolSpecs,
    compile_symbols,
    legend,
    symbolic_context,
)

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

MAX_LINES = 40
_SAMPLES = 6


class Equation(NamedTuple):
    left: Expression
    right: Expression

    @property
    def names(self) -> frozenset[str]:
        return frozenset((*names_in(self.left), *names_in(self.right)))

    def is_solved_for(self, name: str) -> bool:
        return any(a == Name(name) and name not in names_in(b) for a, b in (self, self[::-1]))


@dataclass(frozen=True)
class Milestone:
    id: str
    text: str
    marks: Decimal
    forms: tuple[Equation, ...]  # the usual one first
    is_principle: bool  # it may be stated outright; any other must follow from earlier lines
    subject: str  # the symbol that must stand alone on one side, if any


@dataclass(frozen=True, kw_only=True)
class DerivationStep(Step):
    kind = "derivation"
    max_length = 4000

    symbols: Mapping[str, Symbol]
    aliases: Mapping[str, str]  # another name, or a phrase, and its symbol
    has_angles: bool
    unknowns: tuple[str, ...]  # the symbols that the model defines
    samples: tuple[Mapping[str, float], ...]  # every symbol's value, where all true lines hold
    premises: tuple[Equation, ...]
    milestones: tuple[Milestone, ...]
    show_that: bool
    solution: tuple[Equation, ...]

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()

    @property
    def guide(self) -> str:
        return f"one equation a line, up to {MAX_LINES} lines"

    @property
    def rubric(self) -> tuple[RubricPoint, ...]:
        return tuple(RubricPoint(each.id, each.text, each.marks) for each in self.milestones)

    def control(self, variant: Variant) -> tuple[LegendEntry, ...]:
        return legend(self.symbols, variant.data)

    def working(self, variant: Variant) -> list[Line]:
        return [
            Line(" = ".join(map(to_latex, line)), " = ".join(map(to_text, line)))
            for line in self.solution
        ]


class MilestoneSpec(Spec):
    """An equation that earns marks."""

    id: Slug
    text: str
    """What the student has done in reaching it, in plain words."""
    marks: Decimal = Field(Decimal(1), gt=0, le=1000, decimal_places=2)
    states: Texts = Field(default_factory=list)
    """A principle that may be written down outright, then any other forms that count as it."""
    reaches: Texts = Field(default_factory=list)
    """In place of `states`: an equation that counts only if it follows from earlier lines."""
    solved_for: Identifier | None = None
    """With `reaches`: the symbol that must stand alone on one side."""

    def compile(self, context: Context, lines: _Lines) -> Milestone:
        if bool(self.states) == bool(self.reaches):
            raise context.error(f"milestone {self.id} needs either `states` or `reaches`")
        key = "states" if self.states else "reaches"
        forms = lines.compile(self.states or self.reaches, context.at(key))
        if self.solved_for and (self.states or not forms[0].is_solved_for(self.solved_for)):
            raise context.at("solved_for").error(f"`reaches` must give {self.solved_for} alone")
        subject = self.solved_for or ""
        return Milestone(self.id, self.text, self.marks, forms, bool(self.states), subject)


class DerivationSpec(StepSpec):
    """Lines of algebra, each checked against a model, and marked by the milestones reached."""

    symbols: SymbolSpecs
    """The symbols that a line may use. All stand for positive values."""
    aliases: dict[Identifier, Texts] = Field(default_factory=dict)
    """Other names for a symbol, and phrases such as "strain energy" that may head a line."""
    model: dict[Identifier, str] = Field(min_length=1)
    """What is true: a formula for each symbol that is not free, over free and earlier ones."""
    premises: Texts = Field(default_factory=list)
    """Equations that the question gives. They may be used unwritten, and earn nothing."""
    milestones: list[MilestoneSpec] = Field(min_length=2, max_length=12)
    """In the order of the usual route. Their marks add up to the step's."""
    show_that: bool = False
    """Whether the question prints the result."""
    solution: list[str] = Field(min_length=1, max_length=MAX_LINES)
    """The model derivation, one equation a line."""

    def compile(self, context: Context) -> DerivationStep:
        symbols = compile_symbols(self.symbols, context)
        inner = symbolic_context(symbols, context)
        lines = _Lines(self._samples(symbols, inner))
        milestones = tuple(
            each.compile(inner.at("milestones", i), lines) for i, each in enumerate(self.milestones)
        )
        here = context.at("milestones")
        if len({each.id for each in milestones}) < len(milestones):
            raise here.error("two milestones have the same id")
        if not milestones[0].is_principle or milestones[-1].is_principle:
            raise here.error("the first milestone needs `states`, and the last `reaches`")
        if (total := sum(each.marks for each in milestones)) != self.marks:
            raise here.error(f"the milestones have {total} marks, but the step has {self.marks}")
        common = self._common(context, context)
        common["symbol"] = ""
        return DerivationStep(
            **common,
            symbols=symbols,
            aliases=self._aliases(context),
            has_angles=any(each.unit in ("deg", "rad") for each in self.symbols.values()),
            unknowns=tuple(self.model),
            samples=lines.samples,
            premises=lines.compile(self.premises, inner.at("premises")),
            milestones=milestones,
            show_that=self.show_that,
            solution=lines.compile(self.solution, inner.at("solution")),
        )

    def _aliases(self, context: Context) -> dict[str, str]:
        aliases: dict[str, str] = {}
        for name, others in self.aliases.items():
            if name not in self.symbols:
                raise context.at("aliases", name).error(f"{name} is not one of the symbols")
            for other in others:
                if other in self.symbols or aliases.setdefault(other, name) != name:
                    raise context.at("aliases", name).error(f"{other} already has a meaning")
        return aliases

    def _samples(
        self, symbols: Mapping[str, Symbol], context: Context
    ) -> tuple[dict[str, float], ...]:
        source = random.Random(0)
        samples: tuple[dict[str, float], ...] = tuple({} for _ in range(_SAMPLES))
        for name, symbol in symbols.items():
            if symbol.domain.whole or not symbol.domain.is_positive:
                raise context.at("symbols", name).error(f"{name} must be positive, and not whole")
            if name not in self.model:
                domain = symbol.domain
                low, high = (0.5, 2) if domain == POSITIVE else (domain.low, domain.high)
                for sample in samples:
                    sample[name] = source.uniform(low, high)
        for name, text in self.model.items():
            here = context.at("model", name)
            if name not in symbols:
                raise here.error(f"{name} is not one of the symbols")
            here.formula(f"{name} - ({text})")  # for its dimensions
            expression = here.formula(text).expression
            for sample in samples:
                sample[name] = _value(expression, sample, here)
                if sample[name] <= 0:
                    raise here.error(f"{name} must be positive for all values of the free symbols")
        return samples


@dataclass(frozen=True)
class _Lines:
    """Compiles an author's equations, which must be true of the model."""

    samples: tuple[dict[str, float], ...]

    def compile(self, texts: list[str], context: Context) -> tuple[Equation, ...]:
        return tuple(self._equation(text, context.at(i)) for i, text in enumerate(texts))

    def _equation(self, text: str, context: Context) -> Equation:
        if text.count("=") != 1:
            raise context.error(f"`{text}` must be an equation with one =")
        equation = Equation(*(context.formula(side).expression for side in text.split("=")))
        for sample in self.samples:
            left, right = (_value(side, sample, context) for side in equation)
            if abs(left - right) > 0.005 * max(abs(left), abs(right)) + 1e-9:
                raise context.error(f"`{text}` is not true of the model")
        return equation


def _value(expression: Expression, sample: Mapping[str, float], context: Context) -> float:
    try:
        return evaluate(expression, sample)
    except (ArithmeticError, ValueError) as error:
        raise context.error(f"this cannot be worked out: {error}") from None


SPEC = DerivationSpec
