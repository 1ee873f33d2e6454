"""The kinds of value that a part takes from a question file.

Each holds the author's text. Its class tells the compiler how to check it, so a new part gets
dimension checks and located errors just by annotating its fields.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, GetCoreSchemaHandler
from pydantic_core import core_schema

from question_bank.figures.errors import KeyPath
from question_bank.maths.units import parse_unit

_LONGEST = 600
_DIRECTIONS = {"right": "0", "up": "90", "left": "180", "down": "270"}


class Model(BaseModel):
    """A mapping in a figure. An unknown key is an error, since it is usually a misspelling."""

    model_config = ConfigDict(extra="forbid", frozen=True, validate_default=True)


class Source(str):
    """Text that is compiled with the figure."""

    __slots__ = ()

    @classmethod
    def _read(cls, value: object) -> Self:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError("expected a number or text (put quotes round text with {{ }} in it)")
        if len(str(value)) > _LONGEST:
            raise ValueError(f"longer than {_LONGEST} characters")
        return cls(str(value).strip())

    @classmethod
    def __get_pydantic_core_schema__(
        cls, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        written = core_schema.union_schema([core_schema.str_schema(), core_schema.float_schema()])
        return core_schema.no_info_before_validator_function(
            cls._read, core_schema.any_schema(), json_schema_input_schema=written
        )


class Value(Source):
    """A formula of any dimension."""


class Length(Value):
    """A coordinate or size that is drawn to scale. Those of one view share a dimension."""


class Number(Value):
    """A formula without dimension."""


class Angle(Number):
    """Anticlockwise from the right: a direction word, a plain number of degrees, or a formula."""

    @classmethod
    def _read(cls, value: object) -> Self:
        text = super()._read(value)
        return cls(_DIRECTIONS.get(text, text))


class Condition(Source):
    """A comparison."""


class Label(Source):
    """Text with `$symbols$` and `{{ values }}` in it."""


class Point(NamedTuple):
    """A place in a view: x to the right, y upwards."""

    x: Length
    y: Length

    @classmethod
    def _read(cls, value: object) -> object:
        if not isinstance(value, list | tuple) or len(value) != 2:
            raise ValueError("a point is [x, y]; put quotes round a formula that has a comma in it")
        return value

    @classmethod
    def __get_pydantic_core_schema__(
        cls, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(cls._read, handler(source))


ORIGIN = Point(Length("0"), Length("0"))

Pixels = Annotated[float, Field(ge=0, le=600)]
"""The size of an annotation, which does not follow the view's scale."""

UnitText = Annotated[str, Field(max_length=40), AfterValidator(lambda text: parse_unit(text).text)]
"""A unit as an author writes it, known to be one that `parse_unit` reads."""


def find_fields(
    value: object, kind: type[Any], path: KeyPath = ()
) -> Iterator[tuple[KeyPath, Any]]:
    """Every `kind` of thing within a model, with the path by which the author wrote it."""
    if isinstance(value, kind):
        yield path, value
    elif isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            yield from find_fields(getattr(value, name), kind, (*path, field.alias or name))
    elif isinstance(value, list | tuple):
        for index, item in enumerate(value):
            yield from find_fields(item, kind, (*path, index))
