"""Marks an order by the most items that it has in the right order among themselves."""

import math
import re
from collections.abc import Iterator, Sequence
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
from question_bank.sheets.steps.options import Option
from question_bank.sheets.steps.ordering import OrderingStep

_NUMBERED = re.compile(r"(\w+)=(\d+)")


@dataclass(frozen=True, slots=True)
class Order:
    items: tuple[Option, ...]

    @property
    def read_as(self) -> str:
        return " → ".join(map(wording, self.items))


class OrderingCheck(Check[OrderingStep, Order]):
    def read(self, step: OrderingStep, text: str, policy: Policy) -> Order:
        listed = _by_number(text) if step.can_be_entered(text) else text
        items = read_options(listed, step.items)
        if len(set(items)) < len(items):
            raise UnreadableError("repeated_item", "An item is given twice. Give each one once.")
        return Order(tuple(items))

    def judge(
        self, step: OrderingStep, reading: Order, ledger: Ledger, policy: Policy
    ) -> Judgement:
        places = [step.items.index(item) + 1 for item in reading.items]
        kept, count = _longest_rise(places), len(step.items)
        share, astray = _share(len(kept), count), count - len(kept)
        feedback = f"{astray} of the {count} {'is' if astray == 1 else 'are'} out of place"
        feedback += " or missing." if len(places) < count else "."
        if not share:
            feedback += " An order picked at random does as well."
        rows = [
            {"id": item.id, "place": place, "in_order": place in kept}
            for item, place in zip(reading.items, places, strict=True)
        ]
        return by_share(share, feedback if astray else "", {"order": rows})

    def expected(self, step: OrderingStep, ledger: Ledger) -> str:
        return " → ".join(plain_text(item.text, ledger.variant.data) for item in step.items)

    def model_answer(self, step: OrderingStep, variant: Variant) -> str:
        return ",".join(f"{item.id}={step.items.index(item) + 1}" for item in step.shown(variant))

    def wrong_answers(self, step: OrderingStep, variant: Variant) -> Iterator[WrongAnswer]:
        items = step.items
        for order in (step.shown(variant), items[::-1], items[1:], items[1:] + items[:1]):
            yield WrongAnswer(",".join(item.id for item in order))


def _by_number(entry: str) -> str:
    """The page's `id=place` entries, as a list of ids in order."""
    numbered = _NUMBERED.findall(entry)
    ids = {int(place): item for item, place in numbered}
    if len(ids) < len(numbered):
        raise UnreadableError("repeated_place", "Two items have the same number. Use each once.")
    return ",".join(ids[place] for place in sorted(ids))


def _longest_rise(places: Sequence[int]) -> list[int]:
    """A longest increasing subsequence.

    >>> _longest_rise([5, 1, 2, 3, 4])
    [1, 2, 3, 4]
    """
    rises: list[list[int]] = [[]]
    for place in places:
        before = (rise for rise in rises if not rise or rise[-1] < place)
        rises.append([*max(before, key=len), place])
    return max(rises, key=len)


def _share(in_order: int, count: int) -> Decimal:
    """One item astray costs one item. From there the share falls evenly, to none for chance.

    A random order of up to 20 items has about 1.5 √n of them in order.
    """
    if in_order == count:
        return Decimal(1)
    chance = min(round(1.5 * math.sqrt(count)), count - 2)
    return Decimal((count - 1) * max(0, in_order - chance)) / (count * (count - 1 - chance))


CHECK = OrderingCheck()
