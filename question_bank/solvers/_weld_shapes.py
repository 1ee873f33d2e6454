"""The shapes that a run of weld can take, and where on each the load is worst."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from question_bank.maths.functions import atan2, cos, maximum, pi, sin, sqrt, where
from question_bank.maths.traced import NotClosedFormError, Traced

_BISECTIONS = 30


class Inertia(NamedTuple):
    I_x: float
    I_y: float
    I_xy: float


class Traction(NamedTuple):
    """The force per length at a point, and how it changes across the plane."""

    f_x: float
    f_y: float
    f_z: float
    twist: float  # T / J
    slope_x: float  # of f_z
    slope_y: float

    def moved(self, dx: float, dy: float) -> "Traction":
        return self._replace(
            f_x=self.f_x - self.twist * dy,
            f_y=self.f_y + self.twist * dx,
            f_z=self.f_z + self.slope_x * dx + self.slope_y * dy,
        )

    def squared(self) -> float:
        return self.f_x**2 + self.f_y**2 + self.f_z**2


@dataclass(frozen=True)
class Weld(ABC):
    """One run of weld, with its own centroid at (x, y)."""

    x: float
    y: float
    length: float

    @abstractmethod
    def inertia(self) -> Inertia:
        """Unit second moments about its own centroid."""

    @abstractmethod
    def half_height(self) -> float:
        """How far it reaches above and below its own centroid."""

    @abstractmethod
    def worst(self, middle: Traction) -> float:
        """The greatest force per length on it, given the traction at its own centroid."""


@dataclass(frozen=True)
class Line(Weld):
    dx: float
    dy: float

    def inertia(self) -> Inertia:
        L, dx, dy = self.length, self.dx, self.dy
        return Inertia(L * dy**2 / 12, L * dx**2 / 12, L * dx * dy / 12)

    def half_height(self) -> float:
        return abs(self.dy) / 2

    def worst(self, middle: Traction) -> float:
        # The traction is linear along the weld, so its size peaks at an end.
        ends = (middle.moved(way * self.dx / 2, way * self.dy / 2) for way in (1, -1))
        return sqrt(maximum(*(end.squared() for end in ends)))


@dataclass(frozen=True)
class Circle(Weld):
    r: float

    def inertia(self) -> Inertia:
        return Inertia(pi * self.r**3, pi * self.r**3, 0)

    def half_height(self) -> float:
        return self.r

    def worst(self, middle: Traction) -> float:
        f_x, f_y, f_z, k, a, b = middle
        r = self.r
        # At an angle φ from the steepest slope of f_z, the square of the force per length is a
        # constant plus 2 p cos φ + 2 q sin φ + h cos² φ. That is concave in sin φ, so it has
        # one peak, which bisection finds.
        steepest = atan2(b, a)
        g_x, g_y = r * (a * f_z + k * f_y), r * (b * f_z - k * f_x)
        p = abs(g_x * cos(steepest) + g_y * sin(steepest))
        q = abs(g_y * cos(steepest) - g_x * sin(steepest))
        h = r**2 * (a**2 + b**2)
        if isinstance(p, Traced):
            raise NotClosedFormError
        phi = step = pi / 4
        for _ in range(_BISECTIONS):
            step /= 2
            phi = phi + where((q - h * sin(phi)) * cos(phi) > p * sin(phi), step, -step)
        peak = 2 * p * cos(phi) + 2 * q * sin(phi) + h * cos(phi) ** 2
        return sqrt(middle.squared() + (k * r) ** 2 + peak)
