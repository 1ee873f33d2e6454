"""A step answered in prose, and marked by the key ideas that it holds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from question_bank.sheets.context import Context
from question_bank.sheets.fields import Slug, Spec, Texts
from question_bank.sheets.steps.base import RubricPoint, Step, StepSpec

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

#: Between the words of a phrase, this says that their order matters.
IN_ORDER = "..."

_MAX_TERMS = 8
_MAX_PHRASE_LENGTH = 400
_Marks = Annotated[Decimal, Field(gt=0, le=1000, decimal_places=2)]


@dataclass(frozen=True)
class Idea:
    id: str
    text: str
    marks: Decimal
    group: str
    about: str
    phrases: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class WrittenStep(Step):
    kind = "written"
    max_length = 3000

    ideas: tuple[Idea, ...]
    groups: Mapping[str, Decimal]
    subjects: Mapping[str, str]
    about: str
    is_list: bool
    model: str

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()

    @property
    def guide(self) -> str:
        return "a list is enough" if self.is_list else "in your own words"

    @property
    def rubric(self) -> tuple[RubricPoint, ...]:
        return tuple(RubricPoint(idea.id, idea.text, idea.marks) for idea in self.ideas)

    def worth(self, idea_ids: Iterable[str]) -> Decimal:
        """What these ideas earn together, within the limits of their groups and of the step."""
        chosen, totals = set(idea_ids), dict[str, Decimal]()
        for idea in self.ideas:
            if idea.id in chosen:
                totals[idea.group] = totals.get(idea.group, Decimal(0)) + idea.marks
        capped = (min(total, self.groups.get(group, total)) for group, total in totals.items())
        return min(sum(capped, Decimal(0)), self.marks)

    def explanation(self, variant: Variant) -> str:
        return self.model


class IdeaSpec(Spec):
    """A key idea, and the ways in which a student may put it."""

    id: Slug
    idea: str
    """The idea in a plain sentence, which a student who missed it is shown."""
    marks: _Marks = Decimal(1)
    group: str = ""
    """One of the step's `groups`."""
    about: str = ""
    """One of the step's `subjects`. Said of another, the idea earns nothing."""
    phrases: Texts
    """Each is words that must occur near one another, with `a|b` for alternatives."""


class WrittenSpec(StepSpec):
    """Prose. It earns the marks of each key idea that it holds, up to the step's marks."""

    ideas: list[IdeaSpec] = Field(default_factory=list, max_length=40)
    """With none, it is an essay, and a person marks every answer."""
    groups: dict[str, _Marks] = Field(default_factory=dict)
    """The most that the ideas of each group can earn together."""
    subjects: dict[str, str] = Field(default_factory=dict, max_length=10)
    """Things that an answer might confuse, each with the words that name it, as `a|b`."""
    about: str = ""
    """In a comparison, the subject of every idea. The reverse, said of another, also earns it."""
    is_list: bool = Field(False, alias="list")
    """The question asks only for names or points, so bare words are an answer."""
    model: str = Field("", max_length=WrittenStep.max_length)
    """An answer that earns full marks. An essay may do without."""

    def compile(self, context: Context) -> WrittenStep:
        if self.ideas and not self.model:
            raise context.error("`model` is missing")
        for name, words in self.subjects.items():
            _check_phrase(words, context.at("subjects", name), most=1)
        _check_known(self.about, self.subjects, "subjects", context.at("about"))
        common = self._common(context, context)
        common["symbol"] = ""
        step = WrittenStep(
            **common,
            ideas=tuple(self._idea(i, context.at("ideas", i)) for i in range(len(self.ideas))),
            groups=self.groups,
            subjects=self.subjects,
            about=self.about,
            is_list=self.is_list,
            model=context.at("model").prose(self.model),
        )
        if step.ideas and (most := step.worth(idea.id for idea in step.ideas)) < step.marks:
            raise context.at("ideas").error(f"the ideas earn only {most} of {step.marks} marks")
        return step

    def _idea(self, index: int, here: Context) -> Idea:
        spec = self.ideas[index]
        if any(other.id == spec.id for other in self.ideas[:index]):
            raise here.error(f"two ideas have the id {spec.id}")
        if not spec.phrases:
            raise here.error(f"the idea {spec.id} needs at least one phrase")
        _check_known(spec.group, self.groups, "groups", here.at("group"))
        _check_known(spec.about, self.subjects, "subjects", here.at("about"))
        for position, phrase in enumerate(spec.phrases):
            _check_phrase(phrase, here.at("phrases", position), most=_MAX_TERMS)
        about = spec.about or self.about
        return Idea(spec.id, spec.idea, spec.marks, spec.group, about, tuple(spec.phrases))


def _check_known(name: str, known: Mapping[str, object], key: str, here: Context) -> None:
    if name and name not in known:
        raise here.error(f"“{name}” is not among the step's `{key}`")


def _check_phrase(phrase: str, here: Context, most: int) -> None:
    terms = phrase.replace(IN_ORDER, " ").split()
    if len(phrase) > _MAX_PHRASE_LENGTH:
        raise here.error(f"a phrase may have at most {_MAX_PHRASE_LENGTH} characters")
    if not 1 <= len(terms) <= most:
        raise here.error(f"“{phrase}” has {len(terms)} words; it may have from 1 to {most}")
    if not all(re.search(r"[^\W_]|[/+=]", word) for term in terms for word in term.split("|")):
        raise here.error(f"“{phrase}” has an empty alternative; write a|b, with no spaces")


SPEC = WrittenSpec
