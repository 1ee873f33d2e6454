"""A step whose answer is a photo of a freehand sketch, which a person marks."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.fields import Slug, Spec
from question_bank.sheets.prose import placeholders, plain_text
from question_bank.sheets.steps.base import RubricPoint, Step, StepSpec

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


@dataclass(frozen=True, kw_only=True)
class SketchStep(Step):
    kind = "sketch"
    max_length = 100

    points: tuple[RubricPoint, ...]  # with their texts as written, in Markdown

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()

    @property
    def guide(self) -> str:
        return "Sketch it on paper, then add a photo. Leave your name out of it."

    @property
    def rubric(self) -> tuple[RubricPoint, ...]:
        return tuple(point._replace(text=plain_text(point.text, {})) for point in self.points)

    def explanation(self, variant: Variant) -> str:
        points = (f"- {point.text} ({point.marks.normalize():f})" for point in self.points)
        return "Marks are given for:\n\n" + "\n".join(points)


class SketchPointSpec(Spec):
    """Something that the sketch should show."""

    id: Slug
    text: str = Field(min_length=1, max_length=500)
    marks: Decimal = Field(Decimal(1), gt=0, le=1000, decimal_places=2)


class SketchSpec(StepSpec):
    """A freehand sketch, uploaded as a photo and marked by a person."""

    rubric: list[SketchPointSpec] = Field(min_length=1, max_length=20)
    """What earns marks. The points may add up to more than the step's marks, but not to less."""

    def compile(self, context: Context) -> SketchStep:
        here = context.at("rubric")
        points: dict[str, RubricPoint] = {}
        for index, point in enumerate(self.rubric):
            if point.id in points:
                raise here.at(index).error(f"two points have the id {point.id}")
            if placeholders(point.text):
                raise here.at(index).error("a rubric serves every variant, so it shows no values")
            points[point.id] = RubricPoint(point.id, point.text, point.marks)
        if (total := sum(point.marks for point in self.rubric)) < self.marks:
            raise here.error(f"the rubric gives only {total} of the step's {self.marks} marks")
        common = self._common(context, context)
        common["symbol"] = ""
        return SketchStep(**common, points=tuple(points.values()))


SPEC = SketchSpec
