"""A step whose answer is a word or a few, matched against accepted texts."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, NamedTuple

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.fields import Spec
from question_bank.sheets.steps.base import Step, StepSpec
from question_bank.sheets.steps.options import text_alone

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

_LENGTH = 200
_WILDCARD = re.compile(r"(?<!\\)\*")
_PLAIN_MARKS = str.maketrans("‘’“”‐–—−", "''\"\"----")


class Accepted(NamedTuple):
    parts: tuple[str, ...]  # the text between its wildcards
    share: Decimal
    say: str

    @property
    def example(self) -> str:
        """The shortest answer that it accepts."""
        return "".join(self.parts).strip()


@dataclass(frozen=True, kw_only=True)
class PhraseStep(Step):
    kind = "phrase"
    max_length = _LENGTH

    accepted: tuple[Accepted, ...]
    match_case: bool
    match_spacing: bool

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()

    @property
    def guide(self) -> str:
        return "a word or a short phrase"

    @property
    def model(self) -> str:
        return next(each.example for each in self.accepted if each.share == 1)

    def first_match(self, answer: str) -> Accepted | None:
        answer = answer.strip()
        wordings = {self._folded(answer), self._folded(answer.removesuffix("."))}
        for each in self.accepted:
            parts = [self._folded(part) for part in each.parts]
            if any(_fits(wording, parts) for wording in wordings):
                return each
        return None

    def explanation(self, variant: Variant) -> str:
        return re.sub(r"([\\`*_$<\[])", r"\\\1", self.model)

    def _folded(self, text: str) -> str:
        text = unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS)
        text = text if self.match_case else text.casefold()
        return text if self.match_spacing else "".join(text.split())


def _fits(text: str, parts: list[str]) -> bool:
    """Whether the text is these parts with anything between them.

    Taking each part at its first place is always enough, so nothing is ever tried twice.
    """
    if len(parts) == 1:
        return text == parts[0]
    first, *middle, last = parts
    if not text.startswith(first):
        return False
    text = text.removeprefix(first)
    for part in filter(None, middle):
        _, found, text = text.partition(part)
        if not found:
            return False
    return text.endswith(last)


class AcceptedSpec(Spec):
    """An answer that is foreseen."""

    text: str = Field(min_length=1, max_length=_LENGTH)
    r"""`*` stands for any characters, and `\*` for a star."""
    share: Decimal = Field(Decimal(1), ge=0, le=1)
    """The share of the marks that it earns."""
    say: str = ""
    """Feedback, in plain text."""

    def compile(self) -> Accepted:
        parts = (part.replace(r"\*", "*") for part in _WILDCARD.split(self.text.strip()))
        return Accepted(tuple(parts), self.share, self.say)


class PhraseSpec(StepSpec):
    """A word or a short phrase."""

    accept: list[Annotated[AcceptedSpec, text_alone(AcceptedSpec)]] = Field(
        min_length=1, max_length=100
    )
    """The first that fits decides. The first that earns all the marks is shown as the answer."""
    match_case: bool = False
    """Capitals matter."""
    match_spacing: bool = False
    """Spaces within the answer matter."""

    def compile(self, context: Context) -> PhraseStep:
        accepted = tuple(each.compile() for each in self.accept)
        best = next((each for each in accepted if each.share == 1), None)
        if not best or not best.example:
            cause = f"step {self.id} needs a text, other than `*`, that earns all the marks"
            raise context.at("accept").error(cause)
        common = self._common(context, context)
        common["symbol"] = self.symbol
        return PhraseStep(
            **common,
            accepted=accepted,
            match_case=self.match_case,
            match_spacing=self.match_spacing,
        )


SPEC = PhraseSpec
