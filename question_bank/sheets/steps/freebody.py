"""A step in which the forces on a cut body are drawn, as arrows at some of the points offered."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, TypeAlias

from pydantic import Field

from question_bank.figures.board import (
    COMPASS,
    WIDTH,
    Board,
    Handle,
    Lettering,
    Stroke,
    direction_name,
)
from question_bank.figures.geometry import Box
from question_bank.figures.style import GREY, INK, PENS, Pen
from question_bank.maths.formulas import Formula
from question_bank.sheets.context import Context
from question_bank.sheets.fields import Identifier, Spec, Written
from question_bank.sheets.steps.drawing import (
    DrawingSpec,
    DrawingStep,
    Feature,
    given_formula,
    require_distinct,
)

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

_MARGIN = 50  # room for an arrow
_TALLEST = 240

_Point: TypeAlias = tuple[Formula, Formula]
_Path: TypeAlias = tuple[_Point, ...]
_WrittenPath: TypeAlias = Annotated[
    list[tuple[Written, Written]], Field(min_length=2, max_length=30)
]


@dataclass(frozen=True, kw_only=True)
class FreebodyStep(DrawingStep):
    kind = "freebody"

    body: tuple[_Path, ...]
    removed: tuple[_Path, ...]
    places: _Path
    slopes: tuple[Formula, ...]

    @property
    def guide(self) -> str:
        return (
            "Drag an arrow out from each point where a force acts on the solid part, or choose "
            "its direction. An arrow where no force acts costs marks."
        )

    def control(self, variant: Variant) -> Board:
        def located(path: _Path) -> list[complex]:
            return [complex(x(variant.values), -y(variant.values)) for x, y in path]

        body, removed = list(map(located, self.body)), list(map(located, self.removed))
        places = located(self.places)
        box = Box.around(point for path in (*body, *removed, places) for point in path)
        spans = ((WIDTH - 2 * _MARGIN, box.size.real), (_TALLEST, box.size.imag))
        pixels = min((room / span for room, span in spans if span), default=1)
        height = math.ceil(box.size.imag * pixels) + 2 * _MARGIN

        def shown(path: list[complex]) -> list[complex]:
            return [(point - box.centre) * pixels + complex(WIDTH, height) / 2 for point in path]

        handles = tuple(
            handle._replace(anchor=at)
            for handle, at in zip(self.handles, shown(places), strict=True)
        )
        # Every point offers the same directions, so that they say nothing about any one.
        slopes = [-cmath.phase(b - a) for path in body for a, b in pairwise(path)]
        slopes += [float(slope(variant.values)) for slope in self.slopes]
        angles = {
            round((math.degrees(s) + turn) % 360, 1) % 360 for s in slopes for turn in (0, 180)
        }
        lines = [line for path in (*body, *removed) for line in pairwise(shown(path))]
        return Board(
            title="The body, cut free, with the points at which forces might act",
            height=height,
            handles=handles,
            strokes=(
                *(Stroke(shown(path), Pen("#aab4bf", 1.1, "4 4")) for path in removed),
                *(Stroke(shown(path), PENS["outline"]) for path in body),
                *(Stroke([each.anchor, each.anchor], Pen(GREY, 7)) for each in handles),
            ),
            letters=tuple(_name(each, lines) for each in handles),
            directions=tuple(
                (angle, direction_name(angle)) for angle in sorted(angles | {*COMPASS.values()})
            ),
        )


def _name(handle: Handle, lines: list[tuple[complex, complex]]) -> Lettering:
    """A point's name, at the corner of it that the fewest lines cross."""
    half = complex(4.5 * len(handle.id), 6)

    def crossings(centre: complex) -> int:
        box = Box.around([centre - half, centre + half])
        return sum(box.is_crossed_by(*line) for line in lines)

    corners = (complex(x * (half.real + 5), y * 13) for y in (-1, 1) for x in (-1, 1))
    at = min((handle.anchor + corner for corner in corners), key=crossings)
    return Lettering(handle.id, at, colour=INK)


class BodyPointSpec(Spec):
    """A point at which the student may draw one arrow. With no `force` or `member`, none acts."""

    id: Identifier
    """Its name on the board."""
    label: str = ""
    """Its name beside the board, such as "Cut in AB"."""
    at: tuple[Written, Written]
    force: Written | None = None
    """The direction of a force whose sense is known: up, down, left, right or an angle."""
    member: Written | None = None
    """The direction of a force that may be drawn in either sense, as in a cut member."""


class FreebodySpec(DrawingSpec):
    """A free-body diagram. Coordinates are lengths, from givens."""

    body: list[_WrittenPath] = Field(min_length=1, max_length=30)
    """The lines of the body, each a list of points."""
    removed: list[_WrittenPath] = Field(default_factory=list, max_length=30)
    """The lines of what has been cut away, which are shown dashed."""
    points: list[BodyPointSpec] = Field(min_length=2, max_length=16)

    def compile(self, context: Context) -> FreebodyStep:
        degree, length = context.unit("deg"), context.unit("m").dimension

        def point(here: Context, at: tuple[str, str]) -> _Point:
            return given_formula(here, at[0], length), given_formula(here, at[1], length)

        def paths(key: str, written: list[_WrittenPath]) -> tuple[_Path, ...]:
            return tuple(
                tuple(point(context.at(key, i, j), at) for j, at in enumerate(path))
                for i, path in enumerate(written)
            )

        require_distinct(context.at("points"), [each.id for each in self.points])
        features, places, slopes = [], [], []
        for index, each in enumerate(self.points):
            here = context.at("points", index)
            places.append(point(here.at("at"), each.at))
            if each.force and each.member:
                raise here.error("a point has either `force` or `member`, not both")
            if text := each.force or each.member:
                here = here.at("force" if each.force else "member")
                text = f"{COMPASS[text]} deg" if text in COMPASS else text
                direction = here.formula(text, degree.dimension)
                if set(direction.names) <= context.givens:
                    slopes.append(direction)
                name = f"the force {'at' if each.force else 'in'} {each.id}"
                features.append(Feature(each.id, name, (direction,), reversible=not each.force))
        if not 0 < len(features) < len(self.points):
            raise context.at("points").error("some points must have a force, and some none")
        return FreebodyStep(
            **self._common(context, context),
            unit=degree,
            handles=tuple(Handle(p.id, p.label or p.id, "turning", 0) for p in self.points),
            features=tuple(features),
            body=paths("body", self.body),
            removed=paths("removed", self.removed),
            places=tuple(places),
            slopes=tuple(slopes),
        )


SPEC = FreebodySpec
