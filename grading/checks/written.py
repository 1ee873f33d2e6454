"""Marks prose by its key ideas, and hands to a person what it cannot account for."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from grading.checks.base import Check, WrongAnswer
from grading.ledger import Ledger
from grading.policy import Policy
from grading.prose.ideas import HEAP, Findings, find_ideas
from grading.prose.words import read_words
from grading.reading.errors import UnreadableError
from grading.results import Judgement, Verdict
from question_bank.sheets import Variant
from question_bank.sheets.steps.written import WrittenStep

# So many unexplained words could hold an idea in wording that the scheme does not foresee.
_SUBSTANTIAL = 4
# Doubt over this share of the marks, or less, is not worth a person's time.
_TOLERATED = Decimal("0.25")


@dataclass(frozen=True, slots=True)
class Prose:
    text: str

    @property
    def read_as(self) -> str:
        count = len(self.text.split())
        return f"{count} word{'' if count == 1 else 's'}"


class WrittenCheck(Check[WrittenStep, Prose]):
    def needs_a_person(self, step: WrittenStep) -> bool:
        return not step.ideas

    def read(self, step: WrittenStep, text: str, policy: Policy) -> Prose:
        if len(text) > step.max_length:
            raise UnreadableError("too_long", f"Keep to {step.max_length:,} characters.")
        return Prose(text)

    def judge(self, step: WrittenStep, reading: Prose, ledger: Ledger, policy: Policy) -> Judgement:
        if self.needs_a_person(step):
            return Judgement(Verdict.REVIEW, "essay", "A person marks this answer.")
        accepted = ((each.idea, each.text) for each in policy.phrasings if each.step == step.id)
        found = find_ideas(step, reading.text, accepted)
        share = step.worth(found.earned) / step.marks if step.marks else Decimal(bool(found.earned))
        # Saying the question again is no sign of an idea in unforeseen wording.
        asked = {word.stem for word in read_words(f"{ledger.variant.sheet.text} {step.title}")}
        finding = _finding(found, share, len(found.unexplained - asked) >= _SUBSTANTIAL)
        return Judgement(*finding, share, detail=_detail(step, reading.text, found))

    def expected(self, step: WrittenStep, ledger: Ledger) -> str:
        return f"“{step.model}”" if step.model else ""

    def model_answer(self, step: WrittenStep, variant: Variant) -> str:
        return step.model or "An answer for a person to mark."

    def wrong_answers(self, step: WrittenStep, variant: Variant) -> Iterator[WrongAnswer]:
        """The model answer with each idea denied, and the scheme's words in a heap."""
        if self.needs_a_person(step):
            return
        # Twice, since a model answer may put an idea in two ways.
        denied = _denied(step, _denied(step, step.model))
        yield WrongAnswer(denied[: step.max_length], place=("model",))
        words = read_words(" ".join([step.model, *(idea.text for idea in step.ideas)]))
        keywords = {w.text for w in words if w.has_content and w.text.isalpha() and len(w.text) > 2}
        if len(keywords) >= HEAP:
            yield WrongAnswer(" ".join(sorted(keywords))[: step.max_length], place=("ideas",))


def _denied(step: WrittenStep, text: str) -> str:
    found = find_ideas(step, text)
    for start in sorted({found.words[at[0]].start for at in found.earned.values()}, reverse=True):
        text = f"{text[:start]}never {text[start:]}"
    return text


def _finding(found: Findings, share: Decimal, in_doubt: bool) -> tuple[Verdict, str, str]:
    if share == 1:
        return Verdict.CORRECT, "ideas_found", "Correct."
    if found.heaped:
        return Verdict.REVIEW, "keyword_heap", "Keywords earn marks only as part of a statement."
    if in_doubt and not share:
        return Verdict.REVIEW, "no_idea_recognised", "No key idea was recognised in this wording."
    if in_doubt and 1 - share > _TOLERATED:
        return Verdict.REVIEW, "partly_recognised", "The rest of your answer may earn more."
    verdict = Verdict.PARTIAL if share else Verdict.WRONG
    if found.reversed:
        return verdict, "idea_reversed", "An idea is denied, reversed or said of the wrong thing."
    if share:
        return verdict, "ideas_missing", "Some key ideas are missing."
    return verdict, "no_ideas", "This holds none of the key ideas."


def _detail(step: WrittenStep, text: str, found: Findings) -> dict[str, Any]:
    """The ideas earned, in the order written, with their words; and those that would add marks."""
    points = sorted(found.earned, key=found.earned.__getitem__)
    ideas, total = {idea.id: idea for idea in step.ideas}, step.worth(points)
    return {
        "points": points,
        "earned": [
            {
                "id": point,
                "idea": ideas[point].text,
                "marks": float(step.worth(points[: index + 1]) - step.worth(points[:index])),
                "spans": _spans(text, found, found.earned[point]),
            }
            for index, point in enumerate(points)
        ],
        "missed": [
            {"id": idea.id, "idea": idea.text, "reversed": idea.id in found.reversed}
            for idea in step.ideas
            if step.worth([*points, idea.id]) > total
        ],
    }


def _spans(text: str, found: Findings, positions: tuple[int, ...]) -> list[list[int]]:
    """Offsets into the answer. Neighbouring words make one span, with any "not" that they need."""
    negators = {at for p in positions if (at := found.words[p].negator) is not None}
    spans: list[list[int]] = []
    for word in (found.words[position] for position in sorted({*positions, *negators})):
        if spans and not text[spans[-1][1] : word.start].strip(" -"):
            spans[-1][1] = word.end
        else:
            spans.append([word.start, word.end])
    return spans


CHECK = WrittenCheck()
