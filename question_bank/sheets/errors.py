"""What can go wrong with a question."""

from typing import TypeAlias

#: The keys and list positions that lead to a place in a question file.
Place: TypeAlias = tuple[str | int, ...]


class SheetError(ValueError):
    """A question file is broken. Reads as `file:line: cause`."""

    def __init__(self, cause: str, file: str, line: int | None = None, place: Place = ()) -> None:
        super().__init__(cause, file, line, place)
        self.cause, self.file, self.line, self.place = cause, file, line, place

    def __str__(self) -> str:
        return f"{self.file}{f':{self.line}' if self.line else ''}: {self.cause}"


class VariantError(ValueError):
    """No variant can be made from these data. `place` is the part of the file that stops it."""

    def __init__(self, cause: str, place: Place = ()) -> None:
        super().__init__(cause)
        self.place = place
