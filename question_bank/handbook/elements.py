"""The sections on wire, bearings and gears."""

from question_bank.handbook.entries import Section, Status, Table, cells
from question_bank.solvers.tables import ball_bearings, gear_teeth, spring_wire, wire_gauges


def wire_gauge_section() -> Section:
    standard = Table(
        "Standard Wire Gauge",
        Status.CHECKED,
        "",
        ("SWG", "Diameter, mm"),
        [cells(gauge, f"{d:.3f}") for gauge, d in wire_gauges.SWG.items()],
    )
    washburn_moen = Table(
        "Washburn and Moen gauge",
        Status.CHECKED,
        "",
        ("Gauge", "Diameter, in", "Diameter, mm"),
        [
            cells(gauge, f"{d:.4f}", f"{d * 25.4:.3f}")
            for gauge, d in wire_gauges.WASHBURN_MOEN.items()
        ],
    )
    return Section("wire-gauges", "Wire gauges", [standard, washburn_moen])


def spring_wire_section() -> Section:
    wires = {
        f"{name.replace('-302', ' 302').capitalize()}, {wire.specification}": wire
        for name, wire in spring_wire.SPRING_WIRES.items()
    }
    strength = Table(
        "Tensile strength",
        Status.CHECKED,
        "$S_{ut} = A/d^m$ in MPa, with $d$ in millimetres.",
        ("Wire, ASTM", "$d$, mm", "$m$", "$A$"),
        [
            cells(name, f"{fit.least:g}–{fit.greatest:g}", f"{fit.m:.3f}", fit.A)
            for name, wire in wires.items()
            for fit in wire.fits
        ],
    )
    shear = Table(
        "Properties in shear",
        Status.CHECKED,
        "Where the modulus has a range, the thinnest wire is the stiffest.",
        ("Wire, ASTM", "$G$, GPa", "$S_{sy}/S_{ut}$"),
        [
            cells(
                name, "–".join(f"{G:.1f}" for G in sorted(set(wire.G))), f"{wire.yield_ratio:.2f}"
            )
            for name, wire in wires.items()
        ],
    )
    return Section("spring-wire", "Spring wire", [strength, shear])


def bearing_section() -> Section:
    ratings = Table(
        "02-series deep-groove ball bearings",
        Status.PARTLY_CHECKED,
        f"The dynamic rating $C_{{10}}$ is for {ball_bearings.RATING_LIFE:,} revolutions. It is "
        f"checked for bores of {', '.join(cells(*ball_bearings.CHECKED_BORES))} mm; the other "
        "ratings are recalled.",
        ("Bearing", "Bore, mm", "Outside, mm", "Width, mm", "$C_{10}$, kN", "$C_0$, kN"),
        [
            cells(name, row.bore, row.outside, row.width, row.C_10, row.C_0)
            for name, row in ball_bearings.SERIES_02.items()
        ],
    )
    weibull = Table(
        "Weibull distribution of life",
        Status.CHECKED,
        r"The reliability at $x$ rating lives is $R = \exp[-((x - x_0)/(\theta - x_0))^b]$.",
        ("Bearings", "$x_0$", r"$\theta$", "$b$"),
        [
            cells(
                "02-series",
                ball_bearings.WEIBULL_X0,
                ball_bearings.WEIBULL_THETA,
                ball_bearings.WEIBULL_B,
            )
        ],
    )
    return Section("bearings", "Ball bearings", [ratings, weibull])


def gear_section() -> Section:
    lewis = Table(
        "Lewis form factor",
        Status.CHECKED,
        "$y = a - b/z$ for $z$ teeth, on the circular pitch.",
        ("Teeth", "$a$", "$b$"),
        [
            cells(form.replace("-", "° ", 1).replace("-", " "), *constants)
            for form, constants in gear_teeth.LEWIS_FACTORS.items()
        ],
    )
    service = Table(
        "Service factors",
        Status.RECALLED,
        "Intermittent use counts as 3 hours a day.",
        ("Load", *(f"Up to {hours} h a day" for hours in gear_teeth.SERVICE_FACTORS["steady"])),
        [
            cells(load.replace("-", " ").capitalize(), *(f"{C:.2f}" for C in factors.values()))
            for load, factors in gear_teeth.SERVICE_FACTORS.items()
        ],
    )
    modules = Table(
        "Standard modules",
        Status.RECALLED,
        "",
        ("Choice", "Module, mm"),
        [
            cells("First", ", ".join(cells(*gear_teeth.FIRST_CHOICE_MODULES))),
            cells("Second", ", ".join(cells(*gear_teeth.SECOND_CHOICE_MODULES))),
        ],
    )
    return Section("gears", "Spur gears", [lewis, service, modules])
