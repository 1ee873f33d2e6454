"""Charts from which a value can be read: a family of curves on a ruled grid."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from question_bank.figures import Drawing
from question_bank.figures.canvas import Canvas, Spot, beside, stroke
from question_bank.figures.geometry import DOWN, LEFT, RIGHT, UP
from question_bank.figures.layout import Panel, arrange
from question_bank.figures.style import BLUE, GREY, INK, Pen
from question_bank.figures.svg import write_svg
from question_bank.figures.text import Text
from question_bank.solvers.core import screening

_WIDTH, _HEIGHT = 290, 250
_NAME_SPACING = 21
_SAMPLES = 241
_RULINGS_PER_STEP = 2
_GRID = Pen("#c3cad2", 0.7)


class Scale(NamedTuple):
    """An axis from `low` to `high`, numbered at every `step`."""

    title: Text
    low: float
    high: float
    step: float

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def rulings(self, per_step: int = 1) -> list[float]:
        count = round((self.high - self.low) / self.step) * per_step
        return [self.low + index * self.step / per_step for index in range(count + 1)]


def draw_chart(
    alt: str, x: Scale, y: Scale, curves: Mapping[str, Callable[[float], float]], key: str = ""
) -> Drawing:
    """Each curve is drawn only where its solver is in range. `key` says what their names are."""
    canvas = Canvas()
    _rule(canvas, x, y)
    traces = {name: _trace(function, x, y) for name, function in curves.items()}
    for points in traces.values():
        canvas.line(points, "curve")
    _name_curves(canvas, {name: points[-1] for name, points in traces.items() if name})
    if key:
        _letter(canvas, Text.words(key), complex(_WIDTH, _HEIGHT + 6), UP, BLUE)
    panels = [Panel(canvas, Text())]
    shifts, box = arrange(panels, "row")
    return Drawing(write_svg(panels, shifts, box, alt), alt, tuple(panels[0].collisions))


def _name_curves(canvas: Canvas, ends: Mapping[str, complex]) -> None:
    """Curves end close together, so their names fan out downwards on leaders."""
    height = float("inf")
    for name, end in sorted(ends.items(), key=lambda item: -item[1].imag):
        height = min(end.imag, height - _NAME_SPACING)
        tip = complex(_WIDTH + 16, height)
        canvas.line([end, tip], "thin")
        _letter(canvas, Text.words(name), tip, RIGHT, BLUE)


def _trace(function: Callable[[float], float], x: Scale, y: Scale) -> list[complex]:
    xs = np.linspace(x.low, x.high, _SAMPLES)
    with screening() as screens:
        ys = np.asarray(function(xs))  # type: ignore[arg-type]  # solvers take arrays too
    shown = np.logical_and.reduce([ys >= y.low, ys <= y.high, *(holds for _, holds in screens)])
    return [
        complex(x.share(a) * _WIDTH, y.share(b) * _HEIGHT)
        for a, b in zip(xs[shown], ys[shown], strict=True)
    ]


def _rule(canvas: Canvas, x: Scale, y: Scale) -> None:
    across, up = complex(_WIDTH), UP * _HEIGHT
    for scale, along, over, side in ((x, across, up, DOWN), (y, up, across, LEFT)):
        for value in scale.rulings(_RULINGS_PER_STEP):
            at = scale.share(value) * along
            canvas.add(replace(stroke([at, at + over]), pen=_GRID))
        for value in scale.rulings():
            _letter(canvas, Text.words(f"{value:g}"), scale.share(value) * along, side, GREY)
    canvas.line([0j, across, across + up, up, 0j], "medium")
    _letter(canvas, x.title, across / 2 + 20 * DOWN, DOWN)
    _letter(canvas, y.title, up + 6 * UP, UP)


def _letter(canvas: Canvas, text: Text, at: complex, side: complex, colour: str = INK) -> None:
    """Set text beside a point, sliding along the frame if a neighbour is in the way."""
    centre = beside(at, side, text.size, gap=8)
    slides = (0, 3, -3, 6, -6, 9, -9, 12, -12)
    canvas.label(text, [Spot(centre + slide * side * DOWN) for slide in slides], colour)
