"""What an instructor may decide about marking."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple

_MAX_PHRASINGS = 1000
_MAX_PHRASING_LENGTH = 500


class Phrasing(NamedTuple):
    """Plain words that an instructor accepts for one idea of a written step."""

    step: str
    idea: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Policy:
    #: What a step earns when its method is right and it rests on the student's own slip.
    follow_through_share: Decimal = Decimal(1)
    #: What the right number earns without its unit.
    unit_missing_share: Decimal = Decimal("0.5")
    #: In free working: what a right substitution earns when its result is wrong.
    arithmetic_share: Decimal = Decimal("0.5")
    #: In free working: a right answer with no working earns the steps behind it too.
    bare_answer_earns_all: bool = False
    #: Read 1,234 as one and a bit, not as a thousand and more.
    decimal_comma: bool = False
    #: Wordings accepted in written answers, besides the question's own.
    phrasings: tuple[Phrasing, ...] = ()

    def as_json(self) -> dict[str, Any]:
        data = {k: str(v) if isinstance(v, Decimal) else v for k, v in asdict(self).items()}
        del data["phrasings"]
        phrasings = [phrasing._asdict() for phrasing in self.phrasings]
        return data | {"phrasings": phrasings} if phrasings else data

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Policy:
        """The policy with these settings. Raises ValueError for a setting that is not valid."""
        defaults = {field.name: field.default for field in fields(cls)}
        settings: dict[str, Any] = {}
        for name, value in data.items():
            if name not in defaults:
                raise ValueError(f"the policy has no “{name}”; it has {', '.join(defaults)}")
            if isinstance(defaults[name], Decimal):
                settings[name] = _share(name, value)
            elif name == "phrasings":
                settings[name] = _phrasings(value)
            elif isinstance(value, bool):
                settings[name] = value
            else:
                raise ValueError(f"{name} must be true or false")
        return cls(**settings)


def _share(name: str, value: object) -> Decimal:
    try:
        if 0 <= (share := Decimal(str(value))) <= 1:
            return share
    except InvalidOperation:
        pass
    raise ValueError(f"{name} must be a number from 0 to 1")


def _phrasings(value: object) -> tuple[Phrasing, ...]:
    if not isinstance(value, list) or len(value) > _MAX_PHRASINGS:
        raise ValueError(f"phrasings must be a list of at most {_MAX_PHRASINGS:,}")
    for each in value:
        if not isinstance(each, dict) or set(each) != set(Phrasing._fields):
            raise ValueError("each phrasing must have a step, an idea and a text")
        if not all(isinstance(part, str) and part.strip() for part in each.values()):
            raise ValueError("a phrasing's step, idea and text must be words")
        if len(each["text"]) > _MAX_PHRASING_LENGTH:
            raise ValueError(f"a phrasing may have at most {_MAX_PHRASING_LENGTH} characters")
    return tuple(Phrasing(**each) for each in value)


DEFAULT_POLICY = Policy()
