"""The exam papers that come with mdexam: the files directly in the library, named for their ids."""

import functools
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Annotated

from pydantic import Field

from question_bank.sheets.document import read_document
from question_bank.sheets.fields import Slug, Spec
from question_bank.sheets.schema import validated
from question_bank.sheets.shipped import LIBRARY


class PaperPart(Spec):
    question: Slug
    marks: Decimal = Field(gt=0)


class PaperSection(Spec):
    title: str = ""
    answer_any: int | None = Field(default=None, gt=0)
    """How many of its questions count. Without it, all do."""
    shares_number: bool = False
    """Its questions are 2(a), 2(b) and so on, rather than 2, 3."""
    questions: list[Annotated[list[PaperPart], Field(min_length=1)]] = Field(min_length=1)
    """Each question is the list of its parts."""

    @property
    def marks(self) -> Decimal:
        worth = (sum((part.marks for part in parts), Decimal(0)) for parts in self.questions)
        return best_total(worth, self.answer_any)


class Paper(Spec):
    id: Slug
    title: str
    minutes: int = Field(gt=0)
    marks: Decimal
    instructions: str = ""
    sections: list[PaperSection] = Field(min_length=1)

    @property
    def question_ids(self) -> frozenset[str]:
        questions = (parts for section in self.sections for parts in section.questions)
        return frozenset(part.question for parts in questions for part in parts)


def best_total(marks: Iterable[Decimal], answer_any: int | None) -> Decimal:
    """The most that questions with these marks can earn, when only so many of them count.

    >>> best_total([Decimal(4), Decimal(10), Decimal(6)], 2)
    Decimal('16')
    """
    return sum(sorted(marks, reverse=True)[:answer_any], Decimal(0))


def load_paper(text: str, name: str = "paper") -> Paper:
    """Load a paper from its YAML. Raises SheetError, which names the line and the cause."""
    document = read_document(text, name)
    paper = validated(Paper, document.data, document)
    total = sum(section.marks for section in paper.sections)
    if total != paper.marks:
        raise document.error(("marks",), f"the sections come to {total} marks, not {paper.marks}")
    return paper


@functools.cache
def shipped_papers() -> Mapping[str, Paper]:
    """Every shipped paper, by id."""
    files = sorted(LIBRARY.glob("*.yaml"))
    papers = (load_paper(file.read_text(encoding="utf-8"), str(file)) for file in files)
    return {paper.id: paper for paper in papers}
