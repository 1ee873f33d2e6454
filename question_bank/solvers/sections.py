"""Cross-sections built up from rectangles, circles, triangles and holes.

A section is a list of shapes, with x to the right and y upwards from any origin. Solid shapes must
not overlap, and holes must lie within them.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from question_bank.maths.functions import maximum, minimum, pi, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Area,
    Length,
    Moment,
    Positive,
    SecondMoment,
    SectionModulus,
    Stress,
)


@dataclass(frozen=True)
class Shape:
    """Its centroid, and its moments about that. A hole's area and moments are negative."""

    A: float
    x: float
    y: float
    I_x: float
    I_y: float
    I_xy: float
    bottom: float
    top: float
    solid: bool = True


@solver
def rectangle(b: Positive[Length], h: Positive[Length], x: Length = 0, y: Length = 0) -> Shape:
    """A rectangle b wide and h high, centred on (x, y): I_x = b h³/12.

    >>> rectangle(2, 6).I_x
    36.0
    """
    return Shape(b * h, x, y, b * h**3 / 12, h * b**3 / 12, 0, y - h / 2, y + h / 2)


@solver
def circle(d: Positive[Length], x: Length = 0, y: Length = 0) -> Shape:
    """A circle of diameter d, centred on (x, y): I_x = π d⁴/64.

    >>> round(circle(2).I_x, 4)
    0.7854
    """
    I = pi * d**4 / 64
    return Shape(pi * d**2 / 4, x, y, I, I, 0, y - d / 2, y + d / 2)


@solver
def triangle(x_1: Length, y_1: Length, x_2: Length, y_2: Length, x_3: Length, y_3: Length) -> Shape:
    """A triangle by its corners, in any order: I_x = (A/12) Σ (yᵢ − ȳ)².

    >>> triangle(0, 0, 4, 0, 0, 3).I_x
    3.0
    """
    A = abs((x_2 - x_1) * (y_3 - y_1) - (x_3 - x_1) * (y_2 - y_1)) / 2
    require(A > 0, "the corners of a triangle must not lie in a line")
    x, y = (x_1 + x_2 + x_3) / 3, (y_1 + y_2 + y_3) / 3
    corners = [(x_1 - x, y_1 - y), (x_2 - x, y_2 - y), (x_3 - x, y_3 - y)]
    return Shape(
        A,
        x,
        y,
        I_x=A * sum(v**2 for _, v in corners) / 12,
        I_y=A * sum(u**2 for u, _ in corners) / 12,
        I_xy=A * sum(u * v for u, v in corners) / 12,
        bottom=minimum(y_1, y_2, y_3),
        top=maximum(y_1, y_2, y_3),
    )


@solver
def hole(shape: Shape) -> Shape:
    """The shape, cut out of the section.

    >>> hole(rectangle(2, 6)).A
    -12
    """
    require(shape.solid, "a hole is cut in the form of a solid shape, not of another hole")
    return replace(shape, A=-shape.A, I_x=-shape.I_x, I_y=-shape.I_y, I_xy=-shape.I_xy, solid=False)


@solver
def area(shapes: Sequence[Shape]) -> Area:
    """A = Σ Aᵢ, which the holes must leave above zero.

    >>> area([rectangle(4, 6), hole(rectangle(2, 4))])
    16
    """
    A = sum(shape.A for shape in shapes)
    require(A > 0, "a section needs more solid area than its holes take away")
    return A


@solver
def centroid_x(shapes: Sequence[Shape]) -> Length:
    """x̄ = Σ Aᵢ xᵢ / Σ Aᵢ.

    >>> centroid_x([rectangle(2, 2), rectangle(2, 6, x=2)])
    1.5
    """
    return sum(shape.A * shape.x for shape in shapes) / area(shapes)


@solver
def centroid_y(shapes: Sequence[Shape]) -> Length:
    """ȳ = Σ Aᵢ yᵢ / Σ Aᵢ.

    >>> centroid_y([rectangle(2, 6), rectangle(6, 2, y=4)])
    2.0
    """
    return sum(shape.A * shape.y for shape in shapes) / area(shapes)


