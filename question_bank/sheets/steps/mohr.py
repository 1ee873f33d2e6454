"""A step in which Mohr's circle is drawn, with its labelled points."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from question_bank.figures.board import GRID, WIDTH, Board, Handle, Lettering, Scale, Stroke
from question_bank.figures.style import INK, PENS
from question_bank.maths.formulas import Formula
from question_bank.sheets.context import Context
from question_bank.sheets.fields import Written
from question_bank.sheets.steps.drawing import DrawingSpec, DrawingStep, Feature, given_formula

if TYPE_CHECKING:
    from question_bank.sheets.variants import Variant

_HALF = 140
_ORIGIN = complex(WIDTH - _HALF - 20, _HALF + 28)
_HANDLES = (
    Handle("centre", "Centre", "across", _ORIGIN, "C"),
    Handle("radius", "Radius", "radius", _ORIGIN, "R"),
    Handle("X", "X", "freely", _ORIGIN, "X"),
    Handle("Y", "Y", "freely", _ORIGIN, "Y"),
    Handle("sigma_1", "σ₁", "across", _ORIGIN, "σ₁"),
    Handle("sigma_2", "σ₂", "across", _ORIGIN, "σ₂"),
    Handle("tau_max", "τ max", "freely", _ORIGIN, "τ max"),
)


@dataclass(frozen=True, kw_only=True)
class MohrStep(DrawingStep):
    kind = "mohr"

    extent: Formula  # no point of the circle is farther than this from either axis

    @property
    def guide(self) -> str:
        return (
            "Choose a feature and press the board to place it, or type its values. X and Y stand "
            "for the x and y faces. Shear may be plotted either way up."
        )

    def control(self, variant: Variant) -> Board:
        scale = Scale.holding(float(self.extent(variant.values)) / self.unit.factor)
        pixels, unit = _HALF / scale.reach, self.unit.pretty
        strokes = []
        letters = [
            Lettering(f"τ ({unit})", _ORIGIN - (_HALF + 14) * 1j, colour=INK),
            Lettering(f"σ ({unit})", _ORIGIN + (_HALF + 30) * 1j, colour=INK),
        ]
        for value, text in scale.ticks:
            x, y = _ORIGIN + value * pixels, _ORIGIN - value * pixels * 1j
            pen = GRID if value else PENS["medium"]
            strokes += [
                Stroke([x - _HALF * 1j, x + _HALF * 1j], pen),
                Stroke([y - _HALF, y + _HALF], pen),
            ]
            letters += [
                Lettering(text, x + (_HALF + 12) * 1j),
                Lettering(text, y - _HALF - 5, "end"),
            ]
        return Board(
            title="Axes for Mohr's circle",
            height=2 * _HALF + 70,
            handles=self.handles,
            strokes=tuple(sorted(strokes, key=lambda stroke: stroke.pen != GRID)),
            letters=tuple(letters),
            unit=unit,
            scale=scale,
            pixels=pixels,
        )


class MohrSpec(DrawingSpec):
    """Mohr's circle for plane stress. Shear may be plotted either way up, if consistently."""

    sigma_x: Written
    sigma_y: Written
    tau_xy: Written
    unit: str = "MPa"
    scale: Written | None = None
    """The largest stress that the board must hold, from givens. Needed if a stress is a step."""
    centre: Written | None = None
    """The earlier step that finds the centre, so that the drawing follows through from it."""
    radius: Written | None = None
    """Likewise for the radius."""
    sigma_1: Written | None = None
    """Likewise for the major principal stress."""
    sigma_2: Written | None = None
    """Likewise for the minor principal stress."""

    def compile(self, context: Context) -> MohrStep:
        unit = context.at("unit").unit(self.unit)

        def stress(key: str, text: str) -> Formula:
            return context.at(key).formula(text, unit.dimension)

        sigma_x, sigma_y = stress("sigma_x", self.sigma_x), stress("sigma_y", self.sigma_y)
        tau = stress("tau_xy", self.tau_xy)
        x, y, t = f"({self.sigma_x})", f"({self.sigma_y})", f"({self.tau_xy})"
        c = self.centre or f"({x} + {y})/2"
        r = self.radius or f"sqrt((({x} - {y})/2)^2 + {t}^2)"
        centre, radius = stress("centre", c), stress("radius", r)
        major = stress("sigma_1", self.sigma_1 or f"({c}) + ({r})")
        minor = stress("sigma_2", self.sigma_2 or f"({c}) - ({r})")
        features = (
            Feature("centre", "the centre", (centre,)),
            Feature("radius", "the radius", (radius,), reversible=True),
            Feature("X", "the point X", (sigma_x, tau), mirrored=True),
            Feature("Y", "the point Y", (sigma_y, stress("tau_xy", f"-{t}")), mirrored=True),
            Feature("sigma_1", "the point σ₁", (major,)),
            Feature("sigma_2", "the point σ₂", (minor,)),
            Feature("tau_max", "the point τ max", (centre, radius), reversible=True),
        )
        extent = self.scale or f"max(abs{x}, abs{y}) + abs{t}"
        return MohrStep(
            **self._common(context, context),
            unit=unit,
            handles=_HANDLES,
            features=features,
            extent=given_formula(context.at("scale"), extent, unit.dimension),
        )


SPEC = MohrSpec
