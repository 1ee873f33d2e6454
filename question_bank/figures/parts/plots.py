"""A general graph: curves, filled areas and labelled points on a pair of axes."""

from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas
from question_bank.figures.errors import FigureError, located
from question_bank.figures.fields import Angle, Label, Model, Pixels, UnitText, Value
from question_bank.figures.geometry import heading
from question_bank.figures.part import DimensionOf, Frame, Part
from question_bank.figures.plotting import Axes, Axis
from question_bank.figures.style import Fill, LineStyle
from question_bank.maths.units import parse_unit

_Pair = tuple[Value, Value]


class AxisSpec(Model):
    label: Label
    unit: UnitText = ""
    log: bool = False
    ticks: bool = True

    def axis(self, frame: Frame) -> Axis:
        return Axis(frame.text(self.label), parse_unit(self.unit), self.log, self.ticks)


class Curve(Model):
    """Straight pieces through `points`. A `fill` covers the area between them and the x axis."""

    points: list[_Pair] = Field(min_length=2, max_length=100)
    style: LineStyle = "curve"
    fill: Fill = "none"
    label: Label | None = None


class MarkedPoint(Model):
    at: _Pair
    label: Label | None = None
    angle: Angle = Angle("45")


class Plot(Part):
    """It has its own scales, so it takes a view to itself."""

    part: Literal["plot"]
    x: AxisSpec
    y: AxisSpec
    curves: list[Curve] = Field(default=[], max_length=12)
    points: list[MarkedPoint] = Field(default=[], max_length=20)
    size: tuple[Pixels, Pixels] = (280, 190)

    def check(self, dimension_of: DimensionOf) -> None:
        if not self.curves and not self.points:
            raise FigureError("a plot needs curves or points")
        for index, curve in enumerate(self.curves):
            for position, pair in enumerate(curve.points):
                with located(("curves", index, "points", position)):
                    self._check_pair(pair, dimension_of)
        for index, point in enumerate(self.points):
            with located(("points", index, "at")):
                self._check_pair(point.at, dimension_of)

    def _check_pair(self, pair: _Pair, dimension_of: DimensionOf) -> None:
        for value, axis in zip(pair, (self.x, self.y), strict=True):
            wanted, found = parse_unit(axis.unit).dimension, dimension_of(value)
            if found and found != wanted:
                raise FigureError(f"{value} is {found.name}, but its axis shows {wanted.name}")

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        curves = [[complex(*map(frame.value, pair)) for pair in c.points] for c in self.curves]
        points = [complex(*map(frame.value, point.at)) for point in self.points]
        covering = [*points, *(point for curve in curves for point in curve)]
        axes = Axes(canvas, self.x.axis(frame), self.y.axis(frame), covering, self.size)
        for curve, data in zip(self.curves, curves, strict=True):
            if curve.fill != "none":
                axes.area([data[0].real, *data, data[-1].real], curve.fill)
        axes.draw()
        for curve, data in zip(self.curves, curves, strict=True):
            axes.curve(data, curve.style, frame.text(curve.label))
        for point, at in zip(self.points, points, strict=True):
            axes.point(at, frame.text(point.label), heading(frame.angle(point.angle)))
