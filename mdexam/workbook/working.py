"""A page of free working: its lines as they are read, and the marks that belong beside them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from grading.models import Submission
from grading.policy import Policy
from grading.results import Verdict
from grading.working import preview_working

if TYPE_CHECKING:
    from mdexam.workbook.scripts import MarkedLine

MAX_STORED = 200_000
"""Far more than is marked, so that working which is too long is kept while it is shortened."""

_SLIPS = (Verdict.WRONG, Verdict.PARTIAL, Verdict.UNREADABLE)


@dataclass(frozen=True, slots=True)
class PageLine:
    number: int
    text: str
    latex: str
    fault: str


@dataclass(frozen=True, slots=True)
class Page:
    """Working as it is read. It holds no hint of rightness."""

    text: str
    lines: tuple[PageLine, ...]
    refusal: str  # why none of it is read

    @property
    def faulty(self) -> list[PageLine]:
        return [line for line in self.lines if line.fault]


@dataclass(frozen=True, slots=True)
class BookLine:
    line: PageLine
    steps: tuple[MarkedLine, ...]
    replaced_by: int | None
    is_first_slip: bool

    @property
    def is_struck(self) -> bool:
        """A line that still earns another step is left standing."""
        return self.replaced_by is not None and not self.steps


@dataclass(frozen=True, slots=True)
class AnswerBook:
    page: Page
    lines: tuple[BookLine, ...]
    unplaced: tuple[MarkedLine, ...]  # numerical steps that belong to no line
    others: tuple[MarkedLine, ...]  # steps with inputs of their own

    @property
    def first_slip(self) -> int | None:
        return next((each.line.number for each in self.lines if each.is_first_slip), None)


def lines_of(text: str) -> list[str]:
    """The lines as the marker numbers them."""
    whole = text.replace("\r\n", "\n").replace("\r", "\n").rstrip()
    return whole.split("\n") if whole else []


def page_of(submission: Submission, text: str) -> Page:
    """How `text` reads as working for this submission. Nothing is stored."""
    sheet, policy = submission.variant.version.sheet, Policy.from_json(submission.policy)
    preview = preview_working(sheet, text, policy)
    if not preview.readable:
        return Page(text, (), preview.text)
    lines = (
        PageLine(number, typed, _breakable(read.latex), read.fault)
        for number, (typed, read) in enumerate(zip(lines_of(text), preview.lines, strict=False), 1)
    )
    return Page(text, tuple(lines), "")


def answer_book(submission: Submission, steps: Sequence[MarkedLine]) -> AnswerBook:
    page = page_of(submission, submission.working)
    numerical = submission.variant.version.sheet.numerical
    beside: dict[int, list[MarkedLine]] = defaultdict(list)
    replaced, unplaced, others = {}, [], []
    for step in steps:
        if step.prompt.step_id not in numerical:
            others.append(step)
        elif 0 < (number := step.mark.detail.get("line", 0)) <= len(page.lines):
            beside[number].append(step)
            if earlier := step.mark.detail.get("superseded"):
                replaced[earlier] = number
        else:
            unplaced.append(step)
    slips = (n for n, here in beside.items() if any(s.mark.verdict in _SLIPS for s in here))
    first_slip = min(slips, default=None)
    lines = (
        BookLine(line, tuple(beside[n]), replaced.get(n), n == first_slip)
        for n, line in enumerate(page.lines, 1)
    )
    return AnswerBook(page, tuple(lines), tuple(unplaced), tuple(others))


def _breakable(latex: str) -> str:
    # Maths wraps only at its signs, and a line of words has none.
    return latex.replace(r"\ \text{", r"\ \allowbreak\text{").replace(r"\quad", r"\quad\allowbreak")
