"""Marks a short answer by the first accepted text that it fits."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from grading.checks.base import Check, WrongAnswer
from grading.checks.shares import by_share
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.errors import UnreadableError
from grading.results import Judgement
from question_bank.sheets import Variant
from question_bank.sheets.steps.phrase import PhraseStep


@dataclass(frozen=True, slots=True)
class Phrase:
    read_as: str


class PhraseCheck(Check[PhraseStep, Phrase]):
    def read(self, step: PhraseStep, text: str, policy: Policy) -> Phrase:
        if len(text) > step.max_length:
            raise UnreadableError("too_long", f"Answer in {step.max_length} characters at most.")
        return Phrase(text.strip())

    def judge(self, step: PhraseStep, reading: Phrase, ledger: Ledger, policy: Policy) -> Judgement:
        match = step.first_match(reading.read_as)
        return by_share(match.share, match.say) if match else by_share(Decimal(0), "")

    def expected(self, step: PhraseStep, ledger: Ledger) -> str:
        return step.model

    def model_answer(self, step: PhraseStep, variant: Variant) -> str:
        return step.model

    def wrong_answers(self, step: PhraseStep, variant: Variant) -> Iterator[WrongAnswer]:
        yield WrongAnswer("¿")
        for index, each in enumerate(step.accepted):
            if each.share < 1 and each.example:
                yield WrongAnswer(each.example, place=("accept", index))


CHECK = PhraseCheck()
