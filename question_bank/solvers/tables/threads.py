"""ISO metric coarse threads.

The pitches were checked against public secondary sources, except those of M45, M52 and M60,
which are recalled. The other columns follow from the basic profile.
"""

import re

from question_bank.maths.functions import pi
from question_bank.solvers.core import solver
from question_bank.solvers.lookup import first_at_least, look_up
from question_bank.solvers.measures import Area, Length, Positive
from question_bank.solvers.series import Series, Size

#: Pitch by nominal diameter, both in millimetres.
PITCHES = {
    3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 7: 1, 8: 1.25, 9: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2,
    18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5, 45: 4.5,
    48: 5, 52: 5, 56: 5.5, 60: 5.5, 64: 6,
}  # fmt: skip

METRIC_THREADS = Series(
    "metric-threads",
    "ISO metric coarse threads",
    tuple(Size(d / 1000, f"M{d}", rare=d in (7, 9)) for d in PITCHES),
    re.compile(r"\bM[ -]?(\d{1,3}(?:\.\d)?)(?: ?[x×*] ?\d+(?:[.,]\d+)?)?", re.IGNORECASE),
    "M{}",
    named_by_size=True,
)

_PITCH_BY_DIAMETER = {d / 1000: p / 1000 for d, p in PITCHES.items()}


@solver
def pitch(d: Positive[Length]) -> Length:
    """The coarse pitch of the thread of nominal diameter d, from M3 to M64.

    >>> pitch(0.024)
    0.003
    """
    return look_up(_PITCH_BY_DIAMETER, d, "that is not an ISO metric coarse thread")


@solver
def pitch_diameter(d: Positive[Length]) -> Length:
    """d₂ = d − 0.649519 p, for a coarse thread of nominal diameter d.

    >>> round(pitch_diameter(0.024), 6)
    0.022051
    """
    return d - 0.649519 * pitch(d)


@solver
def core_diameter(d: Positive[Length]) -> Length:
    """d₃ = d − 1.226869 p, for a coarse thread of nominal diameter d.

    >>> round(core_diameter(0.024), 6)
    0.020319
    """
    return d - 1.226869 * pitch(d)


@solver
def stress_area(d: Positive[Length]) -> Area:
    """Aₛ = (π/4) ((d₂ + d₃)/2)², for a coarse thread of nominal diameter d.

    >>> round(stress_area(0.024) * 1e6, 1)
    352.5
    """
    return pi / 4 * ((pitch_diameter(d) + core_diameter(d)) / 2) ** 2


_DIAMETER_BY_CORE = {core_diameter(d): d for d in _PITCH_BY_DIAMETER}


@solver
def size_for_core(d_c: Positive[Length]) -> Length:
    """The nominal diameter of the smallest coarse thread whose core is at least d_c.

    >>> size_for_core(0.0196)
    0.024
    """
    return first_at_least(_DIAMETER_BY_CORE, d_c, "no thread up to M64 has so large a core")
