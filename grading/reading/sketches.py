"""A drawing as text: `centre = 5; X = (18, 10)`, or `B = left; BD = 240`."""

import re
from collections.abc import Sequence

from grading.reading.errors import UnreadableError
from grading.reading.numbers import read_number
from grading.reading.numerals import out_of_range
from grading.reading.typography import plain_text
from question_bank.figures.board import COMPASS, Handle, Sketch
from question_bank.sheets.steps.drawing import DrawingStep, handle_key

_SPELLINGS = {"center": "centre", "σ1": "sigma1", "σ2": "sigma2", "τmax": "taumax"}
_LARGEST = 1e15
_NOT_YET = "?"  # one of a point's two boxes is still empty


def read_sketch(text: str, handles: Sequence[Handle]) -> Sketch:
    """The numbers of each handle that is placed. Raises UnreadableError."""
    if len(text) > DrawingStep.max_length:
        raise UnreadableError("too_long", "This is too long to be a drawing.")
    known = {handle_key(handle.id): handle for handle in handles}
    sketch: dict[str, tuple[float, ...]] = {}
    for entry in filter(str.strip, re.split(r"[;\n]", text)):
        name, sign, value = entry.partition("=")
        key = handle_key(name)
        handle = known.get(key) or known.get(_SPELLINGS.get(key, ""))
        if not sign or handle is None:
            names = ", ".join(each.id for each in handles)
            message = f"Write each part as name = value, with one of these names: {names}."
            raise UnreadableError("unknown_feature", message)
        if handle.id in sketch:
            raise UnreadableError("repeated_feature", f"{handle.id} is given twice.")
        sketch[handle.id] = _numbers(handle, plain_text(value).strip())
    return {name: numbers for name, numbers in sketch.items() if numbers}


def write_sketch(sketch: Sketch) -> str:
    """
    >>> write_sketch({"centre": [5.0], "X": [18.0, -10.0]})
    'centre = 5; X = (18, -10)'
    """
    entries = []
    for name, numbers in sketch.items():
        text = ", ".join(f"{number:.6g}" for number in numbers)
        entries.append(f"{name} = ({text})" if len(numbers) > 1 else f"{name} = {text}")
    return "; ".join(entries)


def _numbers(handle: Handle, text: str) -> tuple[float, ...]:
    if handle.moves == "turning" and text.lower() in COMPASS:
        return (COMPASS[text.lower()],)
    is_point = handle.moves == "freely"
    parts = (text.removeprefix("(").removesuffix(")") if is_point else text).split(",")
    wanted = {
        "freely": "two numbers, as in (12, -5)",
        "turning": "up, down, left, right or degrees",
    }
    message = f"{handle.id} needs {wanted.get(handle.moves, 'one number, with no unit')}."
    if len(parts) != 1 + is_point:
        raise UnreadableError("bad_feature", message)
    try:
        numbers = tuple(read_number(part.strip()) for part in parts if part.strip() != _NOT_YET)
    except UnreadableError:
        raise UnreadableError("bad_feature", message) from None
    if not all(abs(number) < _LARGEST for number in numbers):
        raise out_of_range()
    return numbers if len(numbers) == len(parts) else ()
