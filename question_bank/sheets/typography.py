"""YAML as a word processor leaves it: with curly quotes and non-breaking spaces."""

import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.scanner import Scanner

_SPACES = str.maketrans("\xa0\u202f\u2007", "   ")
_MAY_QUOTE = re.compile(r"(^|[-:,\[{])[ \t]*[“”„‘’]", re.MULTILINE)
_QUOTED = (
    r"""(?:[“”„](?P<double>[^“”„]{0,5000})[“”]|[‘’](?P<single>(?:[^‘’]|’’|’(?=\w)){0,5000})’)"""
)
_IN_BLOCK = re.compile(_QUOTED + r"(?=[ \t]*(?:[\r\n\0]|:\s)|[ \t]+#)")
_IN_BRACKETS = re.compile(_QUOTED + r"(?=\s*[,:\]}#])")


def yaml_events(text: str) -> Iterator[Any]:
    """Parse YAML, taking curly quotes round a whole value for straight ones."""
    text = text.removeprefix("\ufeff").translate(_SPACES)
    if _MAY_QUOTE.search(text):
        yaml = YAML(typ="safe", pure=True)  # slower, but its scanner can be taught
        yaml.Scanner = _CurlyScanner
    else:
        yaml = YAML(typ="safe")
    events: Iterator[Any] = yaml.parse(text)
    return events


class _CurlyScanner(Scanner):
    """Only the scanner knows where a value starts, so quotes within a text stay as they are."""

    def fetch_plain(self) -> None:
        reader = self.reader
        match = (_IN_BRACKETS if self.flow_level else _IN_BLOCK).match(
            reader.buffer, reader.pointer
        )
        if not match:
            super().fetch_plain()
            return
        if match["double"] is not None:
            quoted = '"' + re.sub(r'(?<!\\)"', r'\\"', match["double"]) + '"'
        else:
            quoted = "'" + re.sub("''?|’’", "''", match["single"]) + "'"
        reader.buffer = reader.buffer[: match.start()] + quoted + reader.buffer[match.end() :]
        self.fetch_flow_scalar(style=quoted[0])
