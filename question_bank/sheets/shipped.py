"""The questions that come with mdexam: a folder a topic, and a file named for each id."""

import functools
from pathlib import Path

from question_bank.maths.checking import suggestion
from question_bank.sheets.errors import SheetError
from question_bank.sheets.loading import load_file
from question_bank.sheets.sheet import Sheet

LIBRARY = Path(__file__).parents[1] / "library"


def shipped_sheets() -> list[Sheet]:
    """Every shipped question, by topic and then by id."""
    return [_shipped(question_id) for question_id in _files()]


def find_sheet(question: str | Path) -> Sheet:
    """The shipped question with this id, or else the question in the file at this path."""
    name = str(question)
    if name in _files():
        return _shipped(name)
    if "/" in name or "." in name or (len(name) < 256 and Path(name).is_file()):
        return load_file(name)
    hint = suggestion(name, _files()) or "; `mdexam bank list` shows the ids"
    raise SheetError(f"there is no such question or file{hint}", name[:256])


def question_files(where: str | Path) -> list[Path]:
    """The question files in a folder and below it, or the one with this path or shipped id."""
    path = _files().get(str(where), Path(where))
    if not path.is_dir():
        return [path]
    found = sorted(
        file
        for file in path.rglob("*")
        if file.suffix.lower() in (".yaml", ".yml")
        and not any(part.startswith(".") for part in file.relative_to(path).parts)
        and file.parent.resolve() != LIBRARY.resolve()  # the exam papers lie there
    )
    if not found:
        raise SheetError("this folder holds no .yaml files", str(where))
    return found


@functools.cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(LIBRARY.glob("*/*.yaml"))}


@functools.cache
def _shipped(question_id: str) -> Sheet:
    return load_file(_files()[question_id])
