"""Changing some cells of a delimited file, and leaving every other byte as it was."""

import codecs
import re
from collections.abc import Mapping, Sequence

from mdexam.class_lists.tables import Row, TextFormat

#: By a row's line and then by column, the new text. None takes the cell out.
Edits = Mapping[int, Mapping[int, str | None]]

_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")


def edited(data: bytes, text_format: TextFormat, rows: Sequence[Row], edits: Edits) -> bytes:
    """`rows` are all those that `read_tables` found in `data`."""
    codec = _codec(data, text_format.encoding)
    text = data.decode(codec, "surrogateescape")
    body = text.lstrip("\ufeff").rstrip("\0\x1a")
    before, _, after = text.partition(body)
    lines = _LINE.findall(body)
    starts = [row.line - 1 for row in rows]
    pieces = [before, *lines[: starts[0]]]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
        record = "".join(lines[start:end])
        changes = edits.get(start + 1)
        pieces.append(_changed(record, text_format.separator, changes) if changes else record)
    return "".join((*pieces, after)).encode(codec, "surrogateescape")


def _codec(data: bytes, encoding: str) -> str:
    """The codec that keeps a byte order mark as a character, and so writes it back."""
    if encoding in ("utf-16", "utf-32"):
        return encoding + ("-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be")
    return encoding.removesuffix("-sig")


def _changed(record: str, separator: str, changes: Mapping[int, str | None]) -> str:
    line, between = record.rstrip("\r\n"), re.escape(separator)
    cells = re.findall(rf'{between}((?: *"(?:[^"]|"")*")?[^{between}]*)', separator + line)
    is_all_quoted = all(cell.startswith('"') for cell in cells if cell)
    for position, text in sorted(changes.items(), reverse=True):
        if text is None:
            del cells[position : position + 1]
            continue
        cells += [""] * (position + 1 - len(cells))
        is_quoted = is_all_quoted or cells[position].startswith('"')
        if is_quoted or re.search(rf'["\r\n{between}]', text):
            text = '"' + text.replace('"', '""') + '"'
        cells[position] = text
    return separator.join(cells) + record[len(line) :]
