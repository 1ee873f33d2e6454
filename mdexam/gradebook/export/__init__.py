"""The gradebook as a file. A format is a module here, which has what `Format` lists."""

import pkgutil
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

if TYPE_CHECKING:  # the command lists the formats before Django is set up
    from mdexam.gradebook.book import Gradebook


class Format(Protocol):
    LABEL: str
    EXTENSION: str
    #: What the file is for, or how to import it.
    ADVICE: str

    def write(self, book: "Gradebook") -> bytes: ...

    def warnings(self, book: "Gradebook") -> list[str]:
        """Who is left out of the file, or may not be recognised, and why."""


def format_names() -> list[str]:
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(name for name in names if not name.startswith("_"))


def find_format(name: str) -> Format:
    if name not in format_names():
        raise ValueError(f"There is no format {name!r}. Choose from: {', '.join(format_names())}.")
    return cast(Format, import_module(f"{__name__}.{name}"))
