"""The cells of a CSV, tab-separated or xlsx file, and how the file was saved."""

import csv
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from question_bank.decoding import decode_text

MAX_BYTES = 10_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ROWS = 25_000
MAX_COLUMNS = 1_000
MAX_CELLS = 2_000_000

_SEPARATORS = "\t;,|"  # a tie goes to the earlier, as a comma is the likeliest to be plain text
_SAMPLED_ROWS = 100
_SEPARATOR_LINE = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16-le", "utf-16-be", "utf-16", "utf-32")
_SAVE_AS = "Save it as CSV or xlsx, and try again."


class TableError(ValueError):
    """The file as a whole cannot be used. The message says why, and what to do."""


class Row(NamedTuple):
    #: Where the row starts, as an editor or a spreadsheet numbers it.
    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class TextFormat:
    """What is needed to write a text file back as it came."""

    encoding: str
    separator: str
    has_separator_line: bool = False


@dataclass(frozen=True)
class Table:
    """Every row, blank ones too, with its cells untrimmed. A worksheet has no text format."""

    rows: tuple[Row, ...]
    text_format: TextFormat | None = None


def read_tables(data: bytes, is_heading: Callable[[str], bool] | None = None) -> list[Table]:
    """Read a text file's one table, or a workbook's visible sheets, whatever the file's name.

    Where the separator is in doubt, the one that sets most known headings apart is taken.
    """
    if len(data) > MAX_BYTES:
        raise TableError(f"The file is larger than {MAX_BYTES // 1_000_000} MB.")
    if data.startswith(b"PK\x03\x04"):
        return _read_workbook(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise TableError(f"This is an old .xls workbook, or one with a password. {_SAVE_AS}")
    return [_read_text(data, is_heading or (lambda _: False))]


def _read_text(data: bytes, is_heading: Callable[[str], bool]) -> Table:
    decoded = decode_text(data)
    text = decoded.lstrip("\ufeff").rstrip("\0\x1a")
    if "\0" in text or text.lstrip().startswith(("%PDF", "<", "{\\rtf")):
        raise TableError(f"This file is not a table. {_SAVE_AS}")
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text, each, is_heading))
    first_line = 1 + (declared[0].count("\n") if declared else 0)
    rows = _within_limits(_split(text, separator, first_line))
    return Table(rows, TextFormat(_encoding_used(data, decoded), separator, bool(declared)))


def _encoding_used(data: bytes, text: str) -> str:
    lines = text.splitlines()
    for encoding in _ENCODINGS:
        try:
            if data.decode(encoding).splitlines() == lines:
                return encoding
        except UnicodeError:
            continue
    return "cp1252"


def _fit(text: str, separator: str, is_heading: Callable[[str], bool]) -> tuple[int, int]:
    """How many headings this separator sets apart, and how many rows it splits alike."""
    lines = islice(filter(str.strip, io.StringIO(text)), _SAMPLED_ROWS)
    try:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    headings = max((sum(map(is_heading, row[:MAX_COLUMNS])) for row in rows), default=0)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return headings, max(widths.values(), default=0)


def _split(text: str, separator: str, first_line: int) -> Iterator[Row]:
    # The reader never complains of an open quote, but it would swallow this last, empty line.
    lines = io.StringIO(text.removesuffix("\n") + "\n\n")
    line, held = first_line, None
    try:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        for cells in reader:
            if held:
                yield held
            held, line = Row(line, tuple(cells)), first_line + reader.line_num
    except (csv.Error, ValueError) as error:
        raise TableError(f"Line {line} cannot be read: {error}. {_SAVE_AS}") from error
    if held and held.cells:
        raise TableError(f'Line {held.line} opens a quotation mark (") that is never closed.')


def _within_limits(rows: Iterable[Row]) -> tuple[Row, ...]:
    kept, cells = [], 0
    for row in rows:
        cells += len(row.cells)
        if len(row.cells) > MAX_COLUMNS:
            raise TableError(f"Line {row.line} has more than {MAX_COLUMNS:,} columns.")
        if cells > MAX_CELLS:
            raise TableError(f"The file has more than {MAX_CELLS:,} cells.")
        if row.line <= MAX_ROWS:
            kept.append(row)
        elif any(row.cells):
            raise TableError(f"The file has more than {MAX_ROWS:,} rows.")
        elif row.line > 2 * MAX_ROWS:
            break  # a sheet can be formatted, and empty, down to its millionth row
    return tuple(kept)


def _read_workbook(data: bytes) -> list[Table]:
    import openpyxl  # slow to import, and text files do without it

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # zipfile never unpacks more than the size that an entry declares.
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise TableError(
                    f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // 1_000_000} MB. "
                    "Copy the list into a new workbook, or save it as CSV."
                )
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            tables = []
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()  # often declared wrongly
                    rows = (
                        Row(line, tuple(_shown(cell.value, cell.number_format) for cell in cells))
                        for line, cells in enumerate(sheet.iter_rows(), start=1)
                    )
                    tables.append(Table(_within_limits(rows)))
            return tables
    except TableError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML parsers raise
        raise TableError(f"This is not an xlsx workbook, or it is damaged. {_SAVE_AS}") from error


def _shown(value: object, number_format: str | None) -> str:
    """A cell as the spreadsheet shows it, where a format such as 00000 or "S"000 pads a number."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is not int or value < 0:
        return "" if value is None else str(value)
    pattern = (number_format or "").partition(";")[0]
    pieces = re.findall(r'"[^"]*"|\\.|[0#/ -]', pattern)
    places = [index for index, piece in enumerate(pieces) if piece in ("0", "#")]
    if "".join(pieces) != pattern or "0" not in pieces:
        return str(value)
    digits = str(value).zfill(pieces.count("0"))
    for index in reversed(places[1:]):
        pieces[index], digits = digits[-1:], digits[:-1]
    pieces[places[0]] = digits
    return "".join(piece.strip('"').removeprefix("\\") for piece in pieces)
