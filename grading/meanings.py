"""What a typed number may mean, given the unit that a step is in."""

from typing import NamedTuple

from grading.reading.quantities import QuantityReading
from question_bank.maths.dimensions import DIMENSIONLESS
from question_bank.maths.units import Unit, customary_units


class Meaning(NamedTuple):
    value: float  # SI
    complete: bool  # otherwise it lacks a unit that it needs


def needs_unit(unit: Unit) -> bool:
    return unit.dimension != DIMENSIONLESS or unit.angular


def fits(typed: Unit | None, expected: Unit) -> bool:
    """Whether a unit is of the right kind. None is not of a wrong one."""
    if typed is None:
        return True
    is_angle_for_number = typed.angular and not needs_unit(expected)
    return typed.dimension == expected.dimension and not is_angle_for_number


def meanings(reading: QuantityReading, expected: Unit) -> list[Meaning]:
    """The values that an answer may stand for, the likeliest first.

    With a fitting unit there is one. Without, it may be in any unit usual for its kind.
    """
    number = reading.number
    if reading.unit is not None and fits(reading.unit, expected):
        return [Meaning(reading.value, True)]
    if expected.text == "%":
        both = [Meaning(number, True), Meaning(number * expected.factor, False)]
        return both[::-1] if abs(number) > 1 else both
    if not needs_unit(expected):
        return [Meaning(number, True)]
    # A radian is a pure number, so an angle asked for in radians is complete without it.
    in_radians = expected.text == "rad"
    return [
        Meaning(number * unit.factor, in_radians and unit == expected)
        for unit in customary_units(expected)
    ]
