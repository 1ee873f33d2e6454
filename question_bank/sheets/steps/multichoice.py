"""A step that asks for all the options that apply."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.steps.base import StepSpec
from question_bank.sheets.steps.choice import ChoiceStep
from question_bank.sheets.steps.options import MAX_OPTIONS, OptionSpec, distinct, text_alone

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


@dataclass(frozen=True, kw_only=True)
class MultichoiceStep(ChoiceStep):
    kind = "multichoice"

    @property
    def guide(self) -> str:
        return "Tick all that apply. A wrong tick counts against the right ones."

    def explanation(self, variant: Variant) -> str:
        return "\n".join(f"- {option.text}" for option in self.right)


class MultichoiceSpec(StepSpec):
    """Several options out of more, shuffled for each variant."""

    options: list[Annotated[OptionSpec, text_alone(OptionSpec)]] = Field(
        min_length=2, max_length=MAX_OPTIONS
    )

    def compile(self, context: Context) -> MultichoiceStep:
        here = context.at("options")
        if len({option.right for option in self.options}) < 2:
            raise here.error(f"step {self.id} needs an option with `right: true`, and one without")
        options = (
            each.compile(here.at(i), share=Decimal(each.right), say=each.say, pinned=each.pinned)
            for i, each in enumerate(self.options)
        )
        common = self._common(context, context)
        common["symbol"] = ""
        return MultichoiceStep(**common, options=distinct(options, here))


SPEC = MultichoiceSpec
