"""What an instructor may decide about marking."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from decimal import Decimal, InvalidOperation
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Policy:
    #: What a step earns when its method is right and it rests on the student's own slip.
    follow_through_share: Decimal = Decimal(1)
    #: What the right number earns without its unit.
    unit_missing_share: Decimal = Decimal("0.5")
    #: Read 1,234 as one and a bit, not as a thousand and more.
    decimal_comma: bool = False

    def as_json(self) -> dict[str, str | bool]:
        return {k: str(v) if isinstance(v, Decimal) else v for k, v in asdict(self).items()}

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


DEFAULT_POLICY = Policy()
