"""The annotations by which a solver declares its units. Every value is in SI."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias, TypeVar

from question_bank.maths.dimensions import (
    DIMENSIONLESS,
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    POWER,
    STRESS,
    TIME,
)
from question_bank.maths.expressions import Measure
from question_bank.maths.quantities import Quantity
from question_bank.maths.signatures import Special
from question_bank.maths.traced import Traced
from question_bank.maths.units import parse_unit

Ratio: TypeAlias = Annotated[float, DIMENSIONLESS]
Angle: TypeAlias = Annotated[float, DIMENSIONLESS]  # radians
Length: TypeAlias = Annotated[float, LENGTH]
Area: TypeAlias = Annotated[float, LENGTH**2]
SectionModulus: TypeAlias = Annotated[float, LENGTH**3]
SecondMoment: TypeAlias = Annotated[float, LENGTH**4]
Mass: TypeAlias = Annotated[float, MASS]
Density: TypeAlias = Annotated[float, MASS / LENGTH**3]
Time: TypeAlias = Annotated[float, TIME]
Velocity: TypeAlias = Annotated[float, LENGTH / TIME]
Speed: TypeAlias = Annotated[float, TIME**-1]  # radians a second
Force: TypeAlias = Annotated[float, FORCE]
ForcePerLength: TypeAlias = Annotated[float, FORCE / LENGTH]
Moment: TypeAlias = Annotated[float, MOMENT]
Energy: TypeAlias = Annotated[float, MOMENT]
Stress: TypeAlias = Annotated[float, STRESS]
Power: TypeAlias = Annotated[float, POWER]
#: Any dimension, so long as it is the same wherever it stands in one signature.
Alike: TypeAlias = Annotated[float, Special.ALIKE]


@dataclass(frozen=True)
class LowerBound:
    allows_zero: bool


_T = TypeVar("_T")
Positive: TypeAlias = Annotated[_T, LowerBound(allows_zero=False)]
NonNegative: TypeAlias = Annotated[_T, LowerBound(allows_zero=True)]


def measure(number: float, unit: str, *, like: float) -> float:
    """A constant with a unit, such as 41.28 mm, in SI.

    `like` is any argument of the solver: it tells when the solver is being written out for a
    worked solution, where the constant must show its unit. An empirical rule is written with
    these, which states the units that it was fitted in:

    >>> t = 0.016
    >>> mm = measure(1, "mm", like=t)
    >>> round(6 * (t / mm) ** 0.5 * mm, 6)
    0.024
    """
    quantity = Quantity(number, parse_unit(unit))
    value: Any = Traced(Measure(quantity), quantity.si) if isinstance(like, Traced) else quantity.si
    return value  # type: ignore[no-any-return]
