"""What the kinds of step that offer things to pick, order or match have in common."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from hashlib import sha256
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BeforeValidator, Field

from question_bank.sheets.context import Context
from question_bank.sheets.fields import Slug, Spec
from question_bank.sheets.prose import inline_html
from question_bank.sheets.steps.base import Offer, Step

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

MAX_OPTIONS = 20


@dataclass(frozen=True)
class Option:
    id: str  # opaque: it comes from the text alone, so it tells a browser nothing more
    name: str  # the author's id, if any, which a browser never sees
    text: str
    share: Decimal = Decimal(0)
    say: str = ""
    pinned: bool = False

    def offer(self, variant: Variant) -> Offer:
        return Offer(self.id, inline_html(self.text, variant.data))


@dataclass(frozen=True, kw_only=True)
class PickedStep(Step):
    """A step whose answer is made of things that it offers."""

    max_length = 10_000

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()


def shuffled(options: Sequence[Option], variant: Variant) -> list[Option]:
    """The options in the variant's order. Those that are pinned keep their places."""
    free = {option.id: option for option in options if not option.pinned}
    order = iter(variant.shuffled(free))
    return [option if option.pinned else free[next(order)] for option in options]


def is_made_of(entry: str, values: Iterable[str]) -> bool:
    """Whether an entry holds nothing but these values, between commas."""
    return set(entry.split(",")) <= {"", *values}


class ItemSpec(Spec):
    """Something that is offered."""

    text: str = Field(min_length=1, max_length=2000)
    id: Slug | None = None
    """A short name by which `mdexam mark` knows it. Students never see it."""

    def compile(self, context: Context, **marking: Any) -> Option:
        text = context.prose(self.text.strip())
        if not text:
            raise context.error("an option needs some text")
        opaque = sha256(" ".join(text.split()).encode()).hexdigest()[:10]
        return Option(opaque, self.id or "", text, **marking)


class OptionSpec(ItemSpec):
    """Something that a student may pick."""

    right: bool = False
    say: str = ""
    """Feedback, in plain text, for a student who picks it."""
    pinned: bool = False
    """It keeps its place when the others are shuffled, as "None of these" should."""


def text_alone(spec: type[Spec]) -> BeforeValidator:
    """Lets a bare text stand for `{text: ...}`."""
    return BeforeValidator(
        lambda value: {"text": value} if isinstance(value, str | int | float) else value,
        json_schema_input_type=spec | str,
    )


Item = Annotated[ItemSpec, text_alone(ItemSpec)]


def distinct(options: Iterable[Option], context: Context) -> tuple[Option, ...]:
    """The options of the list at `context`, refused if two cannot be told apart."""
    found: list[Option] = []
    for index, option in enumerate(options):
        if any(other.id == option.id for other in found):
            raise context.at(index).error(f"“{option.text[:80]}” is listed twice")
        if option.name and any(other.name.lower() == option.name.lower() for other in found):
            raise context.at(index).error(f"the id {option.name} is used twice")
        found.append(option)
    return tuple(found)
