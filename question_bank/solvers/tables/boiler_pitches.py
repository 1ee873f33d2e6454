"""The largest pitch at which a riveted boiler seam stays tight, C t + 41.28 mm.

Checked against public secondary sources: lap joints of 1 and 4 rivets a pitch, and double straps
of 3 and 5. Implied by worked examples: lap joints of 2 and 3, and double straps of 1 and 2. The
rest are recalled.
"""

#: The part of the pitch that does not depend on the plate, in millimetres.
PITCH_ALLOWANCE = 41.28

#: C by kind of joint, and then by the number of rivets in a pitch.
PITCH_CONSTANTS: dict[str, dict[float, float]] = {
    "lap": {1: 1.31, 2: 2.62, 3: 3.47, 4: 4.17},
    "single-strap": {1: 1.53, 2: 3.06, 3: 4.05},
    "double-strap": {1: 1.75, 2: 3.50, 3: 4.63, 4: 5.52, 5: 6.00},
}
