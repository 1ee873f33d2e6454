"""A step that asks for things to be put in order, such as the stages of a design procedure."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.prose import inline_html
from question_bank.sheets.steps.base import StepSpec
from question_bank.sheets.steps.options import (
    MAX_OPTIONS,
    Item,
    Option,
    PickedStep,
    distinct,
    is_made_of,
)

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


class Movable(NamedTuple):
    """An item as it is offered."""

    id: str
    html: str
    places: tuple[str, ...]  # what an entry holds to put it first, second and so on


@dataclass(frozen=True, kw_only=True)
class OrderingStep(PickedStep):
    kind = "ordering"

    items: tuple[Option, ...]  # in the right order

    @property
    def guide(self) -> str:
        return "Number these in order, with 1 for the first."

    def shown(self, variant: Variant) -> tuple[Option, ...]:
        """The items as the variant first shows them, which is never the right order."""
        deals = ({f"{deal} {item.id}": item for item in self.items} for deal in itertools.count())
        orders = (tuple(deal[name] for name in variant.shuffled(deal)) for deal in deals)
        return next(order for order in orders if order != self.items)

    def control(self, variant: Variant) -> tuple[Movable, ...]:
        return tuple(
            Movable(item.id, inline_html(item.text, variant.data), self._places(item))
            for item in self.shown(variant)
        )

    def can_be_entered(self, entry: str) -> bool:
        return is_made_of(entry, (place for item in self.items for place in self._places(item)))

    def explanation(self, variant: Variant) -> str:
        return "\n".join(f"{place}. {item.text}" for place, item in enumerate(self.items, 1))

    def _places(self, item: Option) -> tuple[str, ...]:
        return tuple(f"{item.id}={place + 1}" for place in range(len(self.items)))


class OrderingSpec(StepSpec):
    """Things to put in order, shuffled for each variant."""

    items: list[Item] = Field(min_length=3, max_length=MAX_OPTIONS)
    """In the right order."""

    def compile(self, context: Context) -> OrderingStep:
        here = context.at("items")
        items = (item.compile(here.at(index)) for index, item in enumerate(self.items))
        common = self._common(context, context)
        common["symbol"] = ""
        return OrderingStep(**common, items=distinct(items, here))


SPEC = OrderingSpec
