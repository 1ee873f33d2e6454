"""Plane stress: the element, and Mohr's circle."""

import math
from typing import Literal

from question_bank.figures.canvas import Canvas, around
from question_bank.figures.errors import FigureError
from question_bank.figures.fields import ORIGIN, Angle, Label, Point, UnitText, Value
from question_bank.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    arc_points,
    heading,
    placed,
    unit,
)
from question_bank.figures.part import DimensionOf, Frame, Part
from question_bank.figures.parts.loads import force_arrow
from question_bank.figures.plotting import Axes, Axis
from question_bank.figures.style import ACCENT
from question_bank.figures.text import Text
from question_bank.maths.dimensions import STRESS
from question_bank.maths.quantities import Quantity, pretty_number
from question_bank.maths.units import parse_unit

_HALF_SIDE = 52


class PlaneStress(Part):
    """Tension is positive, and so is shear that acts upwards on the right-hand face."""

    sigma_x: Value = Value("0")
    sigma_y: Value = Value("0")
    tau_xy: Value = Value("0")

    def check(self, dimension_of: DimensionOf) -> None:
        for name in ("sigma_x", "sigma_y", "tau_xy"):
            found = dimension_of(getattr(self, name))
            if found and found != STRESS:
                raise FigureError(f"{name} should be a stress, and is {found.name}", (name,))

    def stresses(self, frame: Frame) -> tuple[float, float, float]:
        return frame.value(self.sigma_x), frame.value(self.sigma_y), frame.value(self.tau_xy)


class StressElement(PlaneStress):
    """A square with each stress drawn the way it really acts. A stress of zero is left out."""

    part: Literal["stress-element"]
    at: Point = ORIGIN
    angle: Angle = Angle("0")
    x_label: Label | None = None
    y_label: Label | None = None
    shear_label: Label | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, x = frame.point(self.at), heading(frame.angle(self.angle))
        sigma_x, sigma_y, tau_xy = self.stresses(frame)
        canvas.shape(placed(at, x, Box.centred(0, 2 * _HALF_SIDE * (1 + 1j)).corners), fill="tint")
        for axis, name in ((x, "x"), (x * UP, "y")):
            origin = at - x * (12 + 12j)
            canvas.arrow([origin, origin + 32 * axis], "thin")
            canvas.label(Text.symbol(name), around(origin + 32 * axis, Text.symbol(name), axis))
        for stress, normal, label in ((sigma_x, x, self.x_label), (sigma_y, x * UP, self.y_label)):
            for face, text in ((normal, frame.text(label)), (-normal, Text())) if stress else ():
                near, far = at + face * (_HALF_SIDE + 18), at + face * (_HALF_SIDE + 62)
                force_arrow(canvas, *((near, far) if stress > 0 else (far, near)), far, text)
        if tau_xy:
            for face, way in ((RIGHT, UP), (UP, RIGHT), (LEFT, DOWN), (DOWN, LEFT)):
                middle, reach = face * (_HALF_SIDE + 10), way * math.copysign(40, tau_xy)
                canvas.arrow(placed(at, x, [middle - reach, middle + reach]))
            text, corner = frame.text(self.shear_label), x * (1 + 1j)
            canvas.label(text, around(at + corner * (_HALF_SIDE + 4), text, unit(corner)), ACCENT)


class MohrCircle(PlaneStress):
    """The circle with its principal stresses and greatest shear. Clockwise shear is up.

    X and Y are the element's faces. With `out_of_plane` the third principal stress, zero, counts:
    where it gives a larger circle, that is drawn dashed and the greatest shear is its radius.
    """

    part: Literal["mohr-circle"]
    unit: UnitText = "MPa"
    out_of_plane: bool = False

    def check(self, dimension_of: DimensionOf) -> None:
        super().check(dimension_of)
        if parse_unit(self.unit).dimension != STRESS:
            raise FigureError(f"{self.unit} is not a unit of stress", ("unit",))

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        sigma_x, sigma_y, tau_xy = self.stresses(frame)
        centre, radius = (sigma_x + sigma_y) / 2, math.hypot((sigma_x - sigma_y) / 2, tau_xy)
        sigma_1, sigma_2, shown_in = centre + radius, centre - radius, parse_unit(self.unit)
        high, low = (max(sigma_1, 0), min(sigma_2, 0)) if self.out_of_plane else (sigma_1, sigma_2)
        peak = complex(high + low, high - low) / 2
        circle = arc_points(centre, radius, 0, math.tau)
        largest = arc_points(peak.real, peak.imag, 0, math.tau)
        sigma, tau = Axis(Text.symbol("sigma"), shown_in), Axis(Text.symbol("tau"), shown_in)
        axes = Axes(canvas, sigma, tau, largest, (250, 240), equal=True)
        axes.area(circle)
        axes.draw()
        if self.out_of_plane and sigma_1 * sigma_2 > 0:
            axes.curve(largest, "hidden")
        axes.curve(circle)
        faces = {"X": complex(sigma_x, -tau_xy), "Y": complex(sigma_y, tau_xy)}
        axes.curve(list(faces.values()), "medium")

        def figures(stress: float) -> str:
            return pretty_number(Quantity.from_si(stress, shown_in).number, 4)

        for name, point in faces.items():
            axes.point(point, Text.symbol(name), unit(point - centre))
        for name, point, value, prefer in (
            ("sigma_1", sigma_1, sigma_1, unit(1 + 1j)),
            ("sigma_2", sigma_2, sigma_2, unit(-1 + 1j)),
            ("tau_max", peak, peak.imag, UP),
        ):
            text = Text.symbol(name) + Text.words(f" = {figures(value)}")
            axes.point(point, text, prefer, ACCENT)
