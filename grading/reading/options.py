"""Read a list of options, each given by its opaque id, its author's id or its text."""

import functools
import itertools
import re
from collections import defaultdict
from collections.abc import Mapping

from grading.reading.errors import UnreadableError
from question_bank.sheets.prose import plain_text
from question_bank.sheets.steps.options import Option, PickedStep

_SEPARATOR = re.compile(r"->|[,;=:→\n]")

_Pieces = tuple[str, ...]


def read_options(text: str, *lists: tuple[Option, ...]) -> list[Option]:
    """The options that a text names, taken from each of the lists in turn.

    An option's own text may hold separators, so the longest run of pieces that names one wins.
    """
    if len(text) > PickedStep.max_length:
        limit = f"{PickedStep.max_length:,}"
        raise UnreadableError("too_long", f"An answer may have {limit} characters at most.")
    pieces, found, start = _pieces(text), [], 0
    indexes = itertools.cycle(map(_index, lists))
    while start < len(pieces):
        option, length = _first_named(pieces, start, next(indexes))
        found.append(option)
        start += length
    if not found:
        raise UnreadableError("unknown_option", "This names none of the options.")
    return found


def wording(option: Option) -> str:
    """An option's text with no variant's values in it."""
    return plain_text(option.text, {})


def _first_named(
    pieces: _Pieces, start: int, index: Mapping[_Pieces, Option]
) -> tuple[Option, int]:
    for length in sorted({len(name) for name in index}, reverse=True):
        run = pieces[start : start + length]
        if option := index.get(run) or index.get(_folded(run)):
            return option, len(run)
    # The message lists no options: their order, or their authors' ids, might give the key away.
    raise UnreadableError("unknown_option", f"“{pieces[start][:60]}” is not one of the options.")


@functools.lru_cache(maxsize=256)
def _index(options: tuple[Option, ...]) -> Mapping[_Pieces, Option]:
    """The options by every name that means only one of them."""
    exact: dict[_Pieces, set[Option]] = defaultdict(set)
    loose: dict[_Pieces, set[Option]] = defaultdict(set)
    for option in options:
        for name in filter(None, map(_pieces, (option.name, option.text, wording(option)))):
            exact[name].add(option)
            loose[_folded(name)].add(option)
    named = {name: each.pop() for name, each in (loose | exact).items() if len(each) == 1}
    return named | {(option.id,): option for option in options}


def _pieces(text: str) -> _Pieces:
    return tuple(filter(None, (" ".join(piece.split()) for piece in _SEPARATOR.split(text))))


def _folded(pieces: _Pieces) -> _Pieces:
    return tuple(piece.casefold().removesuffix(".") for piece in pieces)
