"""Rows of text as a CSV file that a spreadsheet opens safely."""

import csv
import io
import unicodedata
from collections.abc import Iterable


def csv_file(header: Iterable[str], rows: Iterable[Iterable[str]]) -> bytes:
    file = io.StringIO()
    # All quoted, lest a spreadsheet that splits at semicolons or tabs start a cell in mid-name.
    writer = csv.writer(file, quoting=csv.QUOTE_ALL)
    writer.writerow(map(_as_text, header))
    writer.writerows(map(_as_text, row) for row in rows)
    return file.getvalue().encode("utf-8-sig")  # Excel knows UTF-8 only by its BOM


def _as_text(cell: str) -> str:
    """Put an apostrophe before anything that a spreadsheet might take for a formula."""
    start = unicodedata.normalize("NFKC", cell).lstrip()
    return f"'{cell}" if start.startswith(("=", "+", "-", "@")) else cell
