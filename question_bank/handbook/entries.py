"""What the handbook is made of. Notes and column headings are Markdown with `$maths$`."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from question_bank.figures import Drawing
from question_bank.sheets.prose import inline_html


class Status(StrEnum):
    """Whether the figures were matched against a secondary source. None is from a standard."""

    CHECKED = "checked"
    PARTLY_CHECKED = "partly checked"
    RECALLED = "recalled"


@dataclass(frozen=True)
class _Entry:
    title: str
    status: Status
    note: str

    @property
    def note_html(self) -> str:
        return inline_html(self.note, {})


@dataclass(frozen=True)
class Table(_Entry):
    """The first cell of a row is its heading."""

    columns: Sequence[str]
    rows: Sequence[Sequence[str]]

    @property
    def columns_html(self) -> list[str]:
        return [inline_html(column, {}) for column in self.columns]


@dataclass(frozen=True)
class Chart(_Entry):
    drawing: Drawing


@dataclass(frozen=True)
class Section:
    id: str
    title: str
    entries: Sequence[Table | Chart]


def cells(*values: str | float | None) -> tuple[str, ...]:
    """One row of a table, with true minus signs and a dash where there is no value.

    >>> cells("Ground", 272.0, -0.085, None)
    ('Ground', '272', '−0.085', '–')
    """
    return tuple(
        "–"
        if value is None
        else value
        if isinstance(value, str)
        else f"{value:g}".replace("-", "−")
        for value in values
    )
