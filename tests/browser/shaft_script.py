"""A student's working for `shaft-overhung-pulley`, from the data on their page."""

import math

TITLE = "Shaft with an overhung pulley"


def working_with_one_slip(page):
    """Answers in assorted units. The pulley's weight is forgotten, and the slip carried through."""

    def given(label):
        row = page.locator(".data dl > div").filter(has=page.get_by_text(label, exact=True))
        return float(row.locator("dd").last.inner_text().split()[0])

    T = 60e6 * given("Power") / (2 * math.pi * given("Speed"))
    ratio = math.exp(given("Coefficient of friction") * math.pi)
    T_2 = 2 * T / given("Diameter of the pulley") / (ratio - 1)
    W = T_2 * (ratio + 1)
    M = W * given("Overhang")
    T_e = math.hypot(
        given("Shock and fatigue factor in bending") * M,
        given("Shock and fatigue factor in torsion") * T,
    )
    d = math.cbrt(16 * T_e / (math.pi * given("Allowable shear stress")))
    return {
        "T": f"{T / 1000:.4g} N-m",
        "ratio": f"{ratio:.4g}",
        "T_2": f"{T_2:.1f} N",
        "T_1": f"{T_2 * ratio / 1000:.4g} kN",
        "W": f"{W:.1f} N",
        "M": f"{M / 1000:.4g} Nm",
        "T_e": f"{T_e / 1e6:.4g}e6 N mm",
        "d": f"{d:.1f} mm",
    }
