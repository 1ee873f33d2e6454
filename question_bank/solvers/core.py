"""What makes a function a solver: declared units, and a range in which it is valid."""

import functools
import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Annotated, Any, ParamSpec, TypeVar, get_args, get_origin, get_type_hints

import numpy as np
from numpy.typing import NDArray

from question_bank.maths.dimensions import Dimension
from question_bank.maths.signatures import ListOf, Parameter, Solver, Special, Type
from question_bank.solvers.measures import LowerBound

_P = ParamSpec("_P")
_R = TypeVar("_R")

Screen = tuple[str, NDArray[np.bool_]]
_screens: ContextVar[list[Screen] | None] = ContextVar("screens", default=None)


class OutOfRangeError(ValueError):
    """A solver was given values for which it does not hold."""


def require(condition: Any, message: str) -> None:
    """State where a solver is valid. Join conditions with `&` and `|`, which suit arrays too.

    A condition on symbols cannot be decided, and passes.

    >>> require(2 > 3, "the bore must be smaller than the outside")
    Traceback (most recent call last):
    question_bank.solvers.core.OutOfRangeError: the bore must be smaller than the outside
    """
    if condition is True:
        return
    if isinstance(condition, np.ndarray) and (screens := _screens.get()) is not None:
        screens.append((message, condition))
    elif isinstance(condition, bool | np.bool_ | np.ndarray) and not np.all(condition):
        raise OutOfRangeError(message)


@contextmanager
def screening() -> Iterator[list[Screen]]:
    """Collect the conditions that solvers put on arrays, so one bad element spoils no other."""
    screens: list[Screen] = []
    token = _screens.set(screens)
    try:
        with np.errstate(all="ignore"):
            yield screens
    finally:
        _screens.reset(token)


def solver(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Offer a function to formulas, and enforce its `Positive` and `NonNegative` annotations."""
    name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
    hints = get_type_hints(function, include_extras=True)
    parameters = inspect.signature(function).parameters
    bounds = [
        (position, key, bound.allows_zero, _bound_message(name, key, bound))
        for position, key in enumerate(parameters)
        for bound in get_args(hints[key])
        if isinstance(bound, LowerBound)
    ]

    @functools.wraps(function)
    def checked(*arguments: _P.args, **keywords: _P.kwargs) -> _R:
        for position, key, allows_zero, message in bounds:
            value: Any = arguments[position] if position < len(arguments) else keywords.get(key, 1)
            require(value >= 0 if allows_zero else value > 0, message)
        return function(*arguments, **keywords)

    declared = tuple(
        Parameter(key, _type(hints[key], name), each.default is not each.empty)
        for key, each in parameters.items()
    )
    vars(checked)["solver"] = Solver(name, checked, declared, _type(hints["return"], name))
    return checked


def _bound_message(name: str, key: str, bound: LowerBound) -> str:
    return f"{name} needs {key} to be {'zero or more' if bound.allows_zero else 'above zero'}"


def _type(hint: Any, name: str) -> Type:
    if get_origin(hint) is Annotated:
        for note in get_args(hint):
            if isinstance(note, Dimension | Special):
                return note
    if get_origin(hint) in (Sequence, list):
        return ListOf(_type(get_args(hint)[0], name))
    if hint is str:
        return Special.TEXT
    if hint is bool:
        return Special.TRUTH
    if isinstance(hint, type) and hint not in (float, int):
        return hint
    raise TypeError(f"{name} must declare its units, as Length or Ratio do; {hint} does not")
