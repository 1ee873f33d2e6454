"""Spring wire, of tensile strength S_ut = A / dᵐ. Checked against public secondary sources."""

from typing import NamedTuple


class StrengthFit(NamedTuple):
    least: float  # diameter, mm
    greatest: float  # diameter, mm
    m: float
    A: float  # MPa·mmᵐ


class SpringWire(NamedTuple):
    specification: str  # ASTM
    fits: tuple[StrengthFit, ...]  # by ascending diameter
    G: tuple[float, float]  # least and greatest, GPa; the thinnest wire is the stiffest
    yield_ratio: float  # S_sy / S_ut


SPRING_WIRES = {
    "music": SpringWire("A228", (StrengthFit(0.1, 6.5, 0.145, 2211),), (80.0, 82.7), 0.45),
    "oil-tempered": SpringWire("A229", (StrengthFit(0.5, 12.7, 0.187, 1855),), (77.2, 77.2), 0.5),
    "hard-drawn": SpringWire("A227", (StrengthFit(0.7, 12.7, 0.190, 1783),), (79.3, 79.3), 0.45),
    "chrome-vanadium": SpringWire(
        "A232", (StrengthFit(0.8, 11.1, 0.168, 2005),), (77.2, 77.2), 0.5
    ),
    "chrome-silicon": SpringWire("A401", (StrengthFit(1.6, 9.5, 0.108, 1974),), (77.2, 77.2), 0.5),
    "stainless-302": SpringWire(
        "A313",
        (
            StrengthFit(0.3, 2.5, 0.146, 1867),
            StrengthFit(2.5, 5, 0.263, 2065),
            StrengthFit(5, 10, 0.478, 2911),
        ),
        (69.0, 69.0),
        0.35,
    ),
}
