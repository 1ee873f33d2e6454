"""Factors on the endurance limit of steel, and its notch sensitivity.

The surface, size and load factors were checked against an examination's data sheet, and Neuber's
constants against a public secondary source. The reliability factors follow from an endurance limit
with a standard deviation of 8 %. That figure, the specimen's limit and the constants of the
strength fraction are recalled.
"""

#: A polished specimen's endurance limit is this share of S_ut, up to the ceiling in MPa.
ENDURANCE_RATIO = 0.5
ENDURANCE_CEILING = 700

#: (a, b) in k_a = a S_ut^b, with S_ut in MPa.
SURFACE_FACTORS = {
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "cold-drawn": (4.51, -0.265),
    "hot-rolled": (57.7, -0.718),
    "as-forged": (272.0, -0.995),
}

#: (least d, greatest d, a, b) in k_b = a d^b, with d in millimetres.
SIZE_FACTORS = ((2.79, 51, 1.24, -0.107), (51, 254, 1.51, -0.157))

#: A round bar bent without rotating acts as a rotating one of this share of its diameter.
NOT_ROTATING = 0.37

LOAD_FACTORS = {"bending": 1.0, "axial": 0.85, "torsion": 0.59}

RELIABILITY_FACTORS = {
    0.5: 1.0, 0.9: 0.897, 0.95: 0.868, 0.99: 0.814, 0.999: 0.753, 0.9999: 0.702,
}  # fmt: skip

#: Neuber's √a in √inch, as a cubic in S_ut in ksi, lowest power first.
NEUBER_CONSTANTS = {
    "bending": (0.246, -3.08e-3, 1.51e-5, -2.67e-8),
    "axial": (0.246, -3.08e-3, 1.51e-5, -2.67e-8),
    "torsion": (0.190, -2.51e-3, 1.35e-5, -2.67e-8),
}

#: The true stress at fracture exceeds S_ut by about this many MPa.
FRACTURE_MARGIN = 345
GREATEST_STRENGTH_FRACTION = 0.9
