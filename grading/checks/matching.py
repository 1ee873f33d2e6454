"""Marks things matched with others. Each pair is worth the same."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from grading.checks.base import Check, WrongAnswer
from grading.checks.shares import by_share
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.errors import UnreadableError
from grading.reading.options import read_options, wording
from grading.results import Judgement
from question_bank.sheets import Variant
from question_bank.sheets.prose import plain_text
from question_bank.sheets.steps.matching import MatchingStep
from question_bank.sheets.steps.options import Option


@dataclass(frozen=True, slots=True)
class Matches:
    chosen: Mapping[Option, Option]

    @property
    def read_as(self) -> str:
        pairs = (f"{wording(item)} → {wording(match)}" for item, match in self.chosen.items())
        return "; ".join(sorted(pairs))


class MatchingCheck(Check[MatchingStep, Matches]):
    def read(self, step: MatchingStep, text: str, policy: Policy) -> Matches:
        named = read_options(text, step.items, step.candidates)
        if len(named) % 2:
            raise UnreadableError("unpaired_item", f"“{wording(named[-1])[:60]}” has no match.")
        chosen = dict(zip(named[::2], named[1::2], strict=True))
        if 2 * len(chosen) < len(named):
            raise UnreadableError("repeated_item", "An item is matched twice. Match each one once.")
        return Matches(chosen)

    def judge(
        self, step: MatchingStep, reading: Matches, ledger: Ledger, policy: Policy
    ) -> Judgement:
        chosen, count = reading.chosen, len(step.pairs)
        missed = [item for item, match in step.pairs if chosen.get(item) != match]
        right = count - len(missed)
        tally = f"{right} of the {count} {'is' if right == 1 else 'are'} matched rightly."
        remarks = [item.say for item in missed if item.say and item in chosen]
        rows = [
            {"id": item.id, "picked": chosen[item].id if item in chosen else "", "right": match.id}
            for item, match in step.pairs
        ]
        feedback = " ".join([tally, *remarks]) if missed else ""
        return by_share(Decimal(right) / count, feedback, {"pairs": rows})

    def expected(self, step: MatchingStep, ledger: Ledger) -> str:
        pairs = (f"{item.text} → {match.text}" for item, match in step.pairs)
        return "; ".join(plain_text(pair, ledger.variant.data) for pair in pairs)

    def model_answer(self, step: MatchingStep, variant: Variant) -> str:
        return _entry(step.pairs)

    def wrong_answers(self, step: MatchingStep, variant: Variant) -> Iterator[WrongAnswer]:
        (first, match), *others = step.pairs
        yield WrongAnswer(_entry(others))
        for candidate in step.candidates:
            if candidate != match:
                yield WrongAnswer(_entry([(first, candidate), *others]))


def _entry(pairs: Iterable[tuple[Option, Option]]) -> str:
    return ",".join(f"{item.id}={match.id}" for item, match in pairs)


CHECK = MatchingCheck()
