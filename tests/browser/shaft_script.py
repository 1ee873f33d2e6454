"""A student's working for `shaft-overhung-pulley`, from the data on their page."""

import math
from functools import partial

TITLE = "Shaft with an overhung pulley"


def datum(page, label):
    row = page.locator(".data dl > div").filter(has=page.get_by_text(label, exact=True))
    return float(row.locator("dd").last.inner_text().split()[0])


def page_with_one_slip(page):
    """The same slip in free working, with the bending moment left unwritten."""
    given = partial(datum, page)
    P, N, mu = given("Power"), given("Speed"), given("Coefficient of friction")
    R, L, tau = (
        given("Diameter of the pulley") / 2,
        given("Overhang"),
        given("Allowable shear stress"),
    )
    K_m, K_t = (given(f"Shock and fatigue factor in {load}") for load in ("bending", "torsion"))
    T = 60e3 * P / (2 * math.pi * N)
    ratio = math.exp(mu * math.pi)
    T_2 = 1000 * T / R / (ratio - 1)
    W = T_2 * (ratio + 1)
    T_e = math.hypot(K_m * W * L / 1000, K_t * T)
    d = math.cbrt(16_000 * T_e / (math.pi * tau))
    return f"""Torque T = 60 × {1000 * P:g}/(2π × {N:g}) = {T:.4g} N-m
T1/T2 = e^({mu:g}π) = {ratio:.4g}
slack side T2 = {T:.4g}/({R / 1000:g} × {ratio - 1:.4g}) = {T_2:.1f} N
T1 = {ratio:.4g} × {T_2:.1f} = {T_2 * ratio:.1f} N
W = T1 + T2 = {W:.1f} N
Te = √(({K_m:g} × {W:.1f} × {L / 1000:g})² + ({K_t:g} × {T:.4g})²) = {T_e:.4g} N-m
d = (16 × {1000 * T_e:.0f}/(π × {tau:g}))^(1/3) = {d:.1f} mm"""


def open_blank_page(student):
    page = student.page
    page.goto("/courses/demo/problems/")
    page.get_by_role("listitem").filter(has_text=TITLE).get_by_text("or a blank page").click()
    page.locator(".editor.live").wait_for()
    return page.get_by_label("Write here")


def working_with_one_slip(page):
    """Answers in assorted units. The pulley's weight is forgotten, and the slip carried through."""
    given = partial(datum, page)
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
