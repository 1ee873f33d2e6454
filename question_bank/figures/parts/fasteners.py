"""Bolts, screw threads and welds."""

import cmath
import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas, around, with_leader
from question_bank.figures.errors import FigureError
from question_bank.figures.fields import Label, Length, Pixels, Point
from question_bank.figures.geometry import UP, Box, placed, unit
from question_bank.figures.part import Frame, Part

_MOST_THREADS = 100


class Bolt(Part):
    """From the side, with its head at `from`. Its size is a symbol's, so it gives none away."""

    part: Literal["bolt"]
    start: Point = Field(alias="from")
    to: Point
    nut: bool = True
    size: Pixels = 8

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        start, end, d = frame.point(self.start), frame.point(self.to), self.size
        axis, grip = unit(end - start), abs(end - start)
        length = grip + 1.3 * d * self.nut
        canvas.shape(placed(start, axis, Box(0, -d / 2, length, d / 2).corners), "medium", "white")
        for face in (-0.8 * d, grip)[: 1 + self.nut]:
            hexagon, flat = (Box(face, -half, face + 0.8 * d, half) for half in (d, d / 2))
            canvas.shape(placed(start, axis, hexagon.corners), "medium", "shade")
            canvas.shape(placed(start, axis, flat.corners), "thin")
        canvas.line(placed(start, axis, [-0.8 * d - 5, length + 5]), "centre")


class BoltEnd(Part):
    """A bolt's hexagon, or a rivet's round head, seen along its axis."""

    part: Literal["bolt-end", "rivet-end"]
    at: Point
    size: Pixels = 8
    label: Label | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, radius = frame.point(self.at), 1.1 * self.size
        if self.part == "bolt-end":
            hexagon = [at + cmath.rect(radius, corner * math.pi / 3) for corner in range(6)]
            canvas.shape(hexagon, "medium", "shade")
            canvas.circle(at, self.size / 2, "thin", "white")
        else:
            canvas.circle(at, 0.85 * radius, "medium", "shade")
        canvas.lines([at - (radius + 4) * way, at + (radius + 4) * way] for way in (1, UP))
        text = frame.text(self.label)
        canvas.label(text, around(at, text, unit(1 + 1j), gaps=(radius + 3, radius + 10)))


class Thread(Part):
    """A threaded length of screw about the axis `from`-`to`, to scale, with its helix shown."""

    part: Literal["thread"]
    start: Point = Field(alias="from")
    to: Point
    diameter: Length
    pitch: Length
    form: Literal["square", "trapezoidal", "vee"] = "square"

    def extent(self, frame: Frame) -> Iterable[complex]:
        start, end = frame.point(self.start), frame.point(self.to)
        across = unit(end - start) * UP * frame.length(self.diameter) / 2
        return start + across, start - across, end + across, end - across

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        start, end = frame.point(self.start), frame.point(self.to)
        axis, length, p = unit(end - start), abs(end - start), frame.length(self.pitch)
        if not 0 < length < _MOST_THREADS * p:
            raise FigureError(f"a thread is drawn with 1 to {_MOST_THREADS} turns")
        crest = frame.length(self.diameter) / 2
        root = max(crest - p / 2, crest / 5)
        flank = p * {"square": 0, "trapezoidal": 0.13, "vee": 0.4}[self.form]
        land = p / 2 - flank
        canvas.shape(placed(start, axis, Box(0, -root, length, root).corners), "medium", "shade")
        # Each turn's near half is a band that advances half a pitch as it crosses the screw.
        for turn in range(-1, math.ceil(length / p)):
            x, y = turn * p, turn * p + p / 2
            band = [
                *(complex(x, crest), complex(x + land, crest), complex(x + land + flank, root)),
                *(complex(y + land + flank, -root), complex(y + land, -crest), complex(y, -crest)),
                *(complex(y - flank, -root), complex(x - flank, root)),
            ]
            if not flank:
                band = [band[index] for index in (0, 1, 4, 5)]
            if len(cut := _between(band, 0, length)) > 2:
                canvas.shape(placed(start, axis, cut), "medium", "tint")


def _between(polygon: list[complex], low: float, high: float) -> list[complex]:
    """The part of a polygon whose x lies between two limits."""
    for limit, sign in ((low, 1), (high, -1)):
        kept = []
        for a, b in pairwise([*polygon, *polygon[:1]]):
            inside_a, inside_b = (sign * (point.real - limit) > 1e-6 for point in (a, b))
            if inside_a:
                kept.append(a)
            if inside_a != inside_b:
                kept.append(a + (b - a) * (limit - a.real) / (b.real - a.real))
        polygon = kept
    return polygon


class Weld(Part):
    """A run of fillet weld in plan: a rippled bead to the `side` of someone walking its points."""

    part: Literal["weld"]
    points: list[Point] = Field(min_length=2, max_length=20)
    side: Literal["left", "right"] = "left"
    label: Label | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        runs = list(pairwise(frame.point(point) for point in self.points))
        turn = UP if self.side == "left" else -UP
        for start, end in runs:
            across = 6 * unit(end - start) * turn
            canvas.shape([start, end, end + across, start + across], "medium", "shade")
            ripples = max(1, round(abs(end - start) / 4))
            feet = (start + (end - start) * index / ripples for index in range(1, ripples))
            canvas.lines(([foot, foot + across] for foot in feet), "medium")
        text, middle = frame.text(self.label), (start + end) / 2 + across
        canvas.label(text, with_leader(middle, text, unit(across) * unit(2 - 1j)))


class Fillet(Part):
    """A fillet weld in section: a black triangle in the corner `at`, in the given quadrant."""

    part: Literal["fillet"]
    at: Point
    quadrant: Literal["up-right", "up-left", "down-left", "down-right"]
    size: Pixels = 9
    label: Label | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at = frame.point(self.at)
        x = self.size * (1 if self.quadrant.endswith("right") else -1)
        y = self.size * (UP if self.quadrant.startswith("up") else -UP)
        canvas.shape([at, at + x, at + y], "thin", "solid")
        text = frame.text(self.label)
        canvas.label(text, with_leader(at + (x + y) / 2, text, unit(x + y)))
