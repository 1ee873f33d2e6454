"""What the steps that are drawn on a board share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from question_bank.figures import Drawing
from question_bank.figures.board import Board, Handle, Sketch, describe
from question_bank.maths.evaluation import Values
from question_bank.maths.formulas import Formula, names_of
from question_bank.maths.signatures import Type
from question_bank.maths.units import Unit
from question_bank.sheets.context import Context
from question_bank.sheets.steps.base import RubricPoint, Step, StepSpec

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


@dataclass(frozen=True)
class Feature:
    """Something in the right drawing that earns an equal share of the marks."""

    id: str  # of its handle
    name: str  # fits "Check ..."
    formulas: tuple[Formula, ...]  # one for each of the handle's numbers
    #: Its last number changes sign with the convention, which is one for the whole drawing.
    mirrored: bool = False
    #: Its last number may be reversed, whatever the rest of the drawing does.
    reversible: bool = False

    @property
    def inputs(self) -> tuple[str, ...]:
        return names_of(*self.formulas)


@dataclass(frozen=True, kw_only=True)
class DrawingStep(Step, ABC):
    max_length = 2000

    unit: Unit
    handles: tuple[Handle, ...]  # only the board that `control` makes has their anchors
    features: tuple[Feature, ...]

    @abstractmethod
    def control(self, variant: Variant) -> Board: ...

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for each in self.features for name in each.inputs))

    @property
    def rubric(self) -> tuple[RubricPoint, ...]:
        # Rounded up, so that all the points together reach the step's marks.
        marks = (self.marks / len(self.features)).quantize(Decimal("0.01"), "ROUND_UP")
        return tuple(
            RubricPoint(each.id, each.name[0].upper() + each.name[1:], marks)
            for each in self.features
        )

    def target(self, feature: Feature, values: Values) -> tuple[float, ...]:
        """A feature's numbers, in the board's unit."""
        return tuple(float(formula(values)) / self.unit.factor for formula in feature.formulas)

    def solve(self, values: Values) -> Sketch:
        return {each.id: self.target(each, values) for each in self.features}

    def describe(self, sketch: Sketch) -> str:
        words = describe(self.handles, sketch)
        return f"{words} (in {self.unit.pretty})" if words and not self.unit.angular else words

    def explanation(self, variant: Variant) -> str:
        return f"{self.describe(self.solve(variant.values))}."

    def drawing(self, variant: Variant) -> Drawing | None:
        if self.diagram:
            return super().drawing(variant)
        board, sketch = self.control(variant), self.solve(variant.values)
        alt = f"{board.title}. {self.describe(sketch)}."
        return Drawing(board.svg(sketch, {}, alt), alt)


class DrawingSpec(StepSpec, ABC):
    def _common(self, before: Context, after: Context) -> dict[str, Any]:
        """A drawing has no symbol."""
        return super()._common(before, after) | {"symbol": ""}


def given_formula(context: Context, text: str, gives: Type) -> Formula:
    """A formula that shapes the board, and so may name nothing that the student must find."""
    formula = context.formula(text, gives)
    for name in formula.names:
        if name not in context.givens:
            raise context.error(f"{name} is not a given, so the board cannot be drawn from it")
    return formula


def require_distinct(context: Context, ids: Sequence[str]) -> None:
    """Answers may differ from an id in case and underscores, so ids must differ by more."""
    keys = [handle_key(each) for each in ids]
    for index, key in enumerate(keys):
        if key in keys[:index]:
            raise context.at(index).error(f"two of these have the id {ids[index]}")


def handle_key(name: str) -> str:
    return "".join(name.lower().replace("_", "").split())
