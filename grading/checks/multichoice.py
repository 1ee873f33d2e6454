"""Marks several options ticked: the share of the right ones, less the share of the wrong ones."""

from collections.abc import Iterator
from decimal import Decimal

from grading.checks.base import Check, WrongAnswer
from grading.checks.choice import Picks
from grading.checks.shares import by_share
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.options import read_options
from grading.results import Judgement
from question_bank.sheets import Variant
from question_bank.sheets.prose import plain_text
from question_bank.sheets.steps.multichoice import MultichoiceStep


class MultichoiceCheck(Check[MultichoiceStep, Picks]):
    def read(self, step: MultichoiceStep, text: str, policy: Policy) -> Picks:
        return Picks(frozenset(read_options(text, step.options)))

    def judge(
        self, step: MultichoiceStep, reading: Picks, ledger: Ledger, policy: Policy
    ) -> Judgement:
        right, wrong = len(step.right), len(step.options) - len(step.right)
        hits = len(reading.options.intersection(step.right))
        misses = len(reading.options) - hits
        share = Decimal(max(0, hits * wrong - misses * right)) / (right * wrong)
        tally = f"You ticked {hits} of {right} right, and {misses} of {wrong} wrong."
        remarks = [each.say for each in step.options if each in reading.options and each.say]
        feedback = " ".join(remarks if share == 1 else [tally, *remarks])
        return by_share(share, feedback, reading.detail(step))

    def expected(self, step: MultichoiceStep, ledger: Ledger) -> str:
        return "; ".join(plain_text(option.text, ledger.variant.data) for option in step.right)

    def model_answer(self, step: MultichoiceStep, variant: Variant) -> str:
        return ",".join(option.id for option in step.right)

    def wrong_answers(self, step: MultichoiceStep, variant: Variant) -> Iterator[WrongAnswer]:
        yield WrongAnswer(",".join(option.id for option in step.options))
        right = {option.id for option in step.right}
        for option in step.options:
            if ticked := right ^ {option.id}:
                yield WrongAnswer(",".join(sorted(ticked)))


CHECK = MultichoiceCheck()
