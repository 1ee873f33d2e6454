"""What marking gives."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from typing import Any


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    PARTIAL = "partial"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    REVIEW = "review"


@dataclass(frozen=True, slots=True)
class Judgement:
    """A check's finding on one answer."""

    verdict: Verdict
    reason: str  # a stable code
    feedback: str  # a sentence for the student, in plain text
    share: Decimal = Decimal(0)  # of the step's marks
    mistake: str = ""  # the id of the named mistake that it matches
    #: What this kind of step has to show, as JSON. `points` lists the rubric points earned.
    detail: Mapping[str, Any] | None = None


@dataclass(frozen=True, slots=True)
class StepMark:
    verdict: Verdict
    score: Decimal
    max: Decimal
    reason: str
    feedback: str
    expected: str = ""
    read_as: str = ""
    mistake: str = ""
    detail: Mapping[str, Any] | None = None

    def as_json(self) -> dict[str, Any]:
        optional = {"read_as": self.read_as, "mistake": self.mistake, "detail": self.detail}
        return {
            "verdict": self.verdict.value,
            "score": _number(self.score),
            "max": _number(self.max),
            "reason": self.reason,
            "feedback": self.feedback,
            "expected": self.expected,
            **{key: value for key, value in optional.items() if value},
        }


@dataclass(frozen=True, slots=True)
class MarkedScript:
    steps: Mapping[str, StepMark]

    @property
    def score(self) -> Decimal:
        return sum((mark.score for mark in self.steps.values()), Decimal(0))

    @property
    def max(self) -> Decimal:
        return sum((mark.max for mark in self.steps.values()), Decimal(0))

    def as_json(self) -> dict[str, Any]:
        steps = {step_id: mark.as_json() for step_id, mark in self.steps.items()}
        return {"score": _number(self.score), "max": _number(self.max), "steps": steps}


def _number(marks: Decimal) -> int | float:
    return int(marks) if marks == int(marks) else float(marks)
