"""Write questions as Moodle XML, as QTI for Canvas, or as a zip of their files."""

import os
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mdexam.cli.arguments import whole_number
from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "path", metavar="PATH", help="a question file, a folder of them or a shipped id"
    )
    parser.add_argument("--format", choices=("moodle", "qti", "zip"), required=True)
    parser.add_argument("--to", type=Path, metavar="FILE", required=True, help="the file to write")
    parser.add_argument(
        "--variants",
        type=whole_number(1, 200),
        default=10,
        metavar="N",
        help="of each question, for moodle and qti (default: 10)",
    )


def run(arguments: Namespace) -> None:
    from question_bank.exchange.bundle import Bundle
    from question_bank.exchange.exporting import export_bank
    from question_bank.exchange.files import exact_text, write_zip
    from question_bank.sheets import load_file
    from question_bank.sheets.prose import image_names
    from question_bank.sheets.shipped import question_files

    target: Path = arguments.to
    if target.is_dir() or not target.parent.is_dir():
        raise CommandError(f"{target}: give a file's name, in a folder that exists")
    sheets = {file: load_file(file) for file in question_files(arguments.path)}
    if any(file.resolve() == target.resolve() for file in sheets):
        raise CommandError(f"{target} is one of the questions; write to another file")
    root = Path(arguments.path) if Path(arguments.path).is_dir() else next(iter(sheets)).parent
    images = {
        name: picture.read_bytes()
        for sheet in sheets.values()
        for name in image_names(sheet.source)
        if (picture := _find_picture(name, root))
    }
    left_out = 0
    if arguments.format == "zip":
        texts = {
            file.relative_to(root).as_posix(): exact_text(file.read_bytes()) for file in sheets
        }
        data = write_zip(Bundle(texts, images))
    else:
        export = export_bank(sheets.values(), arguments.format, arguments.variants, images, _count)
        data, left_out = export.data, sum(note.outcome == "left out" for note in export.report)
        for note in export.report:
            print(note)
    _replace(target, data)
    print(f"Wrote {len(sheets) - left_out} of {len(sheets)} questions to {target}")


def _find_picture(name: str, root: Path) -> Path | None:
    """In the bank's images/, which lies a folder up if only one topic is exported."""
    folders = (folder / "images" for folder in (root.resolve(), root.resolve().parent))
    pictures = (folder / name for folder in folders)
    return next((each for each in pictures if each.is_file() and each.resolve() == each), None)


def _count(done: int, total: int) -> None:
    if sys.stderr.isatty():
        print(f"[{done}/{total}]", end="\r" if done < total else "\n", file=sys.stderr, flush=True)


def _replace(target: Path, data: bytes) -> None:
    """Whatever happens, the file is either as it was or whole."""
    partial = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        partial.write_bytes(data)
        partial.replace(target)
    except OSError as error:
        raise CommandError(f"{target}: {error.strerror}") from None
    finally:
        partial.unlink(missing_ok=True)
