"""Toothed wheels."""

from collections.abc import Iterable
from math import tau
from typing import Literal

from question_bank.figures.canvas import Canvas
from question_bank.figures.fields import ORIGIN, Angle, Length, Number, Point
from question_bank.figures.geometry import Box, heading
from question_bank.figures.part import Frame, Part

_FEWEST_TEETH, _MOST_TEETH = 6, 200
# Root, pitch point and tip, in modules: height above the pitch circle, and half the thickness.
_FLANK = ((-1.25, 0.95), (0, 0.76), (1, 0.36))
_TOOTH = [(rise, -half) for rise, half in _FLANK] + list(reversed(_FLANK))


class Gear(Part):
    """A spur gear of pitch diameter `diameter`, seen along its shaft, with a tooth at `angle`."""

    part: Literal["gear"]
    at: Point = ORIGIN
    diameter: Length
    teeth: Number = Number("20")
    angle: Angle = Angle("0")

    def extent(self, frame: Frame) -> Iterable[complex]:
        outside = frame.length(self.diameter) * (1 + 2 / self._teeth(frame))
        return Box.centred(frame.point(self.at), outside * (1 + 1j)).corners

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        centre, radius = frame.point(self.at), frame.length(self.diameter) / 2
        z, first = self._teeth(frame), frame.angle(self.angle)
        outline = [
            centre + radius * (1 + 2 * rise / z) * heading(first + (i * tau + 2 * across) / z)
            for i in range(z)
            for rise, across in _TOOTH
        ]
        canvas.shape(outline, "medium", "tint")
        canvas.circle(centre, radius, "centre")
        canvas.circle(centre, min(0.2 * radius, 9), "medium", "hatch")

    def _teeth(self, frame: Frame) -> int:
        return max(_FEWEST_TEETH, frame.count(self.teeth, _MOST_TEETH))