@solver
def second_moment_about(shapes: Sequence[Shape], y: Length) -> SecondMoment:
    """I = Σ (Iᵢ + Aᵢ (yᵢ − y)²), about the horizontal line at the height y.

    >>> second_moment_about([rectangle(2, 6)], -3)
    144.0
    """
    return _checked(sum(shape.I_x + shape.A * (shape.y - y) ** 2 for shape in shapes))


@solver
def second_moment_x(shapes: Sequence[Shape]) -> SecondMoment:
    """I_x = Σ (Iᵢ + Aᵢ (yᵢ − ȳ)²), about the horizontal axis through the centroid.

    >>> second_moment_x([rectangle(2, 6), rectangle(6, 2, y=4)])
    136.0
    """
    return second_moment_about(shapes, centroid_y(shapes))


@solver
def second_moment_y(shapes: Sequence[Shape]) -> SecondMoment:
    """I_y = Σ (Iᵢ + Aᵢ (xᵢ − x̄)²), about the vertical axis through the centroid.

    >>> second_moment_y([rectangle(2, 6), rectangle(6, 2, y=4)])
    40.0
    """
    x = centroid_x(shapes)
    return _checked(sum(shape.I_y + shape.A * (shape.x - x) ** 2 for shape in shapes))


@solver
def product_moment(shapes: Sequence[Shape]) -> SecondMoment:
    """I_xy = ∫ x y dA about the centroid. It is zero if either axis is one of symmetry.

    >>> product_moment([triangle(0, 0, 6, 0, 0, 6)])
    -18.0
    """
    x, y = centroid_x(shapes), centroid_y(shapes)
    return sum(shape.I_xy + shape.A * (shape.x - x) * (shape.y - y) for shape in shapes)


@solver
def polar_moment(shapes: Sequence[Shape]) -> SecondMoment:
    """J = I_x + I_y about the centroid. Only for a round section is it the torsion constant.

    >>> round(polar_moment([circle(2)]), 4)
    1.5708
    """
    return second_moment_x(shapes) + second_moment_y(shapes)


@solver
def least_radius_of_gyration(shapes: Sequence[Shape]) -> Length:
    """k = √(I₂/A), about the weaker principal axis, which is the one that a strut buckles about.

    >>> least_radius_of_gyration([circle(2)])
    0.5
    """
    I_x, I_y, I_xy = second_moment_x(shapes), second_moment_y(shapes), product_moment(shapes)
    I_2 = (I_x + I_y) / 2 - sqrt(((I_x - I_y) / 2) ** 2 + I_xy**2)
    return sqrt(_checked(I_2) / area(shapes))


@solver
def modulus(shapes: Sequence[Shape]) -> SectionModulus:
    """Z = I_x / c, where c reaches the farther of the top and bottom of the solid shapes.

    No hole may take away the whole of that edge.

    >>> modulus([rectangle(2, 6)])
    12.0
    """
    y = centroid_y(shapes)
    reaches = [reach for s in shapes if s.solid for reach in (s.top - y, y - s.bottom)]
    return second_moment_x(shapes) / maximum(*reaches)


@solver
def bending_stress(shapes: Sequence[Shape], M: Moment, x: Length, y: Length) -> Stress:
    """The stress at (x, y) under a moment about the horizontal axis that stretches the top.

    σ = M (I_y v − I_xy u) / (I_x I_y − I_xy²), with u and v measured from the centroid. This holds
    for an unsymmetrical section that is free to bend sideways, and is M v / I_x where I_xy = 0.

    >>> bending_stress([rectangle(2, 6)], 120, 0, 3)
    10.0
    """
    u, v = x - centroid_x(shapes), y - centroid_y(shapes)
    I_x, I_y, I_xy = second_moment_x(shapes), second_moment_y(shapes), product_moment(shapes)
    return M * (I_y * v - I_xy * u) / (I_x * I_y - I_xy**2)


def _checked(I: float) -> float:
    require(I > 0, "the holes of a section must lie within its solid shapes")
    return I
