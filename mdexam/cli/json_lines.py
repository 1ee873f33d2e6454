"""Answering a stream of JSON Lines, one line out for each line in."""

import io
import json
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NoReturn

from mdexam.cli.errors import CommandError, describe
from question_bank.decoding import decode_text

MAX_LINE = 1_000_000
"""The longest line that is read, in bytes (in characters for UTF-16)."""

_ONE_A_LINE = "Each line must be one JSON object, in braces."

Answer = Callable[[dict[str, Any]], dict[str, Any]]


def answer_lines(file: str, answer: Answer) -> None:
    """Print the answer to each line of `file` as soon as it is read. `-` is standard input.

    A bad line is answered with its error. If there were any, the command fails at the end.
    """
    total = bad = 0
    source = sys.stdin.fileno() if file == "-" else Path(file)
    with open(source, "rb", closefd=file != "-") as stream:
        for number, line in _lines(stream):
            total += 1
            try:
                reply = answer(_parse(line))
            except Exception as error:
                bad += 1
                reply = {"error": describe(error), "line": number}
            # Escapes survive whatever code page a pipe is read in; a person prefers the letters.
            print(json.dumps(reply, ensure_ascii=not sys.stdout.isatty()), flush=True)
    if bad:
        raise CommandError(f'{bad} of {total} lines could not be answered: see their "error".')


def _lines(stream: io.BufferedReader) -> Iterator[tuple[int, str | ValueError]]:
    """Yield each line that is not blank, with its number, or why it could not be read."""
    encoding = json.detect_encoding(stream.peek(4)[:4])
    wide = not encoding.startswith("utf-8")
    # Latin-1 passes bytes through, so that each line can be tried as UTF-8 and then as cp1252.
    with io.TextIOWrapper(stream, encoding if wide else "latin-1", errors="replace") as text:
        for number, line in enumerate(iter(lambda: text.readline(MAX_LINE + 1), ""), start=1):
            if len(line.removesuffix("\n")) > MAX_LINE:
                while line and not line.endswith("\n"):
                    line = text.readline(MAX_LINE)
                yield number, ValueError(f"The line is longer than {MAX_LINE:,} bytes.")
                continue
            try:
                decoded = line if wide else decode_text(line.encode("latin-1"))
            except ValueError as error:
                yield number, error
                continue
            # Joined files have a byte-order mark in the middle; DOS tools end one with Ctrl-Z.
            if decoded := decoded.strip().strip("\ufeff\x1a").strip():
                yield number, decoded


def _parse(line: str | ValueError) -> dict[str, Any]:
    if isinstance(line, ValueError):
        raise line
    try:
        request = json.loads(line, object_pairs_hook=_object, parse_constant=_refuse_constant)
    except json.JSONDecodeError as error:
        cause = f"{error.msg} (column {error.colno})"
        raise ValueError(f"The line is not JSON: {cause}. {_ONE_A_LINE}") from None
    except RecursionError:
        raise ValueError("The line is nested too deeply.") from None
    if not isinstance(request, dict):
        raise ValueError(_ONE_A_LINE)
    return request


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):  # keeping the last would silently drop an answer
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(f"The key {key!r} is given more than once.")
    return members


def _refuse_constant(name: str) -> NoReturn:
    raise ValueError(f"The line is not JSON: {name} is not a number.")
