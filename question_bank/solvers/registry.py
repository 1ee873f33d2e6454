"""Finds the solvers and standard series, here and in installed packages."""

import functools
import importlib
import logging
import pkgutil
from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType

from question_bank.maths.signatures import Solver
from question_bank.solvers.series import Series

_log = logging.getLogger(__name__)


@functools.cache
def all_solvers() -> Mapping[str, Solver]:
    """Every solver, by the name that formulas call it by."""
    found: dict[str, Solver] = {}
    for prefix, module in _modules():
        for key, member in vars(module).items():
            declared = getattr(member, "solver", None)
            if isinstance(declared, Solver) and member.__module__ == module.__name__:
                name = f"{prefix}.{key}"
                found.setdefault(name, replace(declared, name=name))
    return found


@functools.cache
def all_series() -> Mapping[str, Series]:
    """Every series of standard sizes, by the name that a size step gives."""
    members = (member for _, module in _modules() for member in vars(module).values())
    return {member.name: member for member in members if isinstance(member, Series)}


def _modules() -> Iterator[tuple[str, ModuleType]]:
    for info in pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}."):
        yield info.name.rpartition(".")[2], importlib.import_module(info.name)
    for entry in entry_points(group="mdexam.solvers"):
        try:
            yield entry.name, entry.load()
        except Exception:  # one broken package must not take the shipped solvers with it
            _log.exception("The solvers of %s could not be loaded", entry.value)
