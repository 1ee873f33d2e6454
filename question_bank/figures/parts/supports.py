"""What holds a body: pins, rollers, walls and bearings."""

from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas, around
from question_bank.figures.fields import Angle, Label, Length, Pixels, Point
from question_bank.figures.geometry import UP, Box, along, heading, placed, unit
from question_bank.figures.part import Frame, Part


class Support(Part):
    """A pin, a roller or a built-in end at a point, with the ground on `side`."""

    part: Literal["pin", "roller", "fixed"]
    at: Point
    side: Angle = Angle("down")
    label: Label | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, side = frame.point(self.at), heading(frame.angle(self.side))
        depth, half_width = (0, 30) if self.part == "fixed" else (22, 19)
        if self.part == "pin":
            canvas.shape(placed(at, side, [0, 22 + 12j, 22 - 12j]), "medium", "white")
        elif self.part == "roller":
            canvas.shape(placed(at, side, [0, 14 + 12j, 14 - 12j]), "medium", "white")
            for centre in placed(at, side, [17.7 + 7j, 17.7 - 7j]):
                canvas.circle(centre, 3.6, "medium", "white")
        start, end = placed(at, side, [complex(depth, way * half_width) for way in (1, -1)])
        canvas.ground(start, end, side)
        if self.part != "fixed":
            canvas.circle(at, 2.8, "medium", "white")
        text = frame.text(self.label)
        canvas.label(text, around(at, text, -side * unit(1 + 1j), gaps=(8, 16, 26, 38)))


class Ground(Part):
    """A fixed surface between two points, hatched on `side`."""

    part: Literal["ground"]
    start: Point = Field(alias="from")
    to: Point
    side: Angle = Angle("down")
    overrun: Pixels = 0

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        start, end = frame.point(self.start), frame.point(self.to)
        direction = unit(end - start)
        normal = direction * UP
        side = normal if along(normal, heading(frame.angle(self.side))) >= 0 else -normal
        canvas.ground(start - self.overrun * direction, end + self.overrun * direction, side)


class Bearing(Part):
    """A crossed box on each side of a shaft of `diameter` that lies along `axis`."""

    part: Literal["bearing"]
    at: Point
    diameter: Length = Length("0")
    axis: Angle = Angle("right")
    label: Label | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, axis = frame.point(self.at), heading(frame.angle(self.axis))
        radius = max(frame.length(self.diameter) / 2, 2)
        for way in (axis, -axis):
            corners = placed(at, way, Box(-10, radius, 10, radius + 13).corners)
            canvas.shape(corners, "medium", "white")
            canvas.lines([corners[::2], corners[1::2]])
            start, end = placed(at, way, [complex(x, radius + 13) for x in (-16, 16)])
            canvas.ground(start, end, way * UP)
        text = frame.text(self.label)
        canvas.label(text, around(at + axis * UP * (radius + 22), text, axis * UP))
