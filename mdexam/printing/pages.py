"""A stored version, laid out as a paper or as its key."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import Any

from mdexam.printing.models import PrintedVersion
from question_bank.figures import Drawing
from question_bank.sheets import Presentation, Prompt, Variant, present
from question_bank.sheets.steps.drawing import DrawingStep


@dataclass(frozen=True)
class SetPart:
    """One part of a version, with its data."""

    label: str
    marks: Decimal
    is_free: bool
    variant: Variant

    def scaled(self, marks: Decimal) -> Decimal:
        """Marks of the question's own, as marks of the exam."""
        total = self.variant.sheet.marks
        return marks * self.marks / total if total else Decimal(0)

    @property
    def step_marks(self) -> Mapping[str, Decimal]:
        """Scaled, and rounded so that they still add up to the part's marks."""
        steps = self.variant.sheet.asked
        totals = accumulate((step.marks for step in steps), initial=Decimal(0))
        rounded = (round(self.scaled(total), 2) for total in totals)
        return {step.id: b - a for step, (a, b) in zip(steps, pairwise(rounded), strict=True)}


@dataclass(frozen=True)
class Asked:
    prompt: Prompt
    marks: Decimal
    blank: Drawing | None

    @property
    def symbol(self) -> str:
        """The value's symbol, unless the words already end in maths."""
        is_value = self.prompt.kind in ("quantity", "size")
        return (
            self.prompt.symbol if is_value and not self.prompt.ask_html.endswith("</span>") else ""
        )


@dataclass(frozen=True)
class PaperPart:
    part: SetPart
    question: Presentation
    wants_working: bool
    asked: list[Asked]


def paper_part(part: SetPart) -> PaperPart:
    """What the candidate sees. Nothing here holds an answer."""
    variant, marks = part.variant, part.step_marks
    question = present(variant)
    is_free = part.is_free and variant.sheet.asks_for_numbers
    hidden = variant.sheet.numerical.keys() if is_free else ()
    asked = [
        Asked(prompt, marks[prompt.step_id], _blank(variant, prompt))
        for prompt in question.prompts
        if prompt.step_id not in hidden
    ]
    if not is_free and [each.prompt.ask_html for each in asked] == ["Answer"]:
        asked = [each for each in asked if each.prompt.kind != "written"]  # it only labels a box
    return PaperPart(part, question, is_free, asked)


def sections_of(
    version: PrintedVersion, show: Callable[[SetPart], object]
) -> Iterator[dict[str, Any]]:
    """The layout's sections, with each part as `show` makes it."""
    variants = {part.number: part.variant.load() for part in version.parts.all()}
    for section in version.run.layout["sections"]:
        questions = [
            [
                show(SetPart(p["label"], Decimal(p["marks"]), p["is_free"], variants[p["number"]]))
                for p in parts
            ]
            for parts in section["questions"]
        ]
        yield section | {"questions": questions, "marks": Decimal(section["marks"])}


def _blank(variant: Variant, prompt: Prompt) -> Drawing | None:
    step = variant.sheet.step(prompt.step_id)
    if not isinstance(step, DrawingStep):
        return None
    board = step.control(variant)
    return Drawing(board.svg({}, {}, board.title), board.title)
