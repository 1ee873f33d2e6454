"""Forces, couples and distributed loads, all in the accent colour."""

import math
from itertools import chain
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas, Spot, around, beside, with_leader
from question_bank.figures.fields import Angle, Label, Pixels, Point
from question_bank.figures.geometry import RIGHT, UP, along, arc_points, heading, placed, unit
from question_bank.figures.part import Frame, Part
from question_bank.figures.style import ACCENT
from question_bank.figures.text import Text


def force_arrow(canvas: Canvas, tail: complex, tip: complex, free_end: complex, text: Text) -> None:
    """A load's arrow, labelled near the end that does not touch the body."""
    middle = (tail + tip) / 2
    outwards = unit(free_end - middle)
    canvas.arrow([tail, tip])
    near = [
        Spot(beside(point, outwards * turn, text.size, gap=7))
        for point, turn in (
            (free_end, RIGHT),
            *((point, side) for point in (free_end - 8 * outwards, middle) for side in (UP, -UP)),
        )
    ]
    far = with_leader(middle, text, outwards * UP, head=False)
    canvas.label(text, chain(near, around(free_end, text, outwards), far), ACCENT)


class Force(Part):
    """An arrow that pushes on a point, or with `pull` starts from it."""

    part: Literal["force"]
    at: Point
    direction: Angle = Angle("down")
    label: Label | None = None
    pull: bool = False
    length: Pixels = Field(default=46, ge=14)

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, reach = frame.point(self.at), self.length * heading(frame.angle(self.direction))
        tail, tip = (at, at + reach) if self.pull else (at - reach, at)
        force_arrow(canvas, tail, tip, tip if self.pull else tail, frame.text(self.label))


class Moment(Part):
    """A curved arrow about a point. With `axis`, a torque about a shaft lying in that direction.

    A torque's `sense` is as seen from the end to which `axis` points.
    """

    part: Literal["moment"]
    at: Point
    label: Label | None = None
    sense: Literal["anticlockwise", "clockwise"] = "anticlockwise"
    radius: Pixels = Field(default=24, ge=10)
    axis: Angle | None = None
    angle: Angle = Angle("up")
    sweep: Angle = Angle("250")

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre, half = frame.point(self.at), frame.angle(self.sweep) / 2
        prefer, sense = heading(frame.angle(self.angle)), 1 if self.sense == "anticlockwise" else -1
        if self.axis is None:
            points = placed(centre, prefer, arc_points(0, self.radius, -sense * half, sense * half))
        else:
            # From the side the circle is a narrow ellipse, with room for a head only on its front.
            circle = arc_points(0, self.radius, -sense * half, sense * math.radians(75))
            ellipse = (complex(0.4 * point.real, point.imag) for point in circle)
            points = placed(centre, -heading(frame.angle(self.axis)), ellipse)
        canvas.arrow(points)
        text = frame.text(self.label)
        nearest = sorted(points[::2], key=lambda point: -along(unit(point - centre), prefer))
        near = (Spot(beside(point, unit(point - centre), text.size, gap=9)) for point in nearest)
        far = with_leader(nearest[0], text, prefer, head=False)
        canvas.label(text, chain(near, far), ACCENT)


class DistributedLoad(Part):
    """A row of arrows that push on the line between two points: a spread load or a pressure."""

    part: Literal["distributed-load"]
    start: Point = Field(alias="from")
    to: Point
    direction: Angle = Angle("down")
    label: Label | None = None
    length: Pixels = Field(default=28, ge=14)

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        start, end = frame.point(self.start), frame.point(self.to)
        direction = heading(frame.angle(self.direction))
        back = -direction * self.length
        gaps = max(1, math.ceil(abs(end - start) / 24))
        for index in range(gaps + 1):
            tip = start + (end - start) * index / gaps
            canvas.arrow([tip + back, tip])
        canvas.line([start + back, end + back], "load")
        text = frame.text(self.label)
        canvas.label(text, around((start + end) / 2 + back, text, -direction), ACCENT)
