"""How well written answers are marked, against model-written answers with model-labelled marks.

Only totals are printed, so that running this does not show anyone the held-out answers.
"""

import sys
from pathlib import Path
from typing import NamedTuple

from ruamel.yaml import YAML

from grading.marking import mark_script
from grading.results import Verdict
from question_bank.sheets import find_sheet, paper_variant

LEAST_CLOSE = 0.90
MOST_REVIEWED = 0.25

_DATA = Path(__file__).parent / "data"


class Agreement(NamedTuple):
    answers: int
    reviewed: int
    exact: int
    generous: int  # more than a quarter of the marks above the label
    harsh: int

    @property
    def automatic(self) -> int:
        return self.answers - self.reviewed

    @property
    def close_share(self) -> float:
        return 1 - (self.generous + self.harsh) / self.automatic

    @property
    def reviewed_share(self) -> float:
        return self.reviewed / self.answers


def measure(name: str) -> Agreement:
    """Mark the set `tuning` or `held-out`."""
    cases = YAML(typ="safe").load(_DATA / f"written-{name}.yaml")
    errors = []
    for case in cases:
        variant = paper_variant(find_sheet(case["question"]))
        mark = mark_script(variant, {"answer": case["answer"]}).steps["answer"]
        if mark.verdict is not Verdict.REVIEW:
            errors.append((float(mark.score) - case["marks"]) / float(mark.max))
    return Agreement(
        answers=len(cases),
        reviewed=len(cases) - len(errors),
        exact=errors.count(0),
        generous=sum(error > 0.25 for error in errors),
        harsh=sum(error < -0.25 for error in errors),
    )


def main(names: list[str]) -> int:
    print("| set | answers | to review | within a quarter | exact | too high | too low |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    met = True
    for name in names:
        result = measure(name)
        print(
            f"| {name} | {result.answers} | {result.reviewed} ({result.reviewed_share:.1%}) "
            f"| {result.close_share:.1%} of {result.automatic} | {result.exact} "
            f"| {result.generous} | {result.harsh} |"
        )
        met &= result.close_share >= LEAST_CLOSE and result.reviewed_share <= MOST_REVIEWED
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or ["tuning", "held-out"]))
