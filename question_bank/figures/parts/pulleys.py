"""Pulleys and their belts."""

import math
from collections.abc import Iterable
from typing import Literal

from question_bank.figures.canvas import Canvas
from question_bank.figures.fields import ORIGIN, Angle, Label, Length, Pixels, Point
from question_bank.figures.geometry import UP, Box, arc_points, heading
from question_bank.figures.part import Frame, Part
from question_bank.figures.parts.loads import force_arrow


class Pulley(Part):
    """A pulley seen along its shaft. With `belt`, a belt wraps it and pulls in that direction.

    `tight` and `slack` label the strands; looking along the pull, the tight one is on the right.
    """

    part: Literal["pulley"]
    at: Point = ORIGIN
    diameter: Length
    belt: Angle | None = None
    wrap: Angle = Angle("180")
    tight: Label | None = None
    slack: Label | None = None
    strand: Pixels = 46

    def extent(self, frame: Frame) -> Iterable[complex]:
        return Box.centred(frame.point(self.at), frame.length(self.diameter) * (1 + 1j)).corners

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre, radius = frame.point(self.at), frame.length(self.diameter) / 2
        canvas.circle(centre, radius, "outline", "tint")
        canvas.circle(centre, 0.86 * radius, "thin")
        canvas.circle(centre, min(0.3 * radius, 14), "medium", "white")
        canvas.circle(centre, min(0.17 * radius, 8), "medium", "hatch")
        canvas.centre_lines(centre, radius + 3)
        if self.belt is not None:
            self._draw_belt(canvas, frame, frame.angle(self.belt) + math.pi, radius + 2.5)

    def _draw_belt(self, canvas: Canvas, frame: Frame, middle: float, radius: float) -> None:
        centre, half = frame.point(self.at), frame.angle(self.wrap) / 2
        belt = arc_points(centre, radius, middle - half, middle + half)
        for label, leaves, way in (
            (self.tight, belt[-1], heading(middle + half) * UP),
            (self.slack, belt[0], heading(middle - half) * -UP),
        ):
            tip = leaves + way * (self.strand + 14)
            force_arrow(canvas, leaves, tip, tip, frame.text(label))
        canvas.line(belt, "load")
