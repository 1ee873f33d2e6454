"""Dimensions: of lengths, diameters, radii and angles."""

import cmath
import math
from collections.abc import Iterable, Iterator
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas, Spot, arrowhead, beside, stroke, with_leader
from question_bank.figures.fields import ORIGIN, Angle, Label, Length, Pixels, Point
from question_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, along, arc_points, heading, unit
from question_bank.figures.part import Frame, Part
from question_bank.figures.text import Text

_SIDES = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT}
_ROOM_FOR_HEADS = 24
_WIDEST_UNTURNED = 30


def dimension_line(canvas: Canvas, a: complex, b: complex, outwards: complex, text: Text) -> None:
    """A line with a head at each end. A short one has its heads, and maybe its text, outside."""
    direction = unit(b - a) if abs(b - a) > 1e-6 else outwards * UP
    inside = abs(b - a) >= _ROOM_FOR_HEADS
    tail = 0 if inside else 15 * direction
    canvas.line([a - tail, b + tail], "thin")
    pointing = direction if inside else -direction
    canvas.add(arrowhead(b, pointing))
    canvas.add(arrowhead(a, -pointing))
    canvas.label(text, _dimension_spots(a, b, direction, outwards, text))


def _dimension_spots(
    a: complex, b: complex, direction: complex, outwards: complex, text: Text
) -> Iterator[Spot]:
    middle, span, width = (a + b) / 2, abs(b - a), text.size.real
    upright, level = abs(direction.real) < 1e-6, abs(direction.imag) < 1e-6
    sides = (UP, DOWN) if level else (LEFT, RIGHT) if upright else (outwards, -outwards)
    turned = upright and width > _WIDEST_UNTURNED
    if (turned or level) and width + 8 < span:
        spare = (span - width) / 2 - 4
        for slide in (0, 0.5, -0.5, 1, -1):
            for side in sides:
                offset = side * (text.size.imag / 2 + 4.5) + direction * spare * slide
                yield Spot(middle + offset, turned=turned)
    for slide in (0, 0.25, -0.25):
        for side in (outwards, -outwards):
            yield Spot(beside(middle + (b - a) * slide, side, text.size, gap=7))
    for end, way in ((b, direction), (a, -direction)):
        leader = (stroke([end, end + 15 * way]),)
        yield Spot(beside(end, way, text.size, gap=20), leader=leader)
        if turned:
            yield Spot(end + way * (20 + width / 2), turned=True, leader=leader)
    yield from with_leader(middle, text, outwards, 18, head=False)


class Dimension(Part):
    """The distance between two points: across or up the page, or `aligned` with them.

    Its line stands `offset` beyond the points, and beyond the point `clear` if there is one.
    """

    part: Literal["dimension"]
    start: Point = Field(alias="from")
    to: Point
    label: Label
    side: Literal["above", "below", "left", "right"] = "below"
    aligned: bool = False
    offset: Pixels = 30
    clear: Point | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        ends = frame.point(self.start), frame.point(self.to)
        outwards = _SIDES[self.side]
        if self.aligned:
            normal = unit(ends[1] - ends[0]) * UP
            outwards = normal if along(normal, outwards) >= 0 else -normal
        passed = [*ends, frame.point(self.clear)] if self.clear else ends
        level = max(along(point, outwards) for point in passed) + self.offset
        a, b = (end + outwards * (level - along(end, outwards)) for end in ends)
        canvas.lines(
            [end + 4 * outwards, foot + 5 * outwards]
            for end, foot in zip(ends, (a, b), strict=True)
            if abs(foot - end) > 4
        )
        dimension_line(canvas, a, b, outwards, frame.text(self.label))


class Diameter(Part):
    """A line through the centre of a circle, carried outside it to the label."""

    part: Literal["diameter"]
    at: Point = ORIGIN
    diameter: Length
    label: Label
    angle: Angle = Angle("45")

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre, direction = frame.point(self.at), heading(frame.angle(self.angle))
        reach = direction * frame.length(self.diameter) / 2
        text = frame.text(self.label)
        roomy = 2 * abs(reach) >= _ROOM_FOR_HEADS
        if roomy:
            canvas.arrow([centre, centre + reach], "thin")
            canvas.arrow([centre, centre - reach], "thin")
        canvas.label(text, with_leader(centre + reach, text, direction, 22, head=not roomy))


class Radius(Part):
    """A line from the centre of an arc, carried outside it to the label."""

    part: Literal["radius"]
    at: Point = ORIGIN
    radius: Length
    label: Label
    angle: Angle = Angle("45")

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre, direction = frame.point(self.at), heading(frame.angle(self.angle))
        rim = centre + direction * frame.length(self.radius)
        text = frame.text(self.label)
        roomy = abs(rim - centre) >= _ROOM_FOR_HEADS
        if roomy:
            canvas.arrow([centre, rim], "thin")
        canvas.label(text, with_leader(rim, text, direction, 22, head=not roomy))


class AngleDimension(Part):
    """The angle at a point between two directions. `legs` draws thin lines along them."""

    part: Literal["angle"]
    at: Point = ORIGIN
    start: Angle = Field(alias="from")
    to: Angle
    label: Label
    radius: Pixels = 44
    legs: bool = True

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre, start, end = frame.point(self.at), frame.angle(self.start), frame.angle(self.to)
        arc = arc_points(centre, self.radius, start, end)
        if self.legs:
            canvas.lines(
                [centre, centre + cmath.rect(self.radius + 8, way)] for way in (start, end)
            )
        if abs(end - start) * self.radius >= _ROOM_FOR_HEADS:
            canvas.arrow(arc, "thin")
            canvas.add(arrowhead(arc[0], heading(start) * math.copysign(1, start - end) * UP))
        else:
            canvas.line(arc, "thin")
        text = frame.text(self.label)
        canvas.label(text, self._spots(centre, start, end, text))

    def _spots(self, centre: complex, start: float, end: float, text: Text) -> Iterable[Spot]:
        for gap in (4, 12, 24):
            for share in (0.5, 0.35, 0.65, 0.2, 0.8):
                way = heading(start + share * (end - start))
                yield Spot(beside(centre + way * self.radius, way, text.size, gap))
        way = heading((start + end) / 2)
        yield from with_leader(centre + way * self.radius, text, way, head=False)
