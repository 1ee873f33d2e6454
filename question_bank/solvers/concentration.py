"""Elastic stress concentration factors, from curve fits to the published charts."""

from question_bank.maths.functions import sqrt, where
from question_bank.solvers.core import require, solver
from question_bank.solvers.lookup import named_row
from question_bank.solvers.measures import Length, Positive, Ratio
from question_bank.solvers.tables.concentration_fits import PLATE_WITH_HOLE, SHOULDER_FILLET


@solver
def plate_with_hole(w: Positive[Length], d: Positive[Length]) -> Ratio:
    """K_t, a cubic in d/w, for a plate of width w in tension with a central hole d < w.

    It multiplies the stress on the net section, F / ((w − d) t).

    >>> round(plate_with_hole(0.06, 0.012), 2)
    2.51
    """
    require(d < w, "the hole must be narrower than the plate")
    c_0, c_1, c_2, c_3 = PLATE_WITH_HOLE
    x = d / w
    return c_0 + c_1 * x + c_2 * x**2 + c_3 * x**3


@solver
def stepped_shaft(
    D: Positive[Length], d: Positive[Length], r: Positive[Length], loading: str
) -> Ratio:
    """K_t at a fillet of radius r between diameters D and d, on the nominal stress in d.

    It is a cubic in 2h/D, where h = (D − d)/2. The loading is "axial" or "bending", for h/r from
    0.1 to 20, or "torsion", for h/r from 0.25 to 4.

    >>> round(stepped_shaft(0.045, 0.03, 0.003, "bending"), 2)
    1.74
    """
    fits = named_row(SHOULDER_FILLET, loading, "loading")
    require(d < D, "the shoulder must be larger than the shaft")
    sharpness, step = (D - d) / (2 * r), (D - d) / D
    least, most = min(fits)[0], max(fits)[1]
    require(
        (sharpness >= least * (1 - 1e-9)) & (sharpness <= most * (1 + 1e-9)),
        f"the fit needs a shoulder from {least:g} to {most:g} times as high as the fillet's radius",
    )
    factors = {
        start: sum(
            (a + b * sqrt(sharpness) + c * sharpness) * step**power
            for power, (a, b, c) in enumerate(cubic)
        )
        for (start, _), cubic in fits.items()
    }
    K_t = factors.pop(least)
    for start, factor in factors.items():
        K_t = where(sharpness > start, factor, K_t)
    return K_t
