"""The values that a script may rightly build on, step by step. This is what follows through.

Each step leaves a few candidates: what the student wrote, what that was a rounding of, and what
it should have been. A later answer is tried against its formula on every mix of those.
"""

import copy
import logging
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple, Self

import numpy as np

from question_bank.maths.evaluation import Values
from question_bank.sheets import Variant
from question_bank.sheets.steps.numerical import Method, NumericalStep

_log = logging.getLogger(__name__)

# More candidates would cost time, and give a guess more targets to hit.
_MAX_CANDIDATES = 6
_MAX_MIXES = 256
_ROUNDING_UP = 0.15


class Candidate(NamedTuple):
    value: float
    sound: bool  # no slip went into it
    method: Method | None = None


class Ledger:
    def __init__(self, variant: Variant, filler: Iterable[str] = ()) -> None:
        self.variant = variant
        #: The right values, for the sizes and methods that this student has soundly adopted.
        self.baseline = dict(variant.values)
        self._filler = frozenset(filler)
        self._departed = False
        self._faulty: set[str] = set()
        self._candidates: dict[str, list[Candidate]] = {}
        self._outcomes: dict[str, list[Candidate]] = {}

    @classmethod
    def of_right_answers(cls, variant: Variant) -> Self:
        """The ledger of a script with every step right, against which to try one answer."""
        ledger = cls(variant)
        ledger._candidates = {name: [Candidate(x, True)] for name, x in variant.values.items()}
        return ledger

    def fork(self) -> Self:
        """A copy, on which to try an answer without being bound to it."""
        other = copy.copy(self)
        other.baseline = dict(self.baseline)
        other._candidates = dict(self._candidates)
        other._outcomes = dict(self._outcomes)
        return other

    def open(self, step: NumericalStep) -> None:
        """Come to a step. Steps are opened in order, whether they were answered or not."""
        if self._departed:
            value = attempt(step.solve, self.baseline)
            self.baseline.pop(step.id, None)
            if value is not None:
                self.baseline[step.id] = value

    def mixes(self, names: Sequence[str]) -> Iterator[tuple[Values, bool]]:
        """Each mix of the candidates for these names, the student's own first, and if it is sound.

        The mapping is reused from one mix to the next.
        """
        steps = [name for name in names if name in self.variant.sheet.numerical]
        values = dict(self.baseline)
        for mix in islice(product(*map(self.candidates, steps)), _MAX_MIXES):
            sound = True
            for name, candidate in zip(steps, mix, strict=True):
                values[name] = candidate.value
                sound &= candidate.sound
            yield values, sound

    def outcomes(self, step: NumericalStep) -> list[Candidate]:
        """What each accepted method gives on each mix, the student's own values first."""
        if step.id not in self._outcomes:
            self._outcomes[step.id] = found = []
            try:
                for method in step.methods:
                    for values, sound in self.mixes(step.inputs_by(method)):
                        if (value := attempt(step.solve, values, method)) is not None:
                            found.append(Candidate(value, sound, method))
            except Exception:  # a faulty solver spoils its own step, not those that build on it
                _log.exception("Step %s of %s failed", step.id, self.variant.sheet.id)
                self._faulty.add(step.id)
        return self._outcomes[step.id]

    def can_refuse(self, step: NumericalStep) -> bool:
        """Whether every right answer is known, so that one which matches none is surely wrong."""
        self.outcomes(step)
        return step.id in self.baseline and step.id not in self._faulty

    def candidates(self, step_id: str) -> list[Candidate]:
        """What later steps may use for this one. Left open, it is what it would have been."""
        if step_id not in self._candidates:
            step = self.variant.sheet.numerical[step_id]
            self._keep(step, *_one_of_each(self.outcomes(step)))
        return self._candidates[step_id]

    def accept(self, step: NumericalStep, written: float, match: Candidate) -> None:
        """Carry on an answer that earned its marks."""
        self._keep(step, Candidate(written, match.sound), match)
        if match.sound and match.method not in (None, step.methods[0]):
            self._depart(step, attempt(step.solve, self.baseline, match.method) or match.value)

    def adopt(self, step: NumericalStep, size: float) -> None:
        """Carry on a sound design choice. From here on, the right values are those for it."""
        if not math.isclose(size, self.baseline.get(step.id, math.nan)):
            self._depart(step, size)
        self._keep(step)

    def carry_slip(self, step: NumericalStep, written: float) -> None:
        """Carry on a wrong value, unless no honest work could have given it or built on it."""
        if step.id in self._filler or not written or not math.isfinite(written):
            return
        if attempt(step.is_possible, written, self.baseline):
            self._keep(step, Candidate(written, False), *self.outcomes(step)[:1])

    def admit(self, step: NumericalStep, rounded: float) -> None:
        """Let later steps use a round figure near this step's value, as "say 55 mm" asks."""
        candidates = self.candidates(step.id)
        if candidates and math.isclose(rounded, candidates[0].value, rel_tol=_ROUNDING_UP):
            self._keep(
                step, *candidates[:1], Candidate(rounded, candidates[0].sound), *candidates[1:]
            )

    def _depart(self, step: NumericalStep, value: float) -> None:
        self.baseline[step.id] = value
        self._departed = True

    def _keep(self, step: NumericalStep, *candidates: Candidate) -> None:
        kept = list(candidates[: _MAX_CANDIDATES - 1])
        if step.id in self.baseline:
            kept.append(Candidate(self.baseline[step.id], True))
        distinct: list[Candidate] = []
        for candidate in kept:
            for index, other in enumerate(distinct):
                if math.isclose(other.value, candidate.value, rel_tol=1e-6):
                    distinct[index] = candidate if candidate.sound else other
                    break
            else:
                distinct.append(candidate)
        self._candidates[step.id] = distinct


def attempt(function: Callable[..., float], *arguments: object) -> float | None:
    """A formula's value, or None where these values are outside its domain or missing."""
    try:
        value = function(*arguments)
    except (ArithmeticError, ValueError, KeyError):
        return None
    return value if isinstance(value, float | int | np.bool_) and math.isfinite(value) else None


def _one_of_each(outcomes: list[Candidate]) -> list[Candidate]:
    """The outcomes that differ by more than rounding does, with each method's first in front."""
    firsts: dict[int, Candidate] = {}
    for outcome in outcomes:
        firsts.setdefault(id(outcome.method), outcome)
    kept: list[Candidate] = []
    for outcome in (*firsts.values(), *outcomes):
        alike = (other for other in kept if other.sound == outcome.sound)
        if not any(math.isclose(other.value, outcome.value, rel_tol=1e-3) for other in alike):
            kept.append(outcome)
            if len(kept) == _MAX_CANDIDATES:
                break
    return kept
