"""Fillet welds, and groups of them treated as lines.

A group is any list of `line` and `circle` welds of one size in the x-y plane, with z towards the
viewer. Its unit properties are those for a throat of one, so a load gives a force per length,
which over the throat is a stress.
"""

from collections.abc import Sequence

from question_bank.maths.functions import maximum, pi, sqrt, where
from question_bank.solvers._weld_shapes import Circle, Inertia, Line, Traction, Weld
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import (
    Area,
    Force,
    ForcePerLength,
    Length,
    Moment,
    Positive,
    SectionModulus,
    Stress,
)

# sin 45°, to the three figures that every handbook works with.
_THROAT_PER_LEG = 0.707
_NEGLIGIBLE = 1e-12


@solver
def throat(s: Positive[Length]) -> Length:
    """The throat of a fillet with equal legs s, 0.707 s.

    >>> round(throat(0.01), 6)
    0.00707
    """
    return _THROAT_PER_LEG * s


@solver
def fillet_strength(s: Positive[Length], L: Positive[Length], stress: Positive[Stress]) -> Force:
    """The load that a fillet of leg s and length L carries at a stress on its throat, 0.707 s L σ.

    >>> round(fillet_strength(0.01, 0.1, 70e6))
    49490
    """
    return throat(s) * L * stress


@solver
def fillet_length(P: Positive[Force], s: Positive[Length], stress: Positive[Stress]) -> Length:
    """The effective length of fillet that carries a load P, P / (0.707 s τ).

    >>> round(fillet_length(200e3, 0.01, 75e6), 4)
    0.3772
    """
    return P / (throat(s) * stress)


@solver
def fillet_size(f: Positive[ForcePerLength], stress: Positive[Stress]) -> Length:
    """The leg that carries a force per length f, f / (0.707 τ).

    >>> round(fillet_size(530.25e3, 75e6), 6)
    0.01
    """
    return f / (_THROAT_PER_LEG * stress)


@solver
def balanced_length(L: Positive[Length], c: Positive[Length], width: Positive[Length]) -> Length:
    """The part L c / width of a length L that goes along one edge of an axially loaded member.

    The member's centroid is c from its other edge, c < width, and that edge takes the rest. The
    welds then have no moment about the line of the load.

    >>> round(balanced_length(0.4, 0.05, 0.2), 6)
    0.1
    """
    require(c < width, "the centroid must lie between the two welded edges")
    return L * c / width


@solver
def balanced_length_with_end(
    L: Positive[Length], c: Positive[Length], width: Positive[Length]
) -> Length:
    """As `balanced_length`, where L includes a weld right across the end: L c / width − width / 2.

    >>> round(balanced_length_with_end(0.6, 0.05, 0.2), 6)
    0.05
    """
    side = balanced_length(L, c, width) - width / 2
    require((side >= 0) & (side <= L - width), "the end weld leaves too little length to balance")
    return side


@solver
def line(x_1: Length, y_1: Length, x_2: Length, y_2: Length) -> Weld:
    """A straight weld between two different points.

    >>> line(0, 0, 3, 4).length
    5.0
    """
    dx, dy = x_2 - x_1, y_2 - y_1
    L = sqrt(dx**2 + dy**2)
    require(L > 0, "the two ends of a weld must differ")
    return Line((x_1 + x_2) / 2, (y_1 + y_2) / 2, L, dx, dy)


@solver
def circle(d: Positive[Length], x: Length = 0, y: Length = 0) -> Weld:
    """A weld all round a circle of diameter d, centred on (x, y).

    >>> round(circle(0.1).length, 4)
    0.3142
    """
    return Circle(x, y, pi * d, d / 2)


@solver
def length(group: Sequence[Weld]) -> Length:
    """The total length, Σ L, of one weld or more.

    >>> length([line(0, 0, 3, 0), line(0, 0, 0, 6)])
    9.0
    """
    require(len(group) > 0, "a group needs at least one weld")
    return sum(weld.length for weld in group)


@solver
def centroid_x(group: Sequence[Weld]) -> Length:
    """Σ L x / Σ L.

    >>> centroid_x([line(0, 0, 3, 0), line(0, 0, 0, 6)])
    0.5
    """
    return sum(weld.length * weld.x for weld in group) / length(group)


@solver
def centroid_y(group: Sequence[Weld]) -> Length:
    """Σ L y / Σ L.

    >>> centroid_y([line(0, 0, 3, 0), line(0, 0, 0, 6)])
    2.0
    """
    return sum(weld.length * weld.y for weld in group) / length(group)


def _inertia(group: Sequence[Weld]) -> Inertia:
    x_g, y_g = centroid_x(group), centroid_y(group)
    parts = [(weld.inertia(), weld.length, weld.x - x_g, weld.y - y_g) for weld in group]
    return Inertia(
        sum(own.I_x + L * y**2 for own, L, _, y in parts),
        sum(own.I_y + L * x**2 for own, L, x, _ in parts),
        sum(own.I_xy + L * x * y for own, L, x, y in parts),
    )


