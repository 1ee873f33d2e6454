"""Helical springs."""

from collections.abc import Iterable
from math import pi
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas
from question_bank.figures.fields import Length, Number, Point
from question_bank.figures.geometry import UP, arc_points, placed, unit
from question_bank.figures.part import Frame, Part

_MOST_TURNS = 40


class Spring(Part):
    """A compression spring that fills the axis `from`-`to`, whole or cut through in `section`.

    `diameter` is the coil's mean diameter. Wire centres on the left of the axis are a pitch apart,
    the first and the last half a wire from the ends.
    """

    part: Literal["spring"]
    start: Point = Field(alias="from")
    to: Point
    diameter: Length
    wire: Length
    turns: Number = Number("6")
    section: bool = False

    def extent(self, frame: Frame) -> Iterable[complex]:
        start, end = frame.point(self.start), frame.point(self.to)
        across = (
            unit(end - start) * UP * (frame.length(self.diameter) + frame.length(self.wire)) / 2
        )
        return start + across, start - across, end + across, end - across

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        start, end = frame.point(self.start), frame.point(self.to)
        R, r = frame.length(self.diameter) / 2, frame.length(self.wire) / 2
        turns = max(1, frame.count(self.turns, _MOST_TURNS))
        half_pitch = (abs(end - start) - 2 * r) / (2 * turns)
        helix = [complex(r + i * half_pitch, R * (-1) ** i) for i in range(2 * turns + 1)]
        # Each end is closed by half a turn that lies flat on its seat.
        helix = [helix[0].conjugate(), *helix, helix[-1].conjugate()]
        centres = placed(start, unit(end - start), helix)
        for first in range(0, len(centres) - 1, 2):
            far = _wire(centres[first], centres[first + 1], r)
            canvas.shape(far, "medium", "tint" if self.section else "shade")
        if self.section:
            canvas.shape(_wire(centres[-2], centres[-1], r), "medium", "tint")
            for centre in centres:
                canvas.circle(centre, r, "outline", "hatch")
        else:
            for first in range(1, len(centres) - 1, 2):
                canvas.shape(_wire(centres[first], centres[first + 1], r), "outline", "tint")


def _wire(a: complex, b: complex, radius: float) -> list[complex]:
    """The outline of half a turn: a bar with round ends."""
    cap = arc_points(0, radius, -pi / 2, pi / 2)
    return placed(b, unit(b - a), cap) + placed(a, unit(a - b), cap)
