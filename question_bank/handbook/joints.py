"""The sections on threads, rivets and welds."""

from question_bank.handbook.entries import Section, Status, Table, cells
from question_bank.maths.functions import pi
from question_bank.solvers.tables import boiler_pitches, boiler_rivets, threads, weld_fatigue


def thread_section() -> Section:
    table = Table(
        "ISO metric coarse threads",
        Status.PARTLY_CHECKED,
        "$d_2$ is the pitch diameter, $d_3$ the core diameter, $A_c$ the core area and $A_s$ the "
        "tensile stress area. The pitches of M45, M52 and M60 are recalled.",
        ("Size", "Pitch, mm", "$d_2$, mm", "$d_3$, mm", "$A_c$, mm²", "$A_s$, mm²"),
        [_thread_row(size.name, size.value) for size in threads.METRIC_THREADS.sizes],
    )
    return Section("threads", "Screw threads", [table])


def _thread_row(name: str, d: float) -> tuple[str, ...]:
    core = threads.core_diameter(d)
    diameters = (f"{each * 1e3:.3f}" for each in (threads.pitch_diameter(d), core))
    areas = (
        f"{each * 1e6:#.4g}".rstrip(".") for each in (pi / 4 * core**2, threads.stress_area(d))
    )
    return cells(name, threads.pitch(d) * 1e3, *diameters, *areas)


def rivet_section() -> Section:
    holes = Table(
        "Rivets and their holes",
        Status.PARTLY_CHECKED,
        "After IS 1928. Most of the holes are recalled.",
        ("Rivet, mm", "Hole, mm"),
        [cells(*row) for row in boiler_rivets.HOLES.items()],
    )
    joints = boiler_pitches.PITCH_CONSTANTS
    pitches = Table(
        "Largest pitch of a boiler seam",
        Status.PARTLY_CHECKED,
        f"The table gives $C$ in $p_{{max}} = C t + {boiler_pitches.PITCH_ALLOWANCE}$ mm. The "
        "single straps, and the double strap with four rivets, are recalled.",
        ("Rivets in a pitch", *(joint.replace("-", " ").capitalize() for joint in joints)),
        [
            cells(count, *(f"{C[count]:.2f}" if count in C else None for C in joints.values()))
            for count in sorted({count for C in joints.values() for count in C})
        ],
    )
    return Section("rivets", "Rivets", [holes, pitches])


def weld_section() -> Section:
    table = Table(
        "Fatigue stress concentration factors",
        Status.PARTLY_CHECKED,
        "Under a fluctuating load, divide the allowable stress by the factor. Those of the butt "
        "welds are recalled.",
        ("Detail", "Factor"),
        [
            cells(detail[0].upper() + detail[1:], f"{factor:.1f}")
            for detail, factor in weld_fatigue.WELD_FATIGUE_FACTORS.items()
        ],
    )
    return Section("welds", "Welds", [table])
