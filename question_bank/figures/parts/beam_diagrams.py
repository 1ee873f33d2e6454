"""Shear force and bending moment diagrams, worked out from a beam's loads."""

from itertools import pairwise
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas
from question_bank.figures.errors import FigureError, located
from question_bank.figures.fields import Label, Model, Pixels, UnitText, Value
from question_bank.figures.geometry import DOWN, UP
from question_bank.figures.part import DimensionOf, Frame, Part
from question_bank.figures.plotting import Axes, Axis
from question_bank.figures.text import Text
from question_bank.maths.dimensions import FORCE, LENGTH, MOMENT, Dimension
from question_bank.maths.quantities import pretty_number
from question_bank.maths.units import parse_unit
from question_bank.solvers import beams

_PIECES = 16


class PointLoad(Model):
    force: Value
    at: Value

    def load(self, frame: Frame) -> beams.Load:
        return beams.point_load(frame.value(self.force), frame.value(self.at))


class Couple(Model):
    couple: Value
    at: Value

    def load(self, frame: Frame) -> beams.Load:
        return beams.couple(frame.value(self.couple), frame.value(self.at))


class SpreadLoad(Model):
    spread: Value
    start: Value = Field(alias="from")
    end: Value = Field(alias="to")

    def load(self, frame: Frame) -> beams.Load:
        return beams.spread_load(*map(frame.value, (self.spread, self.start, self.end)))


_LOAD_DIMENSIONS = {"force": FORCE, "couple": MOMENT, "spread": FORCE / LENGTH}


class BeamDiagram(Part):
    """It has its own scales, so it takes a view to itself. One support is a built-in end."""

    part: Literal["shear-diagram", "moment-diagram"]
    supports: list[Value] = Field(min_length=1, max_length=2)
    loads: list[PointLoad | Couple | SpreadLoad] = Field(min_length=1, max_length=12)
    marked: list[Value] = Field(default=[], max_length=12)
    label: Label | None = None
    unit: UnitText = ""
    size: tuple[Pixels, Pixels] = (270, 90)

    @property
    def _is_shear(self) -> bool:
        return self.part == "shear-diagram"

    def check(self, dimension_of: DimensionOf) -> None:
        def expect(value: Value, wanted: Dimension) -> None:
            if (found := dimension_of(value)) and found != wanted:
                raise FigureError(f"{value} is {found.name}, but should be {wanted.name}")

        for place in (*self.supports, *self.marked):
            expect(place, LENGTH)
        for index, load in enumerate(self.loads):
            with located(("loads", index)):
                for key, value in load:
                    expect(value, _LOAD_DIMENSIONS.get(key, LENGTH))
        shown = FORCE if self._is_shear else MOMENT
        if self.unit and parse_unit(self.unit).dimension != shown:
            raise FigureError(f"this diagram shows {shown.name}, which {self.unit} is not")

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        loads = [load.load(frame) for load in self.loads]
        supports = [frame.value(support) for support in self.supports]
        held = beams.cantilever if len(supports) == 1 else beams.simply_supported
        beam = held(loads, *supports)
        symbol, usual_unit = ("V", "N") if self._is_shear else ("M", "N*m")
        unit = parse_unit(self.unit or usual_unit)
        outline = self._outline(beam)
        x = Axis(Text.symbol("x"), parse_unit("mm"))
        y = Axis(frame.text(self.label) or Text.symbol(symbol), unit, ticks=not self.marked)
        axes = Axes(canvas, x, y, outline, self.size)
        axes.area(outline)
        axes.draw()
        axes.curve(outline)
        for place in map(frame.value, self.marked):
            value = max(self._either_side(beam, place), key=abs)
            text = Text.words(pretty_number(value / unit.factor, 4))
            axes.point(complex(place, value), text, DOWN if value < 0 else UP)

    def _either_side(self, beam: beams.Beam, x: float) -> list[float]:
        value_at = beam.shear if self._is_shear else beam.moment
        # What is left of an exact zero after rounding would be labelled, and would add an axis.
        return [round(value_at(x, before=before), 9) for before in (True, False)]

    def _outline(self, beam: beams.Beam) -> list[complex]:
        stations = sorted(set(beam.stations))
        places = [a + (b - a) * i / _PIECES for a, b in pairwise(stations) for i in range(_PIECES)]
        points = [
            complex(x, value)
            for x in (*places, stations[-1])
            for value in self._either_side(beam, x)
        ]
        return [points[0], *(b for a, b in pairwise(points) if a != b)]
