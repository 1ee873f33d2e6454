"""Plane geometry on complex numbers: x is the real part, and y, upwards, the imaginary."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> Box:
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def centred(cls, centre: complex, size: complex) -> Box:
        low, high = centre - size / 2, centre + size / 2
        return cls(low.real, low.imag, high.real, high.imag)

    @property
    def size(self) -> complex:
        return complex(self.right - self.left, self.top - self.bottom)

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> list[complex]:
        """Anticlockwise from the lower left."""
        left, bottom, right, top = self
        return [
            complex(left, bottom),
            complex(right, bottom),
            complex(right, top),
            complex(left, top),
        ]

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def is_crossed_by(self, a: complex, b: complex) -> bool:
        """Whether any of the segment from `a` to `b` lies inside.

        >>> Box(0, 0, 2, 2).is_crossed_by(-1 + 1j, 3 + 1j), Box(0, 0, 2, 2).is_crossed_by(5, 5j)
        (True, False)
        """
        enter, leave = 0.0, 1.0
        for start, step, low, high in (
            (a.real, b.real - a.real, self.left, self.right),
            (a.imag, b.imag - a.imag, self.bottom, self.top),
        ):
            if step:
                first, second = (low - start) / step, (high - start) / step
                enter, leave = max(enter, min(first, second)), min(leave, max(first, second))
            elif not low < start < high:
                return False
            if enter >= leave:
                return False
        return True


def heading(angle: float) -> complex:
    """The unit vector at an angle in radians."""
    return cmath.rect(1, angle)


def unit(vector: complex) -> complex:
    """The direction of a vector; to the right when it has none."""
    return vector / abs(vector) if abs(vector) > 1e-9 else RIGHT


def along(vector: complex, direction: complex) -> float:
    """The component of a vector in a unit direction."""
    return (vector * direction.conjugate()).real


def placed(origin: complex, direction: complex, points: Iterable[complex]) -> list[complex]:
    """A shape drawn along the x axis, moved to `origin` and turned to a unit `direction`."""
    return [origin + point * direction for point in points]


def arc_points(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """Points on an arc of at most one turn, close enough together to look smooth."""
    sweep = max(-math.tau, min(math.tau, end - start))
    per_turn = 24 if radius < 8 else 48 if radius < 50 else 96
    steps = max(2, math.ceil(abs(sweep) / math.tau * per_turn))
    return [centre + cmath.rect(radius, start + sweep * i / steps) for i in range(steps + 1)]


def _crossings(rings: Iterable[Sequence[complex]], y: float) -> list[float]:
    return sorted(
        a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag)
        for ring in rings
        for a, b in zip(ring, [*ring[1:], ring[0]], strict=True)
        if (a.imag <= y) != (b.imag <= y)
    )


def encloses(rings: Iterable[Sequence[complex]], point: complex) -> bool:
    """Whether a point is in the area that the rings bound. A ring within a ring is a hole."""
    return sum(x < point.real for x in _crossings(rings, point.imag)) % 2 == 1


def hatch_lines(
    rings: Sequence[Sequence[complex]], direction: complex, spacing: float
) -> Iterator[tuple[complex, complex]]:
    """Parallel lines cut to an area. SVG's own patterns need ids, which clash on a shared page."""
    turned = [[point / direction for point in ring] for ring in rings]
    box = Box.around(point for ring in turned for point in ring)
    for row in range(math.ceil(box.bottom / spacing), math.floor(box.top / spacing) + 1):
        y = row * spacing
        xs = _crossings(turned, y)
        for start, end in zip(xs[::2], xs[1::2], strict=True):
            yield complex(start, y) * direction, complex(end, y) * direction
