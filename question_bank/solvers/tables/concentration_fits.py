"""Curve fits to Peterson's charts of stress concentration, as given by Roark and by Pilkey.

The hole and the shoulder in tension were checked against public secondary sources. So were the
digits for the shoulder in bending and torsion, whose minus signs are recalled.
"""

#: K_t on the net section of a plate in tension, as a cubic in d/w, lowest power first.
PLATE_WITH_HOLE = (3.0, -3.13, 3.66, -1.53)

_Cubic = tuple[tuple[float, float, float], ...]

#: For a shoulder of height h, K_t is a cubic in 2h/D whose coefficients are each
#: a + b √(h/r) + c h/r. A loading has one such cubic for each range of h/r.
SHOULDER_FILLET: dict[str, dict[tuple[float, float], _Cubic]] = {
    "axial": {
        (0.1, 2): (
            (0.926, 1.157, -0.099),
            (0.012, -3.036, 0.961),
            (-0.302, 3.977, -1.744),
            (0.365, -2.098, 0.878),
        ),
        (2, 20): (
            (1.200, 0.860, -0.022),
            (-1.805, -0.346, -0.038),
            (2.198, -0.486, 0.165),
            (-0.593, -0.028, -0.106),
        ),
    },
    "bending": {
        (0.1, 2): (
            (0.947, 1.206, -0.131),
            (0.022, -3.405, 0.915),
            (0.869, 1.777, -0.555),
            (-0.810, 0.422, -0.260),
        ),
        (2, 20): (
            (1.232, 0.832, -0.008),
            (-3.813, 0.968, -0.260),
            (7.423, -4.868, 0.869),
            (-3.839, 3.070, -0.600),
        ),
    },
    "torsion": {
        (0.25, 4): (
            (0.905, 0.783, -0.075),
            (-0.437, -1.969, 0.553),
            (1.557, 1.073, -0.578),
            (-1.061, 0.171, 0.086),
        ),
    },
}
