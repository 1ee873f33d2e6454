"""A step in which a bending moment diagram is drawn: an ordinate at each station of a beam."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from pydantic import Field

from question_bank.figures.board import GRID, WIDTH, Board, Handle, Lettering, Scale, Stroke
from question_bank.figures.style import INK, PENS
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

_HALF = 130
_LEFT, _RIGHT, _AXIS = 64, WIDTH - 20, _HALF + 30


@dataclass(frozen=True, kw_only=True)
class MomentsStep(DrawingStep):
    kind = "moments"

    places: tuple[Formula, ...]
    extent: Formula

    @property
    def guide(self) -> str:
        return (
            "Press or drag to set the moment at every station, or type it. Sagging may be "
            "plotted up or down."
        )

    def control(self, variant: Variant) -> Board:
        scale = Scale.holding(float(self.extent(variant.values)) / self.unit.factor)
        pixels = _HALF / scale.reach
        places = [float(place(variant.values)) for place in self.places]
        stretch = (_RIGHT - _LEFT) / (max(places) - min(places) or 1)
        handles = [
            handle._replace(anchor=complex(_LEFT + (place - min(places)) * stretch, _AXIS))
            for handle, place in zip(self.handles, places, strict=True)
        ]
        strokes, letters = [], [Lettering(f"M ({self.unit.pretty})", 8 + 12j, "start", INK)]
        for value, text in scale.ticks:
            y = (_AXIS - value * pixels) * 1j
            strokes.append(Stroke([_LEFT + y, _RIGHT + y], GRID if value else PENS["outline"]))
            letters.append(Lettering(text, _LEFT - 12 + y, "end"))
        for handle in handles:
            foot = handle.anchor + _HALF * 1j
            strokes.append(Stroke([handle.anchor - _HALF * 1j, foot], PENS["hidden"]))
            letters.append(Lettering(handle.id, foot + 16j, colour=INK))
        return Board(
            title="Axes for the bending moment along the beam",
            height=_AXIS + _HALF + 30,
            handles=tuple(sorted(handles, key=lambda handle: handle.anchor.real)),
            strokes=tuple(strokes),
            letters=tuple(letters),
            unit=self.unit.pretty,
            scale=scale,
            pixels=pixels,
        )


class StationSpec(Spec):
    """A place on the beam where the diagram may change its slope."""

    id: Identifier
    """Its letter in the question's figure."""
    at: Written
    """Its distance along the beam, from givens."""
    moment: Written
    """The moment there, in one convention for all stations. Name steps, to follow through."""


class MomentsSpec(DrawingSpec):
    """A bending moment diagram of straight lines. It may be drawn either way up."""

    stations: list[StationSpec] = Field(min_length=2, max_length=10)
    scale: Written
    """A moment, from givens, that no ordinate exceeds. The board rounds it up."""
    unit: str = "N*m"

    def compile(self, context: Context) -> MomentsStep:
        unit, length = context.at("unit").unit(self.unit), context.unit("m").dimension
        require_distinct(context.at("stations"), [station.id for station in self.stations])
        features, places = [], []
        for index, station in enumerate(self.stations):
            here = context.at("stations", index)
            moment = here.at("moment").formula(station.moment, unit.dimension)
            name = f"the moment at {station.id}"
            features.append(Feature(station.id, name, (moment,), mirrored=True))
            places.append(given_formula(here.at("at"), station.at, length))
        return MomentsStep(
            **self._common(context, context),
            unit=unit,
            handles=tuple(Handle(each.id, f"At {each.id}", "upright", 0) for each in features),
            features=tuple(features),
            places=tuple(places),
            extent=given_formula(context.at("scale"), self.scale, unit.dimension),
        )


SPEC = MomentsSpec
