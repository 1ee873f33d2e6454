"""What every part of a figure is, and how it reads its fields for one variant."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from question_bank.figures.canvas import Canvas
from question_bank.figures.errors import FigureError
from question_bank.figures.fields import (
    Angle,
    Condition,
    Label,
    Length,
    Model,
    Point,
    Source,
    Value,
    find_fields,
)
from question_bank.figures.templates import Template
from question_bank.figures.text import Text
from question_bank.maths.dimensions import Dimension
from question_bank.maths.formulas import Formula
from question_bank.maths.quantities import Quantity

DimensionOf = Callable[[Value], Dimension | None]
"""The dimension of a field's formula; None for a bare 0, which suits any."""


@dataclass(frozen=True)
class Frame:
    """A variant's values, seen through one view: turns a part's fields into pixels and text."""

    formulas: Mapping[str, Formula | float]
    templates: Mapping[str, Template]
    values: Mapping[str, float]
    quantities: Mapping[str, Quantity]
    scale: float = 1
    centre: complex = 0j

    def value(self, field: Source) -> float:
        """In SI units."""
        formula = self.formulas[field]
        return formula if isinstance(formula, float) else self._evaluate(formula)

    def holds(self, condition: Condition | None) -> bool:
        return condition is None or bool(self.value(condition))

    def count(self, field: Value, most: int) -> int:
        count = round(self.value(field))
        if not 0 <= count <= most:
            raise FigureError(f"{field} comes to {count:g}, and must be from 0 to {most}")
        return count

    def angle(self, field: Angle) -> float:
        """In radians."""
        written = self.formulas[field]
        return math.radians(written) if isinstance(written, float) else self._evaluate(written)

    def length(self, field: Length) -> float:
        return self.value(field) * self.scale

    def point(self, field: Point) -> complex:
        return (complex(self.value(field.x), self.value(field.y)) - self.centre) * self.scale

    def text(self, label: Label | None) -> Text:
        return self.templates[label].fill(self._evaluate, self.quantities) if label else Text()

    def _evaluate(self, formula: Formula) -> float:
        value = float(formula(self.values))
        if not math.isfinite(value):
            raise FigureError(f"{formula.text} has no finite value for this data")
        return value


class Part(Model):
    """Something drawn in a view.

    A subclass in `figures/parts/` that has a field `part: Literal["its-name"]` can be used in a
    question file at once.
    """

    when: Condition | None = None

    @abstractmethod
    def draw(self, canvas: Canvas, frame: Frame) -> None:
        """Put the part on the canvas, for the frame's variant."""

    def extent(self, frame: Frame) -> Iterable[complex]:
        """The points that must fit in the view: by default, those among the part's fields."""
        return map(frame.point, self._points)

    def check(self, dimension_of: DimensionOf) -> None:
        """Raise `FigureError` if the dimensions of the part's `Value` fields do not agree."""

    @cached_property
    def _points(self) -> list[Point]:
        return [point for _, point in find_fields(self, Point)]
