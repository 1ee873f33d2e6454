"""What changed between two texts of a question, by line and within a line by word."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

_CONTEXT = 3
#: Matching is quadratic or worse, so anything longer is shown as replaced whole.
_MOST_LINES, _MOST_WORDS = 1000, 150

Piece = tuple[str, bool]
"""Some of a line's text, and whether it is what changed."""


@dataclass(frozen=True)
class Line:
    kind: Literal["same", "removed", "added"]
    number: int  # in the old text if removed, and otherwise in the new
    pieces: list[Piece]


def differences(old: str, new: str) -> list[list[Line]]:
    """Each run of changed lines, with a few lines around it.

    >>> [line.pieces for line in differences("marks: 1", "marks: 2")[0]]
    [[('marks: ', False), ('1', True)], [('marks: ', False), ('2', True)]]
    """
    a, b = old.splitlines(), new.splitlines()
    if a == b:
        return []
    if max(len(a), len(b)) > _MOST_LINES:
        return [list(_replaced(a, b, 0, 0, by_word=False))]
    runs = []
    for group in SequenceMatcher(None, a, b).get_grouped_opcodes(_CONTEXT):
        run: list[Line] = []
        for change, i, i_end, j, j_end in group:
            if change == "equal":
                run += (Line("same", n + 1, [(b[n], False)]) for n in range(j, j_end))
            else:
                run += _replaced(a[i:i_end], b[j:j_end], i, j, by_word=i_end - i == j_end - j)
        runs.append(run)
    return runs


def _replaced(
    old: Sequence[str], new: Sequence[str], i: int, j: int, *, by_word: bool
) -> Iterator[Line]:
    before, after = ([[(line, False)] for line in lines] for lines in (old, new))
    if by_word:
        for n, pair in enumerate(zip(old, new, strict=True)):
            before[n], after[n] = _by_word(*pair)
    yield from (Line("removed", n, pieces) for n, pieces in enumerate(before, i + 1))
    yield from (Line("added", n, pieces) for n, pieces in enumerate(after, j + 1))


def _by_word(old: str, new: str) -> tuple[list[Piece], list[Piece]]:
    a, b = (re.findall(r"[\w.]+|\s+|.", line) for line in (old, new))
    if max(len(a), len(b)) > _MOST_WORDS:
        return [(old, False)], [(new, False)]
    changes = SequenceMatcher(None, a, b).get_opcodes()
    return (
        [("".join(a[i:end]), change != "equal") for change, i, end, _, _ in changes if end > i],
        [("".join(b[j:end]), change != "equal") for change, _, _, j, end in changes if end > j],
    )
