"""The figures for one question, in an exam or in practice."""

from dataclasses import dataclass

import numpy as np

from mdexam.insight.item_statistics import Floats, discrimination, facility

_FEW = 20  # below this, chance moves the figures too far for any remark


@dataclass(frozen=True)
class QuestionFigures:
    label: str
    title: str
    url: str
    answered: int
    facility: float | None
    discrimination: float | None

    @property
    def remarks(self) -> list[str]:
        """What deserves a second look, by the usual rules of thumb."""
        if self.facility is None:
            return []
        if self.answered < _FEW:
            return ["few answers"]
        r = self.discrimination
        remarks = {
            "hard": self.facility < 0.3,
            "easy": self.facility > 0.9,
            "stronger students did worse: check the key": r is not None and r < 0,
            "separates students weakly": r is not None and 0 <= r < 0.2,
        }
        return [remark for remark, applies in remarks.items() if applies]


def figures_of(label: str, title: str, url: str, shares: Floats, rest: Floats) -> QuestionFigures:
    answered = int(np.count_nonzero(~np.isnan(shares)))
    return QuestionFigures(
        label, title, url, answered, facility(shares, 1), discrimination(shares, rest)
    )
