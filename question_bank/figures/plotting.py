"""Axes on which parts plot curves, areas and labelled points."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

from question_bank.figures.canvas import Canvas, Spot, around, beside, with_leader
from question_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, unit
from question_bank.figures.style import GREY, INK, Fill, LineStyle
from question_bank.figures.text import Text
from question_bank.maths.quantities import pretty_number
from question_bank.maths.units import Unit, superscript

_OVERRUN = 20


def nice_ticks(low: float, high: float, most: int) -> list[float]:
    """At most `most` + 1 round values from `low` to `high`, in steps of 1, 2 or 5 times 10ⁿ.

    >>> nice_ticks(-15.4, 155.4, 5)
    [0.0, 50.0, 100.0, 150.0]
    """
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(step * power for step in (1, 2, 5, 10) if step * power >= rough)
    first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
    return [index * step for index in range(first, last + 1)]


@dataclass(frozen=True)
class Axis:
    """What one axis measures. A logarithmic axis spans whole decades; a linear one includes 0."""

    title: Text
    unit: Unit
    logarithmic: bool = False
    ticks: bool = True

    def position(self, value: float) -> float:
        """Where a value in SI units lies, in the axis's unit or in decades of it."""
        shown = value / self.unit.factor
        if self.logarithmic and shown <= 0:
            raise ValueError("a logarithmic axis can only show values above zero")
        return math.log10(shown) if self.logarithmic else shown

    def limits(self, values: Iterable[float]) -> tuple[float, float]:
        positions = [self.position(value) for value in values] + [0] * (not self.logarithmic)
        low, high = min(positions), max(positions)
        if self.logarithmic:
            low, high = math.floor(low + 1e-9), math.ceil(high - 1e-9)
        return low, high if high > low else low + 1

    def graduations(self, low: float, high: float, most: int) -> list[tuple[float, Text]]:
        ticks = nice_ticks(low, high, most) if self.ticks else []
        if self.logarithmic:
            return [(at, Text.words(f"10{superscript(round(at))}")) for at in ticks if at % 1 == 0]
        return [(at, Text.words(pretty_number(at, 4))) for at in ticks]

    @property
    def heading(self) -> Text:
        return self.title + Text.words(f" ({self.unit.pretty})") if self.unit.text else self.title


class Axes:
    """A plot of `size` pixels that holds the points `covering`. Data points are x + yj, in SI.

    Call `draw` after the areas, which would hide the axes, and before the curves and points.
    """

    def __init__(
        self,
        canvas: Canvas,
        x: Axis,
        y: Axis,
        covering: Sequence[complex],
        size: tuple[float, float],
        *,
        equal: bool = False,
    ) -> None:
        self._canvas, self._x, self._y = canvas, x, y
        left, right = x.limits(point.real for point in covering)
        bottom, top = y.limits(point.imag for point in covering)
        self._limits = Box(left, bottom, right, top)
        scales = size[0] / (right - left), size[1] / (top - bottom)
        self._scales = (min(scales), min(scales)) if equal else scales

    def pixel(self, point: complex) -> complex:
        return self._pixel(self._x.position(point.real), self._y.position(point.imag))

    def _pixel(self, x: float, y: float) -> complex:
        left, bottom, _, _ = self._limits
        return complex((x - left) * self._scales[0], (y - bottom) * self._scales[1])

    def draw(self) -> None:
        left, bottom, right, top = self._limits
        x0, y0 = left if self._x.logarithmic else 0, bottom if self._y.logarithmic else 0
        self._axis(self._x, left, right, self._pixel(left, y0), self._pixel(right, y0), DOWN)
        self._axis(self._y, bottom, top, self._pixel(x0, bottom), self._pixel(x0, top), LEFT)

    def _axis(
        self, axis: Axis, low: float, high: float, start: complex, end: complex, side: complex
    ) -> None:
        way, length = (RIGHT if side == DOWN else UP), abs(end - start)
        tip = end + way * _OVERRUN
        self._canvas.arrow([start - way * (10 if low < 0 else 0), tip], "medium")
        self._canvas.label(axis.heading, around(tip, axis.heading, way))
        most = max(2, round(length / (50 if side == DOWN else 26)))
        for position, text in axis.graduations(low, high, most):
            at = start + (end - start) * (position - low) / (high - low)
            self._canvas.line([at, at + 4 * side], "thin")
            spot = Spot(beside(at, side, text.size, gap=7))
            self._canvas.label(text, [spot], GREY, optional=True)

    def area(self, outline: Sequence[complex], fill: Fill = "tint") -> None:
        self._canvas.shape([self.pixel(point) for point in outline], "none", fill)

    def curve(
        self, points: Sequence[complex], style: LineStyle = "curve", label: Text | None = None
    ) -> None:
        pixels = [self.pixel(point) for point in points]
        self._canvas.line(pixels, style)
        if label:
            stations = [_station(pixels, share) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
            near = [
                Spot(beside(at, normal * side, label.size))
                for side in (1, -1)
                for at, normal in stations
            ]
            at, normal = stations[0]
            self._canvas.label(label, chain(near, with_leader(at, label, normal)))

    def point(self, point: complex, label: Text, prefer: complex = UP, colour: str = INK) -> None:
        at = self.pixel(point)
        self._canvas.dot(at)
        far = with_leader(at, label, prefer, 22, head=False)
        self._canvas.label(label, chain(around(at, label, prefer, gaps=(7, 13)), far), colour)


def _station(points: Sequence[complex], share: float) -> tuple[complex, complex]:
    """The point a share of the way through a curve's points, and the normal there."""
    index, rest = divmod(share * (len(points) - 1), 1)
    a, b = points[int(index)], points[int(index) + 1]
    return a + (b - a) * rest, unit(b - a) * UP
