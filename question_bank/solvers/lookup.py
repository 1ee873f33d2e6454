"""Reading a table, for one value or an array of them."""

from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np

from question_bank.maths.traced import NotClosedFormError, Traced
from question_bank.solvers.core import OutOfRangeError, require

_T = TypeVar("_T")


def look_up(table: Mapping[float, float], key: float, fault: str) -> float:
    """The value for a key that must be in the table. Keys ascend."""
    found_key, value = _row(table, key)
    require(abs(found_key - key) <= 1e-6 * abs(key), fault)
    return value


def first_at_least(table: Mapping[float, float], key: float, fault: str) -> float:
    """The value of the first row whose key is at least `key`. Keys ascend."""
    found_key, value = _row(table, key)
    require(found_key >= key * (1 - 1e-6), fault)
    return value


def named_row(table: Mapping[str, _T], name: str, what: str) -> _T:
    """The row with this name.

    >>> named_row({"ground": 1.58}, "polished", "finish")
    Traceback (most recent call last):
    question_bank.solvers.core.OutOfRangeError: “polished” is no known finish; use one of: ground
    """
    if name not in table:
        raise OutOfRangeError(f"“{name}” is no known {what}; use one of: {', '.join(table)}")
    return table[name]


def _row(table: Mapping[float, float], key: Any) -> tuple[float, float]:
    if isinstance(key, Traced):
        raise NotClosedFormError
    rows = np.array(list(table.items()), dtype=float)
    index = np.minimum(np.searchsorted(rows[:, 0], key - 1e-6 * abs(key)), len(rows) - 1)
    found: Any = rows[index].T if isinstance(key, np.ndarray) else rows[index].tolist()
    return found[0], found[1]
