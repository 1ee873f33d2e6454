"""Marks one option chosen out of several."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from grading.checks.base import Check, WrongAnswer
from grading.checks.shares import by_share
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.errors import UnreadableError
from grading.reading.options import read_options, wording
from grading.results import Judgement
from question_bank.sheets import Variant
from question_bank.sheets.prose import plain_text
from question_bank.sheets.steps.choice import ChoiceStep
from question_bank.sheets.steps.options import Option


@dataclass(frozen=True, slots=True)
class Picks:
    options: frozenset[Option]

    @property
    def read_as(self) -> str:
        return "; ".join(sorted(map(wording, self.options)))

    def detail(self, step: ChoiceStep) -> dict[str, Any]:
        return {
            "picked": sorted(option.id for option in self.options),
            "right": sorted(option.id for option in step.right),
        }


class ChoiceCheck(Check[ChoiceStep, Picks]):
    def read(self, step: ChoiceStep, text: str, policy: Policy) -> Picks:
        picked = frozenset(read_options(text, step.options))
        if len(picked) > 1:
            raise UnreadableError("several_options", "Choose one option only.")
        return Picks(picked)

    def judge(self, step: ChoiceStep, reading: Picks, ledger: Ledger, policy: Policy) -> Judgement:
        (option,) = reading.options
        judgement = by_share(option.share, option.say, reading.detail(step))
        return judgement if option.share == 1 else replace(judgement, mistake=option.name)

    def expected(self, step: ChoiceStep, ledger: Ledger) -> str:
        return " or ".join(plain_text(option.text, ledger.variant.data) for option in step.right)

    def model_answer(self, step: ChoiceStep, variant: Variant) -> str:
        return step.right[0].id

    def wrong_answers(self, step: ChoiceStep, variant: Variant) -> Iterator[WrongAnswer]:
        return (WrongAnswer(each.id, each.name) for each in step.options if each.share < 1)


CHECK = ChoiceCheck()
