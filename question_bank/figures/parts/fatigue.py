"""The diagrams of fatigue: alternating against mean stress, and strength against life."""

import math
from typing import Literal

from pydantic import Field

from question_bank.figures.canvas import Canvas
from question_bank.figures.errors import FigureError
from question_bank.figures.fields import Label, UnitText, Value
from question_bank.figures.geometry import UP, unit
from question_bank.figures.part import DimensionOf, Frame, Part
from question_bank.figures.plotting import Axes, Axis
from question_bank.figures.style import ACCENT
from question_bank.figures.text import Text
from question_bank.maths.dimensions import STRESS
from question_bank.maths.quantities import pretty_number
from question_bank.maths.units import parse_unit

_Criterion = Literal["soderberg", "goodman", "gerber"]
_UP_RIGHT = unit(1 + 1j)


class _StressDiagram(Part):
    unit: UnitText = "MPa"

    def _check_stresses(self, dimension_of: DimensionOf, *keys: str) -> None:
        if parse_unit(self.unit).dimension != STRESS:
            raise FigureError(f"{self.unit} is not a unit of stress", ("unit",))
        for key in keys:
            value = getattr(self, key)
            if value is not None and (found := dimension_of(value)) and found != STRESS:
                raise FigureError(f"{value} is {found.name}, not a stress", (key,))

    def _reading(self, symbol: str, stress: float) -> Text:
        figures = pretty_number(stress / parse_unit(self.unit).factor, 4)
        return Text.symbol(symbol) + Text.words(f" = {figures}")


class FatigueDiagram(_StressDiagram):
    """Failure lines, with the working point on its load line.

    The region that is safe by the first of the `criteria` is tinted.
    """

    part: Literal["fatigue-diagram"]
    criteria: list[_Criterion] = Field(min_length=1, max_length=3)
    mean: Value
    alternating: Value
    endurance: Value
    ultimate: Value | None = None
    yield_strength: Value | None = None
    shear: bool = False
    label: Label | None = None

    def check(self, dimension_of: DimensionOf) -> None:
        strengths = ("endurance", "ultimate", "yield_strength")
        self._check_stresses(dimension_of, "mean", "alternating", *strengths)
        for criterion in self.criteria:
            self._intercept(criterion)

    def _intercept(self, criterion: _Criterion) -> tuple[str, Value]:
        """The symbol and strength at which a line meets the axis of mean stress."""
        if criterion == "soderberg":
            key, symbol = "yield_strength", "S_ys" if self.shear else "S_y"
        else:
            key, symbol = "ultimate", "S_us" if self.shear else "S_ut"
        if (strength := getattr(self, key)) is None:
            raise FigureError(f"{criterion.title()}'s line needs {key}", ("criteria",))
        return symbol, strength

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        S_e = frame.value(self.endurance)
        working = complex(frame.value(self.mean), frame.value(self.alternating))
        lines, intercepts = {}, {}
        for criterion in self.criteria:
            symbol, strength = self._intercept(criterion)
            intercepts[symbol] = S = frame.value(strength)
            power = 2 if criterion == "gerber" else 1
            lines[criterion] = [
                complex(S * i / 32, S_e * (1 - (i / 32) ** power)) for i in range(33)
            ]
        stress, shown_in = "tau" if self.shear else "sigma", parse_unit(self.unit)
        x, y = (Axis(Text.symbol(f"{stress}_{part}"), shown_in) for part in "ma")
        covering = [1.15 * working, 1.15j * S_e, *intercepts.values()]
        axes = Axes(canvas, x, y, covering, (270, 190))
        axes.area([0j, *lines[self.criteria[0]]])
        axes.draw()
        axes.curve([0j, working], "hidden")
        axes.point(working, frame.text(self.label), UP, ACCENT)
        axes.point(1j * S_e, self._reading("S_es" if self.shear else "S_e", S_e), _UP_RIGHT)
        for symbol, S in intercepts.items():
            axes.point(S, self._reading(symbol, S), _UP_RIGHT)
        for criterion, line in lines.items():
            style: Literal["curve", "thin"] = "curve" if criterion == self.criteria[0] else "thin"
            axes.curve(line, style, Text.words(criterion.title()))


class SNDiagram(_StressDiagram):
    """The S-N line from 10³ to 10⁶ cycles on logarithmic axes, and the life at a `stress`."""

    part: Literal["s-n-diagram"]
    strength: Value
    endurance: Value
    stress: Value | None = None
    label: Label | None = None

    def check(self, dimension_of: DimensionOf) -> None:
        self._check_stresses(dimension_of, "strength", "endurance", "stress")

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        S_1000, S_e = frame.value(self.strength), frame.value(self.endurance)
        if not 0 < S_e < S_1000:
            raise FigureError("the endurance limit must lie between zero and the strength")
        line = [complex(1e3, S_1000), complex(1e6, S_e), complex(1e7, S_e)]
        marked = []
        if self.stress is not None and (stress := frame.value(self.stress)) > S_e:
            decades = 3 * math.log(S_1000 / stress) / math.log(S_1000 / S_e)
            marked.append(complex(10 ** (3 + decades), stress))
        x = Axis(Text.symbol("N"), parse_unit(""), logarithmic=True)
        y = Axis(Text.symbol("S_f"), parse_unit(self.unit), logarithmic=True)
        axes = Axes(canvas, x, y, line + marked, (280, 190))
        axes.draw()
        axes.curve(line)
        for point in marked:
            axes.curve([complex(min(1e3, point.real), point.imag), point], "hidden")
            axes.point(point, frame.text(self.label), _UP_RIGHT, ACCENT)
        axes.point(line[0], Text.symbol("f") + self._reading("S_ut", S_1000), _UP_RIGHT)
        axes.point(line[1], self._reading("S_e", S_e), -UP)
