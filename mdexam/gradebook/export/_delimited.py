"""Rows of text as a CSV file that a spreadsheet opens safely."""

import csv
import io
from collections.abc import Iterable

from mdexam.class_lists.cells import as_text


def csv_file(header: Iterable[str], rows: Iterable[Iterable[str]]) -> bytes:
    file = io.StringIO()
    # All quoted, lest a spreadsheet that splits at semicolons or tabs start a cell in mid-name.
    writer = csv.writer(file, quoting=csv.QUOTE_ALL)
    writer.writerow(map(as_text, header))
    writer.writerows(map(as_text, row) for row in rows)
    return file.getvalue().encode("utf-8-sig")  # Excel knows UTF-8 only by its BOM
