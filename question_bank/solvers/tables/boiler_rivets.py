"""Boiler rivets and their holes, after IS 1928.

The rivets were checked against public secondary sources; most of the holes are recalled.
"""

from question_bank.solvers.series import Series, Size

#: Hole diameter by rivet diameter, both in millimetres.
HOLES = {
    12: 13, 14: 15, 16: 17, 18: 19, 20: 21, 22: 23, 24: 25, 27: 28.5, 30: 31.5, 33: 34.5,
    36: 37.5, 39: 41, 42: 44, 48: 50,
}  # fmt: skip

RIVETS = Series("rivets", "standard rivet diameters", tuple(Size(d / 1000) for d in HOLES))
RIVET_HOLES = Series(
    "rivet-holes", "standard rivet holes", tuple(Size(d / 1000) for d in HOLES.values())
)
