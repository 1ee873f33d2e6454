"""Lines and areas, drawn to scale."""

import math
from collections.abc import Iterable
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas
from question_bank.figures.fields import ORIGIN, Angle, Length, Pixels, Point
from question_bank.figures.geometry import Box, arc_points, unit
from question_bank.figures.part import Frame, Part
from question_bank.figures.style import Fill, LineStyle


class Line(Part):
    """Straight pieces through `points`. `overrun` extends both ends; centre lines have some."""

    part: Literal["line"]
    points: list[Point] = Field(min_length=2, max_length=60)
    style: LineStyle = "outline"
    overrun: Pixels | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        points = [frame.point(point) for point in self.points]
        overrun = 8 * (self.style == "centre") if self.overrun is None else self.overrun
        points[0] += overrun * unit(points[0] - points[1])
        points[-1] += overrun * unit(points[-1] - points[-2])
        canvas.line(points, self.style)


class Area(Part):
    """A closed shape."""

    style: LineStyle = "outline"
    fill: Fill = "tint"


class Polygon(Area):
    part: Literal["polygon"]
    points: list[Point] = Field(min_length=3, max_length=60)

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        canvas.shape([frame.point(point) for point in self.points], self.style, self.fill)


class Rectangle(Area):
    """Upright, between two opposite corners."""

    part: Literal["rectangle"]
    start: Point = Field(alias="from")
    to: Point

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        box = Box.around([frame.point(self.start), frame.point(self.to)])
        canvas.shape(box.corners, self.style, self.fill)


class Circle(Area):
    """A disc, or with a `bore` a ring."""

    part: Literal["circle"]
    at: Point = ORIGIN
    diameter: Length
    bore: Length | None = None
    centre_lines: bool = False

    def extent(self, frame: Frame) -> Iterable[complex]:
        return Box.centred(frame.point(self.at), frame.length(self.diameter) * (1 + 1j)).corners

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre = frame.point(self.at)
        outline, *holes = (
            arc_points(centre, frame.length(diameter) / 2, 0, math.tau)[:-1]
            for diameter in (self.diameter, self.bore)
            if diameter
        )
        canvas.shape(outline, self.style, self.fill, holes)
        if self.centre_lines:
            canvas.centre_lines(centre, frame.length(self.diameter) / 2)


class Arc(Area):
    """Part of a circle between two angles; with a `thickness`, a curved bar about that line."""

    part: Literal["arc"]
    at: Point = ORIGIN
    radius: Length
    start: Angle = Field(alias="from")
    to: Angle
    thickness: Length | None = None

    def extent(self, frame: Frame) -> Iterable[complex]:
        centre, radius = frame.point(self.at), frame.length(self.radius)
        start, end = frame.angle(self.start), frame.angle(self.to)
        if self.thickness is None:
            return arc_points(centre, radius, start, end)
        half = frame.length(self.thickness) / 2
        outside = arc_points(centre, radius + half, start, end)
        return outside + arc_points(centre, radius - half, start, end)[::-1]

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        points = list(self.extent(frame))
        if self.thickness is None:
            canvas.line(points, self.style)
        else:
            canvas.shape(points, self.style, self.fill)
