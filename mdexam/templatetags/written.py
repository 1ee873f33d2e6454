"""Lays a written answer out with the words that earned its marks."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from django import template

register = template.Library()


class Stretch(NamedTuple):
    text: str
    number: int = 0  # of the idea that it earned, counting from 1


@register.filter
def stretches(text: str, detail: Mapping[str, Any] | None) -> list[Stretch]:
    """The whole answer, cut where the words of an idea begin and end."""
    earned = enumerate((detail or {}).get("earned", ()), start=1)
    spans = sorted((start, end, number) for number, idea in earned for start, end in idea["spans"])
    parts, done = [], 0
    for start, end, number in spans:
        if end > done:
            parts += [Stretch(text[done:start]), Stretch(text[max(start, done) : end], number)]
            done = end
    return [part for part in (*parts, Stretch(text[done:])) if part.text]
