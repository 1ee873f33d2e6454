"""The parts from which figures are built, a module a topic."""

import importlib
import pkgutil

from question_bank.figures.part import Part


def discover_parts() -> list[type[Part]]:
    """Every class in this package's modules that names itself with a `part` field."""
    names = [f"{__name__}.{module.name}" for module in pkgutil.iter_modules(__path__)]
    return [
        member
        for name in names
        for member in vars(importlib.import_module(name)).values()
        if isinstance(member, type)
        and issubclass(member, Part)
        and member.__module__ == name
        and "part" in member.model_fields
    ]
