"""What is raised when a figure cannot be compiled or drawn."""

from collections.abc import Iterator
from contextlib import contextmanager

KeyPath = tuple[str | int, ...]


class FigureError(ValueError):
    """A fault in a figure. `path` holds the keys and indexes that lead to it in the mapping."""

    def __init__(self, message: str, path: KeyPath = ()) -> None:
        super().__init__(message)
        self.path = path


@contextmanager
def located(path: KeyPath) -> Iterator[None]:
    """Report a bad formula or an undefined value inside the block as a fault at `path`."""
    try:
        yield
    except FigureError as error:
        raise FigureError(str(error), (*path, *error.path)) from error
    except (ArithmeticError, ValueError) as error:
        raise FigureError(str(error), path) from error
