"""The sizes in which things are made: a standard series, or round multiples of a step."""

import bisect
import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from question_bank.maths.dimensions import LENGTH, Dimension
from question_bank.maths.functions import ceil
from question_bank.maths.quantities import Quantity
from question_bank.maths.units import Unit

_SLACK = 1e-9
# Students write 6.4 mm for the 6.401 mm wire.
_NAMING_TOLERANCE = 0.004


@dataclass(frozen=True)
class Size:
    value: float  # SI
    name: str = ""  # its designation, such as M24
    rare: bool = False  # sound if chosen, but never the usual choice
    aliases: tuple[str, ...] = ()  # other names for it, such as a bearing's bore


@dataclass(frozen=True)
class Series:
    """Standard sizes, in ascending order."""

    name: str
    title: str  # fits "not one of the ..."
    sizes: tuple[Size, ...]
    #: Finds a designation in an answer. Its first group that matched, put into `name_format`,
    #: is the size's name.
    designation: re.Pattern[str] | None = None
    name_format: str = "{}"
    #: The designation is the size itself in millimetres, as M24 is and SWG 3 is not.
    named_by_size: bool = False
    dimension: Dimension = LENGTH

    @cached_property
    def _usual(self) -> list[float]:
        return [size.value for size in self.sizes if not size.rare]

    def at_least(self, need: Any, above: int = 0) -> Any:
        """The usual size for a need, or the one so many sizes above it. NaN past the largest."""
        usual, least = self._usual, need * (1 - _SLACK)
        if isinstance(need, np.ndarray):
            index = np.minimum(np.searchsorted(usual, least) + above, len(usual) - 1)
            return np.where(least <= usual[-1], np.take(usual, index), np.nan)
        if not least <= usual[-1]:
            return math.nan
        return usual[min(bisect.bisect_left(usual, least) + above, len(usual) - 1)]

    def find(self, value: float) -> Size | None:
        """The size that a value stands for, if it is one."""
        nearest = min(self.sizes, key=lambda size: abs(size.value - value))
        return nearest if math.isclose(nearest.value, value, rel_tol=_NAMING_TOLERANCE) else None

    def named(self, name: str) -> Size | None:
        """The size with this name or alias, whatever its letter case and spacing."""
        return self._by_name.get(_folded(name))

    @cached_property
    def _by_name(self) -> dict[str, Size]:
        return {_folded(name): size for size in self.sizes for name in (size.name, *size.aliases)}


def _folded(name: str) -> str:
    return name.lower().replace(" ", "")


@dataclass(frozen=True)
class Multiples:
    """Round sizes: usually multiples of `step`, though any multiple of `finest` can be made."""

    step: float
    finest: float
    unit: Unit

    @property
    def title(self) -> str:
        if self.finest == 1 and not self.unit.text:
            return "whole numbers"
        return f"multiples of {Quantity.from_si(self.finest, self.unit).pretty()}"

    def at_least(self, need: Any, above: int = 0) -> Any:
        """The usual size for a need, or the one so many sizes above it."""
        return (ceil(need / self.step) + above) * self.step

    def find(self, value: float) -> Size | None:
        """The size that a value stands for, if it is one."""
        for step in (self.step, self.finest):
            if value > 0 and abs(math.remainder(value, step)) < 1e-4 * step:
                return Size(value - math.remainder(value, step))
        return None
