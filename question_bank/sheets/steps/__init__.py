"""The kinds of step. A kind is a module here with its `SPEC`, and one in `grading.checks`."""

import functools
import importlib
import pkgutil
from collections.abc import Mapping

from question_bank.sheets.steps.base import StepSpec


@functools.cache
def step_specs() -> Mapping[str, type[StepSpec]]:
    """How each kind of step is written, by kind."""
    names = (info.name for info in pkgutil.iter_modules(__path__))
    modules = {name: importlib.import_module(f"{__name__}.{name}") for name in names}
    return {name: module.SPEC for name, module in modules.items() if hasattr(module, "SPEC")}
