"""A paper drawn as a student's is, for staff to look at. Nothing is stored."""

from dataclasses import dataclass

from mdexam.exams.builder.outline import Outline, SectionOutline
from mdexam.exams.builder.structure import RefusedError
from mdexam.exams.models import Part
from mdexam.exams.preparation import Paper, draw_papers
from question_bank.sheets import Presentation, Prompt, Variant, VariantError, present


@dataclass(frozen=True)
class Sample:
    part: Part
    title: str
    question: Presentation
    is_free: bool
    prompts: list[Prompt]


def draw_one(outline: Outline) -> Paper:
    try:
        return draw_papers(outline.exam, 1)[0]
    except VariantError as error:
        raise RefusedError(f"One of its questions yields no data: {error}") from None


def sample_paper(outline: Outline) -> list[tuple[SectionOutline, list[Sample]]]:
    drawn = dict(draw_one(outline))
    return [
        (
            section,
            [
                _sample(part, drawn[part].load())
                for each in section.questions
                for part in each.parts
            ],
        )
        for section in outline.sections
    ]


def _sample(part: Part, variant: Variant) -> Sample:
    sheet, question = variant.sheet, present(variant)
    is_free = part.free_working and sheet.asks_for_numbers
    hidden = sheet.numerical.keys() if is_free else ()
    prompts = [prompt for prompt in question.prompts if prompt.step_id not in hidden]
    return Sample(part, sheet.title, question, is_free, prompts)
