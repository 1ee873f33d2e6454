"""A step that asks for each of some things to be matched with one from a second list."""

from __future__ import annotations

from dataclasses import dataclass
from string import ascii_uppercase
from typing import TYPE_CHECKING, NamedTuple

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.prose import inline_html, plain_text
from question_bank.sheets.steps.base import Offer, StepSpec
from question_bank.sheets.steps.options import (
    MAX_OPTIONS,
    Item,
    ItemSpec,
    Option,
    PickedStep,
    distinct,
    is_made_of,
    shuffled,
)

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

_MAX_DISTRACTORS = len(ascii_uppercase) - MAX_OPTIONS
_MENU_WIDTH = 28  # the characters that a closed menu shows on a phone


class Pair(NamedTuple):
    item: Option
    match: Option


class Candidate(NamedTuple):
    """A possible match as it is offered."""

    id: str
    html: str
    plain: str
    letter: str


class Board(NamedTuple):
    items: tuple[Offer, ...]
    candidates: tuple[Candidate, ...]
    #: A menu shows only a short plain text, so longer ones and maths are listed by letter too.
    lettered: bool


@dataclass(frozen=True, kw_only=True)
class MatchingStep(PickedStep):
    kind = "matching"

    pairs: tuple[Pair, ...]
    candidates: tuple[Option, ...]  # the matches and the distractors

    @property
    def items(self) -> tuple[Option, ...]:
        return tuple(pair.item for pair in self.pairs)

    @property
    def guide(self) -> str:
        return "Choose a match for each."

    def control(self, variant: Variant) -> Board:
        data = variant.data
        candidates = tuple(
            Candidate(each.id, inline_html(each.text, data), plain_text(each.text, data), letter)
            for each, letter in zip(
                shuffled(self.candidates, variant), ascii_uppercase, strict=False
            )
        )
        return Board(
            tuple(item.offer(variant) for item in shuffled(self.items, variant)),
            candidates,
            any("<" in each.html or len(each.plain) > _MENU_WIDTH for each in candidates),
        )

    def can_be_entered(self, entry: str) -> bool:
        values = (f"{item.id}={each.id}" for item in self.items for each in self.candidates)
        return is_made_of(entry, values)

    def explanation(self, variant: Variant) -> str:
        return "\n".join(f"- {item.text}: {match.text}" for item, match in self.pairs)


class PairSpec(ItemSpec):
    """A thing and its match."""

    match: Item
    """Several things may have the same match."""
    say: str = ""
    """Feedback, in plain text, for a student who matches it wrongly."""


class MatchingSpec(StepSpec):
    """Things to match, with both lists shuffled for each variant."""

    pairs: list[PairSpec] = Field(min_length=2, max_length=MAX_OPTIONS)
    distractors: list[Item] = Field(default_factory=list, max_length=_MAX_DISTRACTORS)
    """Further candidates, which match nothing."""

    def compile(self, context: Context) -> MatchingStep:
        here = context.at("pairs")
        items = (each.compile(here.at(i), say=each.say) for i, each in enumerate(self.pairs))
        candidates: dict[str, Option] = {}
        pairs = []
        for index, item in enumerate(distinct(items, here)):
            match = self.pairs[index].match.compile(here.at(index, "match"))
            pairs.append(Pair(item, candidates.setdefault(match.id, match)))
        for index, each in enumerate(self.distractors):
            there = context.at("distractors", index)
            if (distractor := each.compile(there)).id in candidates:
                raise there.error(f"“{distractor.text[:80]}” is offered already")
            candidates[distractor.id] = distractor
        if len(candidates) < 2:
            raise here.error(f"step {self.id} needs two different matches, or a distractor")
        common = self._common(context, context)
        common["symbol"] = ""
        return MatchingStep(
            **common, pairs=tuple(pairs), candidates=distinct(candidates.values(), here)
        )


SPEC = MatchingSpec
