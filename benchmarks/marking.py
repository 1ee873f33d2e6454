"""Marking a whole script with follow-through, against as many Pint conversions as it has steps.

Run with `python -m benchmarks.marking`. It exits non-zero if the target is missed.
"""

from __future__ import annotations

import sys
from functools import partial

from benchmarks.timing import best_times, convert_with_pint, report, typed_answers
from grading.marking import mark_script
from question_bank.sheets import find_sheet, paper_variant

SCRIPTS = 250

# The paper's printed key makes two slips, and carries them through five other steps.
PRINTED_KEY = {
    "T": (79570, "N*mm", "correct"),
    "ratio": (1.34, "", "wrong"),
    "T_2": (2340, "N", "follow_through"),
    "T_1": (3130, "N", "follow_through"),
    "W": (5670, "N", "follow_through"),
    "M": (1700000, "N*mm", "follow_through"),
    "T_e": (2080000, "N*mm", "wrong"),
    "d": (67.14, "mm", "follow_through"),
}


def script(serial: int) -> dict[str, str]:
    """The printed key, changed in its last figures so that no two scripts share an answer."""
    return {
        step: f"{number * (1 + serial * 1e-7):.9g} {unit}".strip()
        for step, (number, unit, _) in PRINTED_KEY.items()
    }


def main() -> int:
    variant = paper_variant(find_sheet("shaft-overhung-pulley"))
    scripts = [script(serial) for serial in range(SCRIPTS)]
    verdicts = {step: verdict for step, (_, _, verdict) in PRINTED_KEY.items()}
    for answers in scripts:
        marks = mark_script(variant, answers).steps
        if {step: mark.verdict for step, mark in marks.items()} != verdicts:
            sys.exit("The printed key is marked wrongly, so the times would mean nothing.")

    steps = len(PRINTED_KEY)
    conversions = typed_answers(SCRIPTS * steps, worked_share=0)
    times = best_times(
        {
            "ours": lambda: [mark_script(variant, answers) for answers in scripts],
            "pint": partial(convert_with_pint, conversions),
        }
    )
    ours, one_call = times["ours"] / SCRIPTS * 1e6, times["pint"] / len(conversions) * 1e6
    calls = ours / one_call
    line = f"{steps} steps: {ours:.0f} µs, or {calls:.1f} Pint calls of {one_call:.1f} µs"
    return 0 if report(f"{line} (target: {steps})", met=calls <= steps) else 1


if __name__ == "__main__":
    sys.exit(main())
