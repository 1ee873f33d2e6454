"""Marks a conclusion, such as "it buckles", against the values that the student had."""

from collections.abc import Iterator
from dataclasses import dataclass

from grading.checks.base import UNSURE, Check, WrongAnswer, earned
from grading.ledger import Ledger, attempt
from grading.policy import Policy
from grading.reading.errors import UnreadableError
from grading.results import Judgement, Verdict
from question_bank.sheets import Variant
from question_bank.sheets.prose import plain_text
from question_bank.sheets.steps.decision import DecisionStep

_SYNONYMS = {"y": "yes", "true": "yes", "n": "no", "false": "no"}


@dataclass(frozen=True, slots=True)
class Conclusion:
    position: int
    read_as: str


class DecisionCheck(Check[DecisionStep, Conclusion]):
    def read(self, step: DecisionStep, text: str, policy: Policy) -> Conclusion:
        said = text.strip().rstrip(".").lower()
        for wording in (said, _SYNONYMS.get(said)):
            for position, outcome in enumerate(step.outcomes):
                words = plain_text(outcome.text, {})
                if wording in (outcome.id.lower(), words.rstrip(".").lower()):
                    return Conclusion(position, words)
        choices = ", ".join(outcome.id for outcome in step.outcomes)
        raise UnreadableError("unknown_option", f"Answer with one of: {choices}.")

    def judge(
        self, step: DecisionStep, reading: Conclusion, ledger: Ledger, policy: Policy
    ) -> Judgement:
        right = attempt(step.decide, ledger.baseline)
        if reading.position == right:
            return earned(sound=True, policy=policy)
        support = [
            sound
            for values, sound in ledger.mixes(step.inputs)
            if attempt(step.decide, values) == reading.position
        ]
        if support:
            return earned(sound=any(support), policy=policy, reason="own_working")
        feedback = "This conclusion follows neither from the right values nor from yours."
        return UNSURE if right is None else Judgement(Verdict.WRONG, "mismatch", feedback)

    def expected(self, step: DecisionStep, ledger: Ledger) -> str:
        right = attempt(step.decide, ledger.baseline)
        return (
            "" if right is None else plain_text(step.outcomes[int(right)].text, ledger.variant.data)
        )

    def model_answer(self, step: DecisionStep, variant: Variant) -> str:
        return step.outcomes[int(step.decide(variant.values))].id

    def wrong_answers(self, step: DecisionStep, variant: Variant) -> Iterator[WrongAnswer]:
        right = self.model_answer(step, variant)
        return (WrongAnswer(each.id) for each in step.outcomes if each.id != right)


CHECK = DecisionCheck()
