"""The geometry of the plots, which `insight/plot.html` draws as SVG.

Positions are percentages of the plot, so it fills any width while its lettering keeps its size.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mdexam.insight.item_statistics import Distribution
from mdexam.insight.questions import QuestionFigures
from mdexam.insight.slips import Slips
from question_bank.figures.plotting import nice_ticks

_MOST_TICKS = 12
_LABEL_ROOM = (11, 7)  # across and down, at a phone's width


class Tick(NamedTuple):
    at: float
    text: str


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    style: str
    title: str


class Dot(NamedTuple):
    x: float
    y: float
    label: str
    title: str


@dataclass(frozen=True)
class Plot:
    #: What it shows, for a reader who cannot see it.
    description: str
    x_title: str
    y_title: str
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    bars: list[Bar] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    #: The style and meaning of each kind of bar, where there are several.
    key: Sequence[tuple[str, str]] = ()


def score_bands(scores: Distribution) -> list[tuple[str, int]]:
    """The histogram's numbers."""
    return [
        (f"{10 * band} to {'' if band == 9 else 'under '}{10 * band + 10} %", count)
        for band, count in enumerate(scores.tenths)
    ]


def histogram(scores: Distribution) -> Plot:
    bands = score_bands(scores)
    commonest, most = max(bands, key=lambda band: band[1])
    top, y_ticks = _count_axis(most)
    bars = [
        Bar(10 * at + 0.4, 100 - 100 * n / top, 9.2, 100 * n / top, "solid", f"{band}: {n}")
        for at, (band, n) in enumerate(bands)
        if n
    ]
    description = f"Histogram of scores. The fullest band is {commonest}, with {most}."
    return Plot(description, "Score (%)", "Students", _percent_ticks(), y_ticks, bars)


def fall_off(slips: Slips) -> Plot:
    """A column a step: those still without a slip, and on top those whose first slip it is."""
    key = (("solid", "No slip yet"), ("wrong", "First slip: wrong"), ("blank", "First slip: blank"))
    top, y_ticks = _count_axis(slips.scripts)
    pitch = 100 / len(slips.steps)
    width = min(0.8 * pitch, 14)
    bars = []
    for step in slips.steps:
        x, y = (step.number - 0.5) * pitch - width / 2, 100.0
        counts = (step.clean, step.first_wrong, step.first_blank)
        for (style, meaning), n in zip(key, counts, strict=True):
            if height := 100 * n / top:
                y -= height
                bars.append(Bar(x, y, width, height, style, f"{step.title}. {meaning}: {n}"))
    labelled = slips.steps[:: math.ceil(len(slips.steps) / _MOST_TICKS)]
    x_ticks = [Tick((step.number - 0.5) * pitch, str(step.number)) for step in labelled]
    description = f"Scripts by step. {slips.steps[-1].clean} of {slips.scripts} have no slip."
    return Plot(description, "Step", "Scripts", x_ticks, y_ticks, bars, key=key)


def question_map(questions: Sequence[QuestionFigures]) -> Plot | None:
    """Discrimination against facility. A label that would cover another is left off."""
    points = [
        (each, each.facility, each.discrimination)
        for each in questions
        if each.facility is not None and each.discrimination is not None
    ]
    if not points:
        return None
    low = min(0, math.floor(2 * min(r for _, _, r in points)) / 2)
    places = [(100 * share, 100 * (1 - r) / (1 - low)) for _, share, r in points]
    dots: list[Dot] = []
    for (question, share, r), (x, y) in zip(points, places, strict=True):
        is_crowded = any(
            abs(x - dot.x) < _LABEL_ROOM[0] and abs(y - dot.y) < _LABEL_ROOM[1]
            for dot in dots
            if dot.label
        )
        title = f"{question.label} {question.title}: facility {share:.0%}, discrimination {r:.2f}"
        dots.append(Dot(x, y, "" if is_crowded else question.label, title))
    y_ticks = [Tick(100 * (1 - r) / (1 - low), f"{r:.1f}") for r in nice_ticks(low, 1, 5)]
    description = f"Discrimination against facility, for {len(dots)} questions."
    return Plot(description, "Facility (%)", "Discrimination", _percent_ticks(), y_ticks, dots=dots)


def _percent_ticks() -> list[Tick]:
    return [Tick(at, str(at)) for at in range(0, 101, 20)]


def _count_axis(most: int) -> tuple[int, list[Tick]]:
    top = max(most, 1)
    counts = [count for count in nice_ticks(0, top, 5) if count % 1 == 0]
    return top, [Tick(100 - 100 * count / top, f"{count:.0f}") for count in counts]
