"""How near is near enough."""

from dataclasses import dataclass
from typing import Any

from question_bank.maths.units import Unit


@dataclass(frozen=True, slots=True)
class Tolerance:
    """A share of the right value plus an amount in SI. The boundary is inside.

    >>> Tolerance(relative=0.01).accepts(1.01, 1.0)
    True
    """

    relative: float = 0.0
    absolute: float = 0.0

    def width(self, right: Any) -> Any:
        # The hair's breadth keeps the boundary inside, whatever binary fractions do to it.
        return (self.relative + 1e-12) * abs(right) + self.absolute

    def accepts(self, value: float, right: float) -> bool:
        return bool(abs(value - right) <= self.width(right))


def negligible(unit: Unit) -> float:
    """The size, in SI, below which a result in this unit is a zero blurred by arithmetic."""
    return 1e-9 * unit.factor
