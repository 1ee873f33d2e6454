"""The sections on the endurance limit, stress concentration and notch sensitivity."""

from functools import partial

from question_bank.figures.text import Text
from question_bank.handbook.charts import Scale, draw_chart
from question_bank.handbook.entries import Chart, Section, Status, Table, cells
from question_bank.solvers import concentration, fatigue
from question_bank.solvers.tables import fatigue_factors as factors


def endurance_section() -> Section:
    surface = Table(
        "Surface factor",
        Status.PARTLY_CHECKED,
        f"$S_e = k_a k_b k_c k_e S'_e$, where a steel specimen has $S'_e = "
        f"{factors.ENDURANCE_RATIO} S_{{ut}}$, up to {factors.ENDURANCE_CEILING} MPa. "
        "$k_a = a S_{ut}^b$, with $S_{ut}$ in MPa. The cap on $S'_e$ is recalled.",
        ("Finish", "$a$", "$b$"),
        [cells(finish.capitalize(), *fit) for finish, fit in factors.SURFACE_FACTORS.items()],
    )
    size = Table(
        "Size factor",
        Status.CHECKED,
        "$k_b = a d^b$ in bending or torsion, and 1 under an axial load. For a round bar that is "
        f"bent without rotating, use ${factors.NOT_ROTATING} d$.",
        ("$d$, mm", "$a$", "$b$"),
        [cells(f"{least:g}–{most:g}", a, b) for least, most, a, b in factors.SIZE_FACTORS],
    )
    load = Table(
        "Load factor",
        Status.CHECKED,
        "",
        ("Loading", "$k_c$"),
        [cells(name.capitalize(), f"{k:.2f}") for name, k in factors.LOAD_FACTORS.items()],
    )
    reliability = Table(
        "Reliability factor",
        Status.RECALLED,
        "For an endurance limit with a standard deviation of 8 %.",
        ("Reliability, %", "$k_e$"),
        [cells(100 * R, f"{k:.3f}") for R, k in factors.RELIABILITY_FACTORS.items()],
    )
    fraction = Chart(
        "Fatigue strength fraction",
        Status.RECALLED,
        "The S-N line runs from $f S_{ut}$ at $10^3$ cycles to $S_e$ at $10^6$.",
        draw_chart(
            "The fraction f falls from 0.9 as the ultimate strength rises.",
            Scale(Text.symbol("S_ut") + Text.words(" (MPa)"), 400, 1400, 200),
            Scale(Text.symbol("f"), 0.76, 0.92, 0.02),
            {"": lambda S_ut: fatigue.strength_fraction(S_ut * 1e6)},
        ),
    )
    return Section("fatigue", "Fatigue strength", [surface, size, load, reliability, fraction])


def concentration_section() -> Section:
    plate = Chart(
        "Plate with a central hole, in tension",
        Status.CHECKED,
        "For a width $w$, thickness $t$ and hole $d$, the nominal stress is $F/((w - d) t)$.",
        draw_chart(
            "The factor falls from 3 towards 2 as the hole takes more of the width.",
            Scale(_ratio("d", "w"), 0, 0.7, 0.1),
            Scale(Text.symbol("K_t"), 2, 3, 0.1),
            {"": partial(concentration.plate_with_hole, 1)},
        ),
    )
    shoulders = [
        _shoulder("tension", "axial", Status.CHECKED, r"4F/(\pi d^2)", 1.05, 1.1, 1.2, 1.5, 2),
        _shoulder("bending", "bending", Status.PARTLY_CHECKED, r"32M/(\pi d^3)", 1.05, 1.1, 1.5, 3),
        _shoulder("torsion", "torsion", Status.PARTLY_CHECKED, r"16T/(\pi d^3)", 1.1, 1.2, 1.5),
    ]
    return Section("stress-concentration", "Stress concentration", [plate, *shoulders])


def _shoulder(name: str, loading: str, status: Status, nominal: str, *ratios: float) -> Chart:
    return Chart(
        f"Stepped shaft in {name}",
        status,
        f"A fillet of radius $r$ joins diameters $D$ and $d$. The nominal stress is ${nominal}$.",
        draw_chart(
            f"In {name}, the factor falls as the fillet grows and rises with the step.",
            Scale(_ratio("r", "d"), 0, 0.2, 0.04),
            Scale(Text.symbol("K_t"), 1, 2.2 if loading == "torsion" else 3, 0.2),
            {f"{D:g}": partial(concentration.stepped_shaft, D, 1, loading=loading) for D in ratios},
            key="D/d",
        ),
    )


def notch_section() -> Section:
    charts = [
        _sensitivity("Steel in bending or tension", "bending", (400, 600, 800, 1000, 1400)),
        _sensitivity("Steel in torsion", "torsion", (400, 600, 900, 1400)),
    ]
    return Section("notch-sensitivity", "Notch sensitivity", charts)


def _sensitivity(title: str, loading: str, strengths: tuple[int, ...]) -> Chart:
    def q(S_ut: float, r: float) -> float:
        return fatigue.notch_sensitivity(S_ut * 1e6, r / 1000, loading)

    return Chart(
        title,
        Status.CHECKED,
        "$K_f = 1 + q (K_t - 1)$, by Neuber's equation. A hole's notch radius is its own radius.",
        draw_chart(
            f"{title}: the sensitivity rises towards 1 with the notch radius and the strength.",
            Scale(Text.words("notch radius (mm)"), 0, 10, 2),
            Scale(Text.symbol("q"), 0.5, 1, 0.1),
            {f"{S_ut}": partial(q, S_ut) for S_ut in strengths},
            key="ultimate strength (MPa)",
        ),
    )


def _ratio(top: str, bottom: str) -> Text:
    return Text.symbol(top) + Text.words("/") + Text.symbol(bottom)
