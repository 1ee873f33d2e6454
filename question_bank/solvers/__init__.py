"""The solver library: a module a topic, of plain functions on SI values.

A function marked `@solver` in `shafts.py` is `shafts.name(...)` in a question's formulas. An
installed package adds a module of its own through the entry point group `mdexam.solvers`.
"""

from question_bank.solvers.core import OutOfRangeError, require, solver
from question_bank.solvers.registry import all_series, all_solvers

__all__ = ["OutOfRangeError", "all_series", "all_solvers", "require", "solver"]
