"""A step that asks for one option out of several. True or false is such a step."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.steps.base import Offer, StepSpec
from question_bank.sheets.steps.options import (
    MAX_OPTIONS,
    Option,
    OptionSpec,
    PickedStep,
    distinct,
    is_made_of,
    shuffled,
    text_alone,
)

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


@dataclass(frozen=True, kw_only=True)
class ChoiceStep(PickedStep):
    kind = "choice"

    options: tuple[Option, ...]

    @property
    def right(self) -> tuple[Option, ...]:
        return tuple(option for option in self.options if option.share == 1)

    @property
    def guide(self) -> str:
        return "choose one"

    def control(self, variant: Variant) -> tuple[Offer, ...]:
        return tuple(option.offer(variant) for option in shuffled(self.options, variant))

    def can_be_entered(self, entry: str) -> bool:
        return is_made_of(entry, (option.id for option in self.options))

    def explanation(self, variant: Variant) -> str:
        return " *or* ".join(option.text for option in self.right)


class ChoiceOptionSpec(OptionSpec):
    """Something that a student may choose."""

    share: Decimal = Field(default=Decimal(0), ge=0, le=1)
    """For one that is partly right: the share of the marks that it earns."""


class ChoiceSpec(StepSpec):
    """One option out of several, shuffled for each variant."""

    options: list[Annotated[ChoiceOptionSpec, text_alone(ChoiceOptionSpec)]] = Field(
        default_factory=list, max_length=MAX_OPTIONS
    )
    is_true: bool | None = None
    """In place of `options`, where `ask` is a statement: whether it is true."""

    def compile(self, context: Context) -> ChoiceStep:
        here = context.at("options")
        options = []
        for index, each in enumerate(self._written_options(context)):
            if each.right and "share" in each.model_fields_set:
                raise here.at(index).error("an option has `right` or `share`, not both")
            share = Decimal(1) if each.right else each.share
            options.append(
                each.compile(here.at(index), share=share, say=each.say, pinned=each.pinned)
            )
        common = self._common(context, context)
        common["symbol"] = ""
        step = ChoiceStep(**common, options=distinct(options, here))
        if not step.right:
            raise here.error(f"step {self.id} needs an option with `right: true`")
        return step

    def _written_options(self, context: Context) -> list[ChoiceOptionSpec]:
        if self.is_true is not None and not self.options:
            return [
                ChoiceOptionSpec(text=str(truth), right=truth == self.is_true, pinned=True)
                for truth in (True, False)
            ]
        if self.is_true is not None or len(self.options) < 2:
            raise context.error(f"step {self.id} needs either is_true, or two or more options")
        return self.options


SPEC = ChoiceSpec
