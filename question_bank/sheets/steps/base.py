"""What every kind of step has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from pydantic import Field

from question_bank.figures import Drawing, Figure, FigureSpec
from question_bank.maths.evaluation import Values
from question_bank.maths.symbols import symbol_latex
from question_bank.sheets.context import Context
from question_bank.sheets.errors import Place
from question_bank.sheets.fields import Identifier, Spec, Texts

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant


class Line(NamedTuple):
    """A line of a worked solution."""

    latex: str
    text: str


class Offer(NamedTuple):
    """Something that a student may pick."""

    id: str
    html: str


class RubricPoint(NamedTuple):
    """Something for which a person who marks the step gives marks."""

    id: str
    text: str  # plain
    marks: Decimal


class Screen(NamedTuple):
    """Something that a fair variant must satisfy, and which variants of a batch do."""

    demand: str  # fits "no variant ..."
    passes: Any
    place: Place = ()


@dataclass(frozen=True, kw_only=True)
class Step(ABC):
    kind: ClassVar[str]
    #: The most characters that an answer may have.
    max_length: ClassVar[int] = 1000

    id: str
    title: str
    asked: bool  # otherwise it is working, shown only in the solution
    marks: Decimal
    symbol: str
    hints: tuple[str, ...]
    note: str
    diagram: Figure | None
    place: Place

    @property
    @abstractmethod
    def inputs(self) -> tuple[str, ...]:
        """The givens and earlier steps that the answer depends on."""

    @property
    @abstractmethod
    def guide(self) -> str:
        """A few words on what to enter, which give nothing away."""

    @property
    def rubric(self) -> tuple[RubricPoint, ...]:
        """What earns marks, where the step has parts. They may add up to more than its marks."""
        return ()

    def worth(self, point_ids: Iterable[str], /) -> Decimal:
        """What these points of the rubric earn together."""
        chosen = set(point_ids)
        return min(self.marks, sum((p.marks for p in self.rubric if p.id in chosen), Decimal(0)))

    def working(self, variant: Variant) -> list[Line]:
        """This step of the worked solution, as lines of maths."""
        return []

    def explanation(self, variant: Variant) -> str:
        """This step of the worked solution, as Markdown."""
        return ""

    def drawing(self, variant: Variant) -> Drawing | None:
        """This step of the worked solution, as a diagram."""
        return self.diagram.draw(variant.values, variant.quantities) if self.diagram else None

    def control(self, variant: Variant) -> object:
        """What the page needs to build this kind's input, such as its offers. Never a key."""
        return None

    def can_be_entered(self, entry: str) -> bool:
        """Whether this kind's input could have sent an entry. The site stores no other."""
        return True

    def screens(self, values: Values) -> Iterator[Screen]:
        """What makes a variant fair to this step, tried on a batch of variants."""
        return iter(())


class StepSpec(Spec, ABC):
    id: Identifier
    """The name by which later formulas and answers refer to it."""
    kind: str = "quantity"
    ask: str = ""
    """What the student is asked for."""
    show: str = ""
    """In place of `ask`: the title of working that only the solution shows. It has no marks."""
    marks: Decimal = Field(Decimal(1), ge=0, le=1000, decimal_places=2)
    symbol: str = ""
    """Its symbol in LaTeX, where its id does not spell it."""
    hints: Texts = Field(default_factory=list)
    """Help in practice, gentlest first."""
    note: str = ""
    """An explanation for the worked solution."""
    diagram: FigureSpec | None = None
    """A drawing for the worked solution."""

    @abstractmethod
    def compile(self, context: Context) -> Step:
        """Check the step against what comes before it."""

    def _common(self, before: Context, after: Context) -> dict[str, Any]:
        """The fields of `Step`. `after` also knows this step's value, if it has one."""
        if bool(self.ask) == bool(self.show):
            raise before.error(f"step {self.id} needs `ask` (or `show`, if it is only working)")
        if self.show and "marks" in self.model_fields_set:
            raise before.at("marks").error("a step that is only shown has no marks")
        return {
            "id": self.id,
            "title": before.at("ask" if self.ask else "show").prose(self.ask or self.show),
            "asked": bool(self.ask),
            "marks": self.marks if self.ask else Decimal(0),
            "symbol": self.symbol or symbol_latex(self.id),
            "hints": tuple(before.at("hints", i).prose(hint) for i, hint in enumerate(self.hints)),
            "note": after.at("note").prose(self.note, in_solution=True),
            "diagram": after.at("diagram").figure(self.diagram),
            "place": before.place,
        }