@solver
def second_moment_x(group: Sequence[Weld]) -> SectionModulus:
    """The unit second moment about the horizontal axis through the centroid, ∫ y² dL.

    >>> second_moment_x([line(0, 0, 0, 6)])
    18.0
    """
    return _inertia(group).I_x


@solver
def second_moment_y(group: Sequence[Weld]) -> SectionModulus:
    """The unit second moment about the vertical axis through the centroid, ∫ x² dL.

    >>> second_moment_y([line(0, 0, 0, 6), line(2, 0, 2, 6)])
    12.0
    """
    return _inertia(group).I_y


@solver
def product_moment(group: Sequence[Weld]) -> SectionModulus:
    """The unit product moment about the centroid, ∫ x y dL.

    >>> product_moment([line(0, 0, 3, 4)])
    5.0
    """
    return _inertia(group).I_xy


@solver
def polar_moment(group: Sequence[Weld]) -> SectionModulus:
    """The unit polar moment about the centroid, J_u = I_x + I_y.

    >>> polar_moment([line(0, 0, 0, 6), line(2, 0, 2, 6)])
    48.0
    """
    I_x, I_y, _ = _inertia(group)
    return I_x + I_y


@solver
def section_modulus(group: Sequence[Weld]) -> Area:
    """The lesser unit section modulus about the horizontal axis, Z_u = I_x / y_max.

    M / Z_u is the bending force per length where the group is symmetric about either axis, or
    is held against bending sideways. For any other, use `worst_force_per_length`.

    >>> section_modulus([line(0, 0, 0, 6)])
    6.0
    """
    y_g = centroid_y(group)
    y_max = maximum(*(abs(weld.y - y_g) + weld.half_height() for weld in group))
    require(y_max > _NEGLIGIBLE * length(group), "welds on one horizontal line have no depth")
    return second_moment_x(group) / y_max


def _bending_slopes(inertia: Inertia, M_x: float, M_y: float, noise: float) -> tuple[float, float]:
    """The a and b with which f_z = a x + b y balances both moments, symmetric group or not."""
    I_x, I_y, I_xy = inertia
    J, determinant = I_x + I_y, I_x * I_y - I_xy**2
    a, b = -(M_y * I_x + M_x * I_xy), M_x * I_y + M_y * I_xy
    # Welds on one straight line have no determinant, yet resist a moment square to that line.
    spread = determinant > _NEGLIGIBLE * J**2
    require(
        spread | (abs(a) + abs(b) <= noise * J),
        "welds on one straight line cannot resist a moment about that line",
    )
    divisor = where(spread, determinant, J**2)
    return (
        where(spread, a, M_x * I_xy - M_y * I_y) / divisor,
        where(spread, b, M_x * I_x - M_y * I_xy) / divisor,
    )


@solver
def worst_force_per_length(
    group: Sequence[Weld],
    F_x: Force,
    F_y: Force,
    F_z: Force = 0,
    M_x: Moment = 0,
    M_y: Moment = 0,
    T: Moment = 0,
) -> ForcePerLength:
    """The greatest vector sum of F / L, T r / J_u and M y / I_u anywhere on a group.

    The forces act at the centroid, and the moments are right-handed about x, y and z. The joined
    parts are taken as rigid, and the welds as elastic.

    >>> round(worst_force_per_length([line(0, 0, 0, 6)], 0, -18, T=24), 6)
    5.0
    """
    L, x_g, y_g, inertia = length(group), centroid_x(group), centroid_y(group), _inertia(group)
    noise = 1e-6 * (abs(M_x) + abs(M_y) + L * (abs(F_x) + abs(F_y) + abs(F_z)))
    twist = T / (inertia.I_x + inertia.I_y)
    centre = Traction(F_x / L, F_y / L, F_z / L, twist, *_bending_slopes(inertia, M_x, M_y, noise))
    return maximum(*(weld.worst(centre.moved(weld.x - x_g, weld.y - y_g)) for weld in group))


@solver
def eccentric_force_per_length(
    group: Sequence[Weld],
    F_x: Force,
    F_y: Force,
    x: Length,
    y: Length,
    z: Length = 0,
    F_z: Force = 0,
) -> ForcePerLength:
    """`worst_force_per_length` for one force at (x, y, z), in the plane of the welds or out of it.

    >>> round(eccentric_force_per_length([line(0, 0, 0, 6)], 0, -18, 0, 0, z=4 / 3), 6)
    5.0
    """
    e_x, e_y = x - centroid_x(group), y - centroid_y(group)
    M_x, M_y, T = e_y * F_z - z * F_y, z * F_x - e_x * F_z, e_x * F_y - e_y * F_x
    return worst_force_per_length(group, F_x, F_y, F_z, M_x, M_y, T)
