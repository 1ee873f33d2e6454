"""YAML read into plain data, within limits, remembering the line of everything."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import events
from ruamel.yaml.error import YAMLError

from question_bank.sheets.errors import Place, SheetError
from question_bank.sheets.typography import yaml_events

MAX_CHARACTERS = 200_000
MAX_DEPTH = 20
MAX_VALUES = 20_000

_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
# Markdown stops at each of these, and looks far ahead at a bracket. Letters cost it little.
_SIGN = re.compile(r"[-\n!#$%&*+:<=>@\\\]^_`{|}~]")
_BRACKET = 10
_WHOLE = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_DECIMAL = re.compile(r"[-+]?[0-9]{0,17}\.[0-9]+")


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    lines: dict[Place, int]

    def line_of(self, place: Place) -> int:
        """The line of a place, or of the nearest thing around it that the file has."""
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    def error(self, place: Place, cause: str) -> SheetError:
        return SheetError(cause, self.name, self.line_of(place), place)


def read_document(text: str, name: str) -> Document:
    """Read one YAML document. Tags are ignored, so a file builds nothing but plain data."""
    if len(text) > MAX_CHARACTERS:
        raise SheetError(f"the file is longer than {MAX_CHARACTERS:,} characters", name, 1)
    try:
        builder = _Builder(yaml_events(text), name)
        return Document(name, builder.document(), builder.lines)
    except (YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", error)
        cause = f"this is not valid YAML: {problem}{_advice(str(problem))}"
        raise SheetError(cause, name, mark.line + 1 if mark else 1) from None


def count_signs(text: str) -> int:
    """What a text costs to render as Markdown, in the units of `MAX_VALUES`."""
    return len(_SIGN.findall(text)) + _BRACKET * text.count("[")


def _advice(problem: str) -> str:
    if "mapping values" in problem or "expected ','" in problem:
        return " (put quotes round text that has a colon, a comma or a bracket)"
    return " (indent with spaces, not tabs)" if "cannot start any token" in problem else ""


class _Builder:
    def __init__(self, stream: Iterator[Any], name: str) -> None:
        self.lines: dict[Place, int] = {}
        self._stream = stream
        self._name = name
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0

    def document(self) -> Any:
        next(self._stream)
        if isinstance(next(self._stream), events.StreamEndEvent):
            raise SheetError("the file is empty", self._name, 1)
        data = self._value(next(self._stream), ())
        next(self._stream)
        if not isinstance(event := next(self._stream), events.StreamEndEvent):
            raise self._error(event, "a second document starts here; a file holds one")
        return data

    def _error(self, event: Any, cause: str) -> SheetError:
        return SheetError(cause, self._name, event.start_mark.line + 1)

    def _value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, event.start_mark.line + 1)
        if len(place) > MAX_DEPTH:
            raise self._error(event, f"this is nested more than {MAX_DEPTH} deep")
        before = self._count
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, f"*{event.anchor} is not defined before this line")
            value, size = self._anchors[event.anchor]
            self._count += size
        else:
            value = self._content(event, place)
            if event.anchor:
                self._anchors[event.anchor] = value, self._count - before
        if self._count > MAX_VALUES:
            raise self._error(event, f"the file holds more than {MAX_VALUES:,} values and signs")
        return value

    def _content(self, event: Any, place: Place) -> Any:
        self._count += 1
        if isinstance(event, events.ScalarEvent):
            self._count += len(event.value) // 100  # so that aliases cannot multiply a long text
            self._count += count_signs(event.value)
            return event.value if event.style else _plain(event.value)
        if isinstance(event, events.SequenceStartEvent):
            items = enumerate(self._until(events.SequenceEndEvent))
            return [self._value(item, (*place, index)) for index, item in items]
        mapping: dict[str, Any] = {}
        for key in self._until(events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self._error(key, "put quotes round text that starts with {{ or [")
            if key.value in mapping:
                raise self._error(key, f"“{key.value}” is given twice")
            self.lines[(*place, key.value)] = key.start_mark.line + 1
            mapping[key.value] = self._value(next(self._stream), (*place, key.value))
        return mapping

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self._stream), end):
            yield event


def _plain(text: str) -> Any:
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    number = text.replace("−", "-")
    if _WHOLE.fullmatch(number):
        return int(number)
    return float(number) if _DECIMAL.fullmatch(number) else text
