"""The types of the formula language, and the functions that a library may add to it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Any, TypeAlias

from question_bank.maths.dimensions import Dimension


class Special(Enum):
    TRUTH = "a condition"
    TEXT = "a word in quotes"
    ZERO = "zero"  # fits any dimension
    ALIKE = "a quantity"  # in a signature: any dimension, the same wherever it stands


@dataclass(frozen=True, slots=True)
class ListOf:
    item: Type


#: A class stands for a thing that one solver builds for another, such as a weld line.
Type: TypeAlias = Dimension | Special | ListOf | type


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    type: Type
    optional: bool = False


@dataclass(frozen=True, slots=True)
class Solver:
    """A function that formulas can call, such as `shafts.diameter`."""

    name: str
    function: Callable[..., Any]
    parameters: tuple[Parameter, ...]
    returns: Type


def describe(kind: Type) -> str:
    """A type in an engineer's words.

    >>> describe(ListOf(Dimension(length=1)))
    'a list, each a length'
    """
    if isinstance(kind, Dimension):
        return kind.name
    if isinstance(kind, Special):
        return kind.value
    if isinstance(kind, ListOf):
        return f"a list, each {describe(kind.item)}"
    return f"a {kind.__name__}"
