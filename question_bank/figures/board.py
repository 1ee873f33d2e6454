"""The board on which a student draws. Pixels are complex numbers, with y downwards as in SVG.

The server draws the backdrop, and the ink once it is marked. `board.js` draws the ink until then.
"""

import cmath
import html
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

import drawsvg

from question_bank.figures.plotting import nice_ticks
from question_bank.figures.style import BLUE, GREY, INK, PAPER, Pen
from question_bank.maths.quantities import pretty_number

#: The numbers of each handle that has been placed, in the board's unit or in degrees.
Sketch: TypeAlias = Mapping[str, Sequence[float]]

WIDTH = 340
GRID = Pen("#dde3ea", 1)
COMPASS = {"right": 0.0, "up": 90.0, "left": 180.0, "down": 270.0}

_STUDENT = Pen(BLUE, 2.2)
_GHOST = Pen("#8fc7a3", 6)
_ARROW = 40
_RADIUS_GRIP = cmath.rect(1, math.radians(-65))
_ROUND_REACHES = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)


class Handle(NamedTuple):
    """Something to place. A radius is measured from the board's first handle."""

    id: str
    label: str
    moves: Literal["across", "upright", "freely", "radius", "turning"]
    anchor: complex  # where its numbers are zero
    tag: str = ""  # written beside it


class Stroke(NamedTuple):
    points: Sequence[complex]
    pen: Pen


class Lettering(NamedTuple):
    text: str
    at: complex
    align: Literal["start", "middle", "end"] = "middle"
    colour: str = GREY


@dataclass(frozen=True)
class Scale:
    """An axis that runs from -reach to reach."""

    reach: float

    @classmethod
    def holding(cls, size: float) -> "Scale":
        """A round scale with room to spare.

        >>> Scale.holding(28), Scale.holding(28).snap
        (Scale(reach=40.0), 0.5)
        """
        size = min(1e100, max(1e-100, 1.1 * abs(size) or 1))  # so that its ticks are finite
        power = 10.0 ** math.floor(math.log10(size))
        return cls(next(each * power for each in _ROUND_REACHES if each * power >= size))

    @property
    def snap(self) -> float:
        return nice_ticks(0, self.reach, 80)[1]

    @property
    def tolerance(self) -> float:
        """About four pixels on a phone, and never less than the snap."""
        return max(0.03 * self.reach, self.snap)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        return [(at, pretty_number(at)) for at in nice_ticks(-self.reach, self.reach, 8)]


