"""The pens and colours that every figure shares."""

from typing import Literal, NamedTuple

INK = "#1c2733"
GREY = "#4d5a68"
ACCENT = "#b93a16"
BLUE = "#1d5c99"
PAPER = "#ffffff"

LineStyle = Literal["outline", "medium", "thin", "centre", "hidden", "load", "curve", "none"]
Fill = Literal["none", "white", "tint", "shade", "solid", "accent", "hatch", "back-hatch"]


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: str | None = None


PENS: dict[LineStyle, Pen] = {
    "outline": Pen(INK, 1.9),
    "medium": Pen(INK, 1.3),
    "thin": Pen(GREY, 0.9),
    "centre": Pen(GREY, 0.8, "14 3 2 3"),
    "hidden": Pen(GREY, 1.1, "5 3"),
    "load": Pen(ACCENT, 2.1),
    "curve": Pen(BLUE, 2.1),
    "none": Pen("none", 0),
}

FILLS: dict[Fill, str] = {
    "none": "none",
    "white": PAPER,
    "tint": "#e8eff6",
    "shade": "#bfcddb",
    "solid": INK,
    "accent": "#f8e0d6",
    "hatch": PAPER,
    "back-hatch": PAPER,
}
