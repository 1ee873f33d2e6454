"""The values that a symbol may take, and seeded points among them."""

import math
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Domain:
    """The numbers between two bounds. Whole numbers include the bounds."""

    low: float = 0.0
    high: float = math.inf
    whole: bool = False

    @property
    def is_positive(self) -> bool:
        return self.low > 0 or (self.low == 0 and not self.whole)

    def draw(self, source: random.Random, size: float) -> float:
        """A value, about `size` away from zero or from a bound where the domain has room."""
        if math.isfinite(self.low) and math.isfinite(self.high):
            if self.whole:
                return source.randint(math.ceil(self.low), math.floor(self.high))
            share = source.random()
            if not 0.05 < size < 20:
                inset = max(min(size, 1 / size), 1e-6)
                share = source.choice([inset, 1 - inset])
            return self.low + share * (self.high - self.low)
        if self.whole:
            size = math.floor(min(size, 1e4) * source.uniform(1, 4))
        if math.isfinite(self.low):
            return self.low + size
        return self.high - size if math.isfinite(self.high) else source.choice([size, -size])


POSITIVE = Domain()
REAL = Domain(-math.inf)
INTEGER = Domain(-math.inf, whole=True)
POSITIVE_INTEGER = Domain(1, whole=True)

# The powers of ten that successive points lie between.
_DECADES = ((-1, 1), (-1, 1), (-3, 0), (0, 3), (-1, 1), (-3, 3), (-12, 12), (-15, -3), (3, 15))
_MODERATE_DECADES = _DECADES[:6]


def sample_points(
    domains: Mapping[str, Domain], landmarks: Sequence[float] = (), *, extreme: bool = True
) -> Iterator[dict[str, float]]:
    """Endless points, the same on every call: ordinary, small, large, and about the landmarks.

    >>> next(sample_points({"n": Domain(3, 3, whole=True)}))
    {'n': 3}
    """
    source, names = random.Random(0), sorted(domains)

    def point(low: float, high: float) -> dict[str, float]:
        return {name: domains[name].draw(source, 10 ** source.uniform(low, high)) for name in names}

    while True:
        for low, high in _DECADES if extreme else _MODERATE_DECADES:
            yield point(low, high)
        if landmarks:
            decade = math.log10(source.choice(landmarks))
            yield from (point(decade - 1, decade), point(decade, decade + 1))
