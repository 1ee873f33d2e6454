"""The judgement on an answer that earns all of a step, some of it or none."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from grading.results import Judgement, Verdict


def by_share(share: Decimal, feedback: str, detail: Mapping[str, Any] | None = None) -> Judgement:
    if share == 1:
        return Judgement(Verdict.CORRECT, "match", feedback or "Correct.", share, detail=detail)
    if share > 0:
        feedback = feedback or "Partly right."
        return Judgement(Verdict.PARTIAL, "partly_right", feedback, share, detail=detail)
    return Judgement(Verdict.WRONG, "mismatch", feedback or "Wrong.", detail=detail)
