"""The turning moment diagram of an engine or a driven machine."""

import math
from string import ascii_uppercase
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas, around
from question_bank.figures.errors import FigureError
from question_bank.figures.fields import Label, Model, Pixels, Value
from question_bank.figures.geometry import DOWN, RIGHT, UP, unit
from question_bank.figures.part import DimensionOf, Frame, Part
from question_bank.figures.text import Text

_PIECES = 24
_MARGIN = 34


class Loop(Model):
    """An area between the torque and its mean, positive above."""

    area: Value
    label: Label | None = None


class TurningMoment(Part):
    """Half sine waves about the mean torque, with areas in proportion and crossings lettered."""

    part: Literal["turning-moment"]
    loops: list[Loop] = Field(min_length=2, max_length=20)
    size: tuple[Pixels, Pixels] = (330, 130)

    def check(self, dimension_of: DimensionOf) -> None:
        if len({found for loop in self.loops if (found := dimension_of(loop.area))}) > 1:
            raise FigureError("the areas of the loops must all be of one kind", ("loops",))

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        areas = [frame.value(loop.area) for loop in self.loops]
        if not any(areas):
            raise FigureError("a turning moment diagram needs a loop with some area")
        # Small loops are given more than their share of the width, to leave room for their labels.
        shares = [abs(area) ** 0.25 for area in areas]
        widths = [self.size[0] * share / sum(shares) for share in shares]
        heights = [area / (width or 1) for area, width in zip(areas, widths, strict=True)]
        scale = self.size[1] / (max(0, *heights) - min(0, *heights))

        x, curve = 0.0, []
        for letter, loop, width, height in zip(
            ascii_uppercase, self.loops, widths, heights, strict=False
        ):
            wave = _half_sine(x, width, height * scale)
            canvas.shape(wave, "none", "tint" if height > 0 else "shade")
            side, text = (UP if height > 0 else DOWN), frame.text(loop.label)
            canvas.label(text, around(wave[_PIECES // 2], text, side))
            _letter(canvas, letter, x, unit(RIGHT - side))
            curve += wave
            x += width
        _letter(canvas, "A", x, unit(RIGHT + UP))
        canvas.line([0, x + 12], "centre")
        canvas.line(curve, "curve")
        _axes(canvas, min(0, *heights) * scale - _MARGIN, max(0, *heights) * scale + 16, x + 16)


def _half_sine(start: float, width: float, height: float) -> list[complex]:
    shares = (index / _PIECES for index in range(_PIECES + 1))
    return [complex(start + width * s, height * math.sin(math.pi * s)) for s in shares]


def _letter(canvas: Canvas, letter: str, x: float, prefer: complex) -> None:
    text = Text.words(letter)
    canvas.dot(x)
    canvas.label(text, around(x, text, prefer, gaps=(4, 9, 15, 24)))


def _axes(canvas: Canvas, bottom: float, top: float, right: float) -> None:
    for tip, way, name in ((top * UP, UP, "T"), (complex(right, bottom), RIGHT, "theta")):
        canvas.arrow([bottom * UP, tip], "medium")
        canvas.label(Text.symbol(name), around(tip, Text.symbol(name), way))
