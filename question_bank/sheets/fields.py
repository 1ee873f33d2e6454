"""The building blocks of the question format's models."""

from typing import Annotated, Any, TypeAlias

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints


class Spec(BaseModel):
    """A part of a question file, as written. A misspelt key is an error, never ignored."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, use_attribute_docstrings=True
    )


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Slug: TypeAlias = Annotated[
    str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9_-]*$", max_length=80)
]
Identifier: TypeAlias = Annotated[
    str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=40)
]
#: A formula, or a value such as "40 kN". A bare number needs no quotes.
Written: TypeAlias = Annotated[
    str, BeforeValidator(lambda value: value, json_schema_input_type=str | float)
]
#: A list of texts, where one alone needs no brackets.
Texts: TypeAlias = Annotated[
    list[str],
    Field(max_length=50),
    BeforeValidator(_listed, json_schema_input_type=list[str] | str),
]
