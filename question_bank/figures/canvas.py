"""The sheet on which the parts of one view draw, in pixels, with y upwards."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from question_bank.figures.errors import FigureError
from question_bank.figures.geometry import (
    UP,
    Box,
    arc_points,
    encloses,
    hatch_lines,
    heading,
    placed,
    unit,
)
from question_bank.figures.style import FILLS, INK, PENS, Fill, LineStyle, Pen
from question_bank.figures.text import Text

_FARTHEST = 3000
_MOST_LABELS = 60
_MOST_MARKS = 1000
_MOST_POINTS = 20_000
_HATCHING: dict[Fill, complex] = {"hatch": unit(1 + 1j), "back-hatch": unit(1 - 1j)}
_TURNS = [heading(math.radians(angle)) for angle in (0, 45, -45, 90, -90, 135, -135, 180)]


@dataclass(frozen=True)
class Mark:
    """Ink of one pen and fill. No label may touch its lines, nor lie on it if it is `dense`."""

    paths: Sequence[Sequence[complex]]
    pen: Pen
    fill: str = "none"
    closed: bool = False
    dense: bool = False

    @cached_property
    def box(self) -> Box:
        return Box.around(point for path in self.paths for point in path).grown(0.01)

    def obstructs(self, box: Box) -> bool:
        if not self.box.overlaps(box):
            return False
        if self.dense and encloses(self.paths, box.centre):
            return True
        return (self.dense or self.pen.width > 0) and any(
            box.is_crossed_by(a, b)
            for path in self.paths
            for a, b in pairwise([*path, path[0]] if self.closed else path)
        )


@dataclass(frozen=True)
class Spot:
    """A place for the middle of a label, with the leader that it would need there."""

    centre: complex
    turned: bool = False
    leader: tuple[Mark, ...] = ()


@dataclass(frozen=True)
class LabelRequest:
    """A label and its possible spots, best first. An optional one is left out if none is free."""

    text: Text
    spots: Iterable[Spot]
    colour: str
    optional: bool


def stroke(points: Sequence[complex], style: LineStyle = "thin") -> Mark:
    return Mark([points], PENS[style])


def arrowhead(tip: complex, direction: complex, style: LineStyle = "thin") -> Mark:
    length, half_width = (12, 4.2) if style == "load" else (9, 2.5)
    corners = placed(
        tip, direction, [0, complex(-length, half_width), complex(-length, -half_width)]
    )
    return Mark([corners], PENS["none"], PENS[style].colour, closed=True, dense=True)


def beside(point: complex, direction: complex, size: complex, gap: float = 5) -> complex:
    """The middle of a box of `size` that lies `gap` from `point` in a unit direction."""
    x, y = (max(-1.0, min(1.0, 2 * part)) for part in (direction.real, direction.imag))
    return point + gap * direction + complex(x * size.real, y * size.imag) / 2


def around(
    point: complex, text: Text, prefer: complex = UP, gaps: Sequence[float] = (6, 14, 24)
) -> Iterator[Spot]:
    """Spots all round a point, from the preferred direction outwards."""
    for gap in gaps:
        for turn in _TURNS:
            yield Spot(beside(point, prefer * turn, text.size, gap))


def with_leader(
    point: complex, text: Text, prefer: complex, length: float = 30, *, head: bool = True
) -> Iterator[Spot]:
    """Spots at the end of a leader from a point, from the preferred direction outwards."""
    for turns in ((0, 20, -20, 40, -40), (65, -65, 90, -90, 135, -135, 180)):
        for extra in (0, 16, 34, 56, 84):
            for turn in turns:
                direction = prefer * heading(math.radians(turn))
                elbow = point + direction * (length + extra)
                side = math.copysign(1, round(direction.real, 6))
                leader: tuple[Mark, ...] = (stroke([point, elbow, elbow + 8 * side]),)
                if head:
                    leader += (arrowhead(point, -direction),)
                yield Spot(elbow + side * (12 + text.size.real / 2), leader=leader)


class Canvas:
    """Collects marks in the order drawn. Labels wait, and are placed once all the ink is known."""

    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self.labels: list[LabelRequest] = []
        self._points = 0

    def add(self, mark: Mark) -> None:
        if not all(abs(point) < _FARTHEST for path in mark.paths for point in path):
            raise FigureError("this part reaches far outside its view")
        self._points += sum(map(len, mark.paths))
        if len(self.marks) >= _MOST_MARKS or self._points > _MOST_POINTS:
            raise FigureError("this view has too much detail to draw")
        self.marks.append(mark)

    def line(self, points: Sequence[complex], style: LineStyle = "outline") -> None:
        self.add(stroke(points, style))

    def lines(self, paths: Iterable[Sequence[complex]], style: LineStyle = "thin") -> None:
        if drawn := list(paths):
            self.add(Mark(drawn, PENS[style]))

    def shape(
        self,
        outline: Sequence[complex],
        style: LineStyle = "outline",
        fill: Fill = "none",
        holes: Sequence[Sequence[complex]] = (),
    ) -> None:
        rings = [outline, *holes]
        dense = fill in ("solid", "shade", *_HATCHING)
        if fill in _HATCHING:
            self.add(Mark(rings, PENS["none"], FILLS[fill], closed=True, dense=True))
            self.lines(hatch_lines(rings, _HATCHING[fill], 6))
            fill = "none"
        self.add(Mark(rings, PENS[style], FILLS[fill], closed=True, dense=dense))

    def circle(
        self, centre: complex, radius: float, style: LineStyle = "outline", fill: Fill = "none"
    ) -> None:
        self.shape(arc_points(centre, radius, 0, math.tau)[:-1], style, fill)

    def dot(self, centre: complex) -> None:
        self.circle(centre, 3.2, "none", "solid")

    def centre_lines(self, centre: complex, radius: float) -> None:
        reach = radius + 6
        self.lines(([centre - reach * way, centre + reach * way] for way in (1, UP)), "centre")

    def arrow(self, points: Sequence[complex], style: LineStyle = "load") -> None:
        """A line, straight or curved, with a head at its last point."""
        tip = points[-1]
        shaft = list(points[:-1])
        while len(shaft) > 1 and abs(shaft[-1] - tip) < 9:
            shaft.pop()
        direction = unit(tip - shaft[-1])
        # The shaft stops inside the head, or its width would blunt the point.
        self.line([*shaft, tip - 7 * direction], style)
        self.add(arrowhead(tip, direction, style))

    def ground(self, start: complex, end: complex, side: complex) -> None:
        """A fixed surface, hatched on the side of a unit direction."""
        band = [start, end, end + 9 * side, start + 9 * side]
        self.shape(band, "none", "hatch")
        self.line([start, end])

    def label(
        self, text: Text, spots: Iterable[Spot], colour: str = INK, *, optional: bool = False
    ) -> None:
        if len(self.labels) >= _MOST_LABELS:
            raise FigureError(f"a view may have at most {_MOST_LABELS} labels")
        if text:
            self.labels.append(LabelRequest(text, spots, colour, optional))
