"""Marks a bending moment diagram."""

from grading.checks.drawing import DrawingCheck
from question_bank.figures.board import Sketch
from question_bank.sheets.steps.drawing import DrawingStep


class MomentsCheck(DrawingCheck):
    def _counted(self, step: DrawingStep, found: dict[str, bool], right: Sketch) -> list[str]:
        """Zeros count only beside an ordinate that is right, or a flat line would earn marks."""
        peak = max(abs(moment) for (moment,) in right.values())
        loaded = {name for name, (moment,) in right.items() if abs(moment) > 1e-9 * peak}
        return list(found) if not loaded or loaded & found.keys() else []


CHECK = MomentsCheck()
