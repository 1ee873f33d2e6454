"""Statically determinate plane trusses, pin-jointed and loaded at the joints.

x is to the right and y upwards, and tension is positive.

>>> frame = truss(
...     [joint("A", 0, 0), joint("B", 8, 0), joint("C", 4, 3)],
...     [member("A", "B"), member("B", "C"), member("C", "A")],
...     [pin("A"), roller("B")],
...     [load("C", 0, -600)],
... )
>>> round(force(frame, "A", "B")), round(force(frame, "A", "C")), round(reaction_y(frame, "B"))
(400, -500, 300)
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from question_bank.maths.functions import cos, pi, sin, sqrt
from question_bank.solvers.core import require, solver
from question_bank.solvers.measures import Angle, Force, Length

# The equations hold only direction cosines, so one threshold suits a truss of any size.
_SINGULAR = 1e-9

_Vector: TypeAlias = tuple[float, float]
#: The force that one unit of an unknown, or one load, puts on each joint that it touches.
_Action: TypeAlias = Mapping[str, _Vector]


@dataclass(frozen=True)
class Joint:
    name: str
    x: float
    y: float


@dataclass(frozen=True)
class Member:
    start: str
    end: str


@dataclass(frozen=True)
class Support:
    joint: str
    directions: tuple[_Vector, ...]


@dataclass(frozen=True)
class Load:
    joint: str
    F_x: float
    F_y: float


@dataclass(frozen=True)
class Truss:
    """A solved truss: the force between each pair of joints, and the reaction at each support."""

    forces: Mapping[frozenset[str], float]
    reactions: Mapping[str, _Vector]


@solver
def joint(name: str, x: Length, y: Length) -> Joint:
    """A frictionless pin at (x, y).

    >>> joint("C", 4, 3)
    Joint(name='C', x=4, y=3)
    """
    return Joint(name, x, y)


@solver
def member(start: str, end: str) -> Member:
    """A straight, weightless bar between two joints.

    >>> member("A", "C")
    Member(start='A', end='C')
    """
    require(start != end, f"a member cannot join {start} to itself")
    return Member(start, end)


@solver
def pin(at: str) -> Support:
    """A support that holds a joint in both directions.

    >>> pin("A").directions
    ((1, 0), (0, 1))
    """
    return Support(at, ((1, 0), (0, 1)))


@solver
def roller(at: str, angle: Angle = pi / 2) -> Support:
    """A support whose reaction acts along a line at `angle` to x: vertical unless given.

    >>> roller("B", 0).directions
    ((1.0, 0.0),)
    """
    return Support(at, ((cos(angle), sin(angle)),))


@solver
def load(at: str, F_x: Force, F_y: Force) -> Load:
    """A force on a joint. A weight has a negative F_y.

    >>> load("C", 0, -600)
    Load(joint='C', F_x=0, F_y=-600)
    """
    return Load(at, F_x, F_y)


@solver
def truss(
    joints: Sequence[Joint],
    members: Sequence[Member],
    supports: Sequence[Support],
    loads: Sequence[Load],
) -> Truss:
    """Solve ΣF_x = 0 and ΣF_y = 0 at all the joints together, so a complex truss is solved too.

    Needs m + r = 2j, for m members, r components of reaction and j joints, and those so arranged
    that nothing can move.

    >>> ends = [joint("A", 0, 0), joint("B", 2, 0)]
    >>> bar = truss(ends, [member("A", "B")], [pin("A"), roller("B")], [load("B", 50, -20)])
    >>> sorted(bar.reactions)
    ['A', 'B']
    """
    _check_names(joints, members, supports, loads)
    places = {each.name: each for each in joints}
    restraints = [(each.joint, way) for each in supports for way in each.directions]
    unknowns = [_unit_tension(places[each.start], places[each.end]) for each in members]
    unknowns += [{at: way} for at, way in restraints]
    count = (
        f"its members and reactions number {len(members)} + {len(restraints)}, "
        f"and its joints give {2 * len(joints)} equations"
    )
    require(len(unknowns) >= 2 * len(joints), f"the truss is a mechanism: {count}")

    # One NaN, from a member of no length, would stop the SVD of a whole array of trusses.
    matrix = np.nan_to_num(_columns(unknowns, places))
    rigid = np.linalg.svd(matrix, compute_uv=False)[..., -1] > _SINGULAR
    require(rigid, "the truss is a mechanism: it has enough members and supports, but can move")
    require(len(unknowns) == 2 * len(joints), f"the truss is statically indeterminate: {count}")

    applied = _columns([{each.joint: (each.F_x, each.F_y)} for each in loads], places)
    solution = _solve(matrix, -applied.sum(axis=-1), rigid)
    reactions: dict[str, _Vector] = {}
    for (at, (c, s)), R in zip(restraints, solution[len(members) :], strict=True):
        R_x, R_y = reactions.get(at, (0, 0))
        reactions[at] = R_x + R * c, R_y + R * s
    ends = (frozenset((each.start, each.end)) for each in members)
    return Truss(dict(zip(ends, solution, strict=False)), reactions)


@solver
def force(frame: Truss, start: str, end: str) -> Force:
    """The force in the member between two joints, named in either order.

    >>> ends = [joint("A", 0, 0), joint("B", 2, 0)]
    >>> bar = truss(ends, [member("A", "B")], [pin("A"), roller("B")], [load("B", 50, -20)])
    >>> round(force(bar, "B", "A"))
    50
    """
    ends = frozenset((start, end))
    require(ends in frame.forces, f"the truss has no member between {start} and {end}")
    return frame.forces[ends]


@solver
def reaction_x(frame: Truss, at: str) -> Force:
    """The force that a support puts on the truss, to the right.

    >>> ends = [joint("A", 0, 0), joint("B", 2, 0)]
    >>> bar = truss(ends, [member("A", "B")], [pin("A"), roller("B")], [load("B", 50, -20)])
    >>> round(reaction_x(bar, "A"))
    -50
    """
    return _reaction(frame, at)[0]


@solver
def reaction_y(frame: Truss, at: str) -> Force:
    """The force that a support puts on the truss, upwards.

    >>> ends = [joint("A", 0, 0), joint("B", 2, 0)]
    >>> bar = truss(ends, [member("A", "B")], [pin("A"), roller("B")], [load("B", 50, -20)])
    >>> round(reaction_y(bar, "B"))
    20
    """
    return _reaction(frame, at)[1]


def _reaction(frame: Truss, at: str) -> _Vector:
    require(at in frame.reactions, f"the truss has no support at {at}")
    return frame.reactions[at]


def _check_names(
    joints: Sequence[Joint],
    members: Sequence[Member],
    supports: Sequence[Support],
    loads: Sequence[Load],
) -> None:
    names = Counter(each.name for each in joints)
    require(bool(names), "a truss needs joints")
    for name, count in names.items():
        require(count == 1, f"the truss has more than one joint named {name}")
    used = [name for each in members for name in (each.start, each.end)]
    for name in used + [each.joint for each in supports] + [each.joint for each in loads]:
        require(name in names, f"the truss has no joint named {name}")


def _unit_tension(start: Joint, end: Joint) -> _Action:
    dx, dy = end.x - start.x, end.y - start.y
    length = sqrt(dx**2 + dy**2)
    require(length > 0, f"joints {start.name} and {end.name} are in the same place")
    return {start.name: (dx / length, dy / length), end.name: (-dx / length, -dy / length)}


def _columns(actions: Sequence[_Action], joints: Collection[str]) -> NDArray[np.float64]:
    """A column an action and two rows a joint; a stack of such matrices if values are arrays."""
    rows = {name: 2 * index for index, name in enumerate(joints)}
    entries = {
        (rows[name] + axis, column): np.asarray(component, dtype=float)
        for column, action in enumerate(actions)
        for name, vector in action.items()
        for axis, component in enumerate(vector)
    }
    stack = np.broadcast_shapes(*{entry.shape for entry in entries.values()})
    matrix = np.zeros((*stack, 2 * len(joints), len(actions)))
    for (row, column), entry in entries.items():
        matrix[..., row, column] = entry
    return matrix


def _solve(matrix: NDArray[np.float64], right: NDArray[np.float64], rigid: Any) -> list[Any]:
    """The unknowns, as floats or as arrays in which each mechanism has NaN."""
    rigid = np.asarray(rigid)[..., None, None]
    solvable = np.where(rigid, matrix, np.eye(matrix.shape[-1]))
    solution = np.where(rigid, np.linalg.solve(solvable, right[..., None]), np.nan)[..., 0]
    return list(solution.tolist() if solution.ndim == 1 else np.moveaxis(solution, -1, 0))
