"""The time to mark a derivation: each model answer, and scripts made to be slow.

Run with `python -m benchmarks.derivations`. It exits non-zero if one takes a second.
"""

import sys
from functools import partial

from benchmarks.timing import cpu_seconds, report
from grading.checks import model_answers
from grading.marking import mark_script
from question_bank.sheets import find_sheet, paper_variant

LIMIT = 1.0  # seconds
ROUNDS = 3
QUESTIONS = ["impact-stress", "screw-efficiency", "circular-weld", "balanced-welds"]

_PRINCIPLES = ["U = W(h+δ)", "U = Pδ/2", "P = σA", "δ = σl/E"]
NASTY = {
    "80 different slips": [f"σ = {n}Pδ + U/ε = {n}U" for n in range(40)],
    "long slips": _PRINCIPLES + [f"σ = {n}" + "+tan(P^δ)" * 11 for n in range(36)],
    "the longest chains": ["σ" + "=P+U+δ+A+l+E+h" * 6] * 40,
    "the longest true chains": _PRINCIPLES + ["σA" + "=P+U-U+δ-δ+l-l" * 6] * 36,
    "nested quotients": [f"σ = {n}+" + "P/(δ+" * 14 + "U" + ")" * 14 for n in range(40)],
    "symbols that double": ["k_0 = σ"] + [f"k_{n + 1} = k_{n}^k_{n}" for n in range(39)],
    "letters run together": ["σ = " + "WhAlEP" * 48] * 13,
}


def main() -> int:
    variants = {name: paper_variant(find_sheet(f"derive-{name}")) for name in QUESTIONS}
    cases = {name: (variant, model_answers(variant)) for name, variant in variants.items()}
    for name, lines in NASTY.items():
        cases[name] = variants["impact-stress"], {"derivation": "\n".join(lines)}
    met = []
    for name, case in cases.items():
        seconds = max(cpu_seconds(partial(mark_script, *case)) for _ in range(ROUNDS))
        reason = mark_script(*case).steps["derivation"].reason
        met.append(report(f"{name}: {reason} in {seconds * 1e3:.0f} ms", met=seconds < LIMIT))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
