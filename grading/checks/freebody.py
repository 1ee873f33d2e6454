"""Marks a free-body diagram, whose features are the directions of arrows, in degrees."""

from collections.abc import Sequence

from grading.checks.drawing import DrawingCheck, Drawn
from question_bank.sheets import Variant
from question_bank.sheets.steps.drawing import DrawingStep

_TOLERANCE = 5.0


class FreebodyCheck(DrawingCheck):
    def caution(self, step: DrawingStep, reading: Drawn) -> str:
        """None: which points should stay empty is the question."""
        return ""

    def _tolerance(self, step: DrawingStep, variant: Variant) -> float:
        return _TOLERANCE

    def _reversed(self, numbers: Sequence[float]) -> Sequence[float]:
        return ((numbers[0] + 180) % 360,)

    def _gap(self, one: Sequence[float], other: Sequence[float]) -> float:
        return abs((one[0] - other[0] + 180) % 360 - 180)


CHECK = FreebodyCheck()
