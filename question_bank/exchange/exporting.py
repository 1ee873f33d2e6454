"""Exports variants of questions for another system, with a report of what it cannot do."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from question_bank.exchange import flattening, moodle_writer, qti_writer
from question_bank.exchange.bundle import ExchangeError, Note, Progress
from question_bank.exchange.portable import Pictures, PortableQuestion
from question_bank.sheets import Sheet, draw_variants
from question_bank.sheets.prose import image_names

MAX_VARIANTS = 200
#: The most variants in one file, over all its questions.
MAX_TOTAL = 10_000
_WRITERS = {"moodle": moodle_writer, "qti": qti_writer}


@dataclass(frozen=True)
class Export:
    data: bytes
    suffix: str  # with its dot
    report: list[Note]


def export_bank(
    sheets: Iterable[Sheet],
    format: Literal["moodle", "qti"],
    variants: int,
    images: Mapping[str, bytes],
    progress: Progress | None = None,
) -> Export:
    """The same questions always give the same file. Raises ExchangeError if there can be none."""
    sheets = list(sheets)
    if format not in _WRITERS:
        raise ExchangeError(f"“{format}” is no format; use {' or '.join(_WRITERS)}")
    if not 1 <= variants <= MAX_VARIANTS:
        raise ExchangeError(f"ask for 1 to {MAX_VARIANTS} variants of each question")
    if variants * len(sheets) > MAX_TOTAL:
        raise ExchangeError(f"one file holds at most {MAX_TOTAL:,} variants; ask for fewer")
    writer, pictures = _WRITERS[format], Pictures(images)
    questions: dict[str, PortableQuestion] = {}
    report: list[Note] = []
    for done, sheet in enumerate(sheets, 1):
        try:
            if sheet.id in questions:
                raise ExchangeError("an earlier question has the same id")
            question = questions[sheet.id] = _portable(sheet, variants, pictures)
        except ValueError as error:
            report.append(Note(sheet.id, "left out", str(error)))
        else:
            lost = (
                *_shortfalls(sheet, len(question.variants), variants, images),
                *flattening.losses(sheet),
                *writer.losses(question),
            )
            report += (Note(sheet.id, "changed", why) for why in lost)
        if progress:
            progress(done, len(sheets))
    if not questions:
        raise ExchangeError("; ".join(["there is no question to export", *map(str, report[:3])]))
    return Export(writer.write(list(questions.values()), pictures), writer.SUFFIX, report)


def _portable(sheet: Sheet, count: int, pictures: Pictures) -> PortableQuestion:
    if not sheet.marks:
        raise ExchangeError("it carries no marks")
    variants = tuple(flattening.flatten(each, pictures) for each in draw_variants(sheet, count))
    return PortableQuestion(sheet.id, sheet.title, sheet.topic, variants)


def _shortfalls(
    sheet: Sheet, found: int, wanted: int, images: Mapping[str, bytes]
) -> Iterator[str]:
    if found < wanted and sheet.givens:
        yield f"its data give only {found} of the {wanted} variants"
    for name in image_names(sheet.source):
        if name not in images:
            yield f"the picture {name} is missing from the bank"
