"""Physical dimensions, and the words that an engineer has for them."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exponents of the base quantities. An angle has no dimension.

    >>> (FORCE / LENGTH**2).name
    'a stress'
    """

    mass: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0

    def __mul__(self, other: Dimension) -> Dimension:
        return _rounded(*(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: float) -> Dimension:
        return _rounded(*(exponent * power for exponent in self.exponents))

    @property
    def exponents(self) -> tuple[float, float, float, float]:
        return self.mass, self.length, self.time, self.temperature

    @property
    def name(self) -> str:
        """A noun phrase for use in a sentence."""
        if self in _NAMES:
            return _NAMES[self]
        bases = zip(("kg", "m", "s", "K"), self.exponents, strict=True)
        return "a quantity in " + "·".join(b if e == 1 else f"{b}^{e:g}" for b, e in bases if e)


def _rounded(*exponents: float) -> Dimension:
    # Snapping to a fine grid of fractions makes a cube root cubed equal to what it came from.
    return Dimension(*(round(exponent * 5040) / 5040 + 0 for exponent in exponents))


DIMENSIONLESS = Dimension()
MASS = Dimension(mass=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
FORCE = MASS * LENGTH / TIME**2
MOMENT = FORCE * LENGTH
STRESS = FORCE / LENGTH**2
POWER = MOMENT / TIME

_NAMES = {
    DIMENSIONLESS: "a pure number",
    MASS: "a mass",
    LENGTH: "a length",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    FORCE: "a force",
    MOMENT: "a moment or an energy",
    STRESS: "a stress",
    POWER: "a power",
    LENGTH**2: "an area",
    LENGTH**3: "a length cubed",
    LENGTH**4: "a second moment of area",
    LENGTH / TIME: "a velocity",
    LENGTH / TIME**2: "an acceleration",
    TIME**-1: "a rotational speed",
    FORCE / LENGTH: "a force per length",
    STRESS / FORCE: "a stress per unit load",
    MASS / LENGTH: "a mass per length",
    MASS / LENGTH**3: "a density",
    MASS * LENGTH**2: "a moment of inertia",
}