@dataclass(frozen=True, kw_only=True)
class Board:
    """All that is shown before anything is drawn. It is made from the givens alone."""

    title: str
    height: int
    handles: tuple[Handle, ...]
    strokes: tuple[Stroke, ...]
    letters: tuple[Lettering, ...]
    unit: str = ""
    scale: Scale = Scale(1)
    pixels: float = 1  # to one unit
    directions: tuple[tuple[float, str], ...] = ()  # that an arrow may take, with their names

    @property
    def backdrop(self) -> str:
        return self.svg({}, {}, self.title)

    def as_json(self) -> dict[str, Any]:
        """What `board.js` needs."""
        handles = [
            each._asdict() | {"anchor": [each.anchor.real, each.anchor.imag]}
            for each in self.handles
        ]
        numbers = {"pixels": self.pixels, "snap": self.scale.snap, "reach": self.scale.reach}
        return {"handles": handles, "unit": self.unit, "directions": self.directions, **numbers}

    def svg(self, drawn: Sketch, ghost: Sketch, alt: str) -> str:
        page = drawsvg.Drawing(
            WIDTH,
            self.height,
            role="img",
            aria_label=html.escape(alt),  # drawsvg escapes text, but not attributes
            font_family="Arial, Helvetica, 'Liberation Sans', sans-serif",
            stroke_linejoin="round",
        )
        page.append(drawsvg.Rectangle(0, 0, WIDTH, self.height, fill=PAPER))
        page.extend(_line(*stroke) for stroke in self.strokes)
        page.extend(self._ink(ghost, _GHOST))
        page.extend(map(_text, self.letters))
        page.extend(self._ink(drawn, _STUDENT))
        page.extend(map(_text, self._tags(drawn, ghost)))
        return str(page.as_svg(header=""))

    def _place(self, handle: Handle, sketch: Sketch) -> complex:
        """Where a handle is shown: at the edge, if its value lies beyond the board."""
        numbers, reach = sketch[handle.id], self.scale.reach
        if handle.moves == "turning":
            return handle.anchor + cmath.rect(_ARROW, -math.radians(numbers[0]))
        if handle.moves == "radius":
            return self._centre(sketch) + _RADIUS_GRIP * abs(numbers[0]) * self.pixels
        x, y = (max(-reach, min(reach, each)) for each in (numbers[0], numbers[-1]))
        offset = complex(x * (handle.moves != "upright"), -y * (handle.moves != "across"))
        return handle.anchor + offset * self.pixels

    def _centre(self, sketch: Sketch) -> complex:
        first = self.handles[0]
        return first.anchor + sketch.get(first.id, [0])[0] * self.pixels

    def _ink(self, sketch: Sketch, pen: Pen) -> Iterator[Any]:
        placed = [(each, self._place(each, sketch)) for each in self.handles if each.id in sketch]
        for joined in ("upright", "freely"):  # a diagram's outline; the diameter from X to Y
            points = [at for each, at in placed if each.moves == joined]
            if len(points) > 1 and (joined == "upright" or {"X", "Y"} <= sketch.keys()):
                yield _line(points if joined == "upright" else points[:2], pen)
        for handle, at in placed:
            if handle.moves == "turning":
                back = (handle.anchor - at) / _ARROW
                yield _line([handle.anchor, at], pen)
                yield _line([at + back * (10 + 5j), at, at + back * (10 - 5j)], pen)
            elif handle.moves == "radius":
                centre = self._centre(sketch)
                yield drawsvg.Circle(*_xy(centre), round(abs(at - centre), 1), **_paint(pen))
            else:
                yield drawsvg.Circle(*_xy(at), 3 + pen.width / 2, fill=pen.colour)

    def _tags(self, drawn: Sketch, ghost: Sketch) -> Iterator[Lettering]:
        taken: list[complex] = []
        for handle in self.handles:
            sketch, colour = (drawn, INK) if handle.id in drawn else (ghost, GREY)
            if handle.tag and handle.id in sketch and handle.moves != "radius":
                at = self._place(handle, sketch) + 7 - 11j
                while any(abs((at - x).real) < 34 and abs((at - x).imag) < 12 for x in taken):
                    at += 12j
                taken.append(at)
                yield Lettering(handle.tag, at, "start", colour)


def describe(handles: Iterable[Handle], sketch: Sketch) -> str:
    """A sketch in words, which is also its text alternative."""
    phrases = []
    for handle in handles:
        if numbers := sketch.get(handle.id):
            said = ", ".join(map(pretty_number, numbers))
            if handle.moves == "turning":
                said = direction_name(numbers[0])
            phrases.append(f"{handle.label}: {f'({said})' if len(numbers) > 1 else said}")
    return "; ".join(phrases)


def direction_name(degrees: float) -> str:
    """
    >>> direction_name(-90), direction_name(240)
    ('down', 'down and left at 60°')
    """
    degrees = round(degrees, 1) % 360
    for name, angle in COMPASS.items():
        if degrees == angle:
            return name
    slope = min(degrees % 180, -degrees % 180)
    rise, run = "up" if degrees < 180 else "down", "left" if 90 < degrees < 270 else "right"
    return f"{rise} and {run} at {slope:.3g}°"


def _xy(point: complex) -> tuple[float, float]:
    return round(point.real, 1), round(point.imag, 1)


def _paint(pen: Pen) -> dict[str, Any]:
    dashes = {"stroke_dasharray": pen.dashes, "stroke_linecap": None if pen.dashes else "round"}
    return {"fill": "none", "stroke": pen.colour, "stroke_width": pen.width, **dashes}


def _line(points: Sequence[complex], pen: Pen) -> Any:
    return drawsvg.Path("M" + " ".join("{},{}".format(*_xy(p)) for p in points), **_paint(pen))


def _text(letters: Lettering) -> Any:
    x, y = _xy(letters.at + 4j)
    return drawsvg.Text(letters.text, 13, x, y, fill=letters.colour, text_anchor=letters.align)
