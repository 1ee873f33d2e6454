"""What speaks for a result being the answer to a step: its dimension, label and formula."""

import bisect
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from grading.checks import check_for
from grading.meanings import Meaning, fits, meanings
from grading.policy import Policy
from grading.reading.errors import UnreadableError
from grading.reading.quantities import QuantityReading
from grading.reading.working import Result
from grading.working.naming import NAMES_IT, Fit, label_fits
from question_bank.maths.tolerance import Tolerance
from question_bank.maths.units import Unit, customary_units
from question_bank.sheets import Variant
from question_bank.sheets.steps.numerical import NumericalStep
from question_bank.sheets.steps.quantity import QuantityStep

#: Two writings of one value differ by no more than this.
SAME_VALUE = Tolerance(relative=0.01)

_NO_FIT = Fit(0, False)
_LAST_PARTS = 8  # of a chain of equals signs; each one that is looked into has to be parsed


@dataclass(frozen=True, eq=False)
class Claim:
    """A result, as the answer to one step."""

    result: Result
    reading: Any  # as the step's check reads it
    meanings: tuple[Meaning, ...]  # empty if its unit is of the wrong kind
    fit: Fit
    names_step: bool  # no other step or given of its dimension fits the label better
    names_other: bool

    @property
    def value(self) -> float:
        return self.meanings[0].value

    def equals(self, value: float) -> bool:
        return any(SAME_VALUE.accepts(each.value, value) for each in self.meanings)


class Evidence:
    """Every result that could be the answer to one step."""

    def __init__(self, step: NumericalStep, claims: Iterable[Claim], variant: Variant) -> None:
        self.step = step
        self.claims = list(claims)
        self._variant = variant
        self._ties: dict[Claim, bool] = {}

    def only(self, claims: Iterable[Claim]) -> Self:
        """The same evidence, cut down to these claims."""
        return type(self)(self.step, claims, self._variant)

    @cached_property
    def _by_value(self) -> tuple[list[float], list[Claim]]:
        pairs = [(each.value, claim) for claim in self.claims for each in claim.meanings]
        pairs.sort(key=lambda pair: pair[0])
        return [value for value, _ in pairs], [claim for _, claim in pairs]

    def near(self, value: float) -> list[Claim]:
        """The claims that are within the step's tolerance of a value."""
        step = self.step
        width = (step.tolerance if isinstance(step, QuantityStep) else SAME_VALUE).width(value)
        values, claims = self._by_value
        return claims[
            bisect.bisect_left(values, value - width) : bisect.bisect(values, value + width)
        ]

    def is_tied(self, claim: Claim) -> bool:
        """Whether its label or its formula, whatever its value, shows that it is for this step."""
        if claim not in self._ties:
            by_formula = bool(claim.meanings) and not (claim.names_other and claim.fit == _NO_FIT)
            self._ties[claim] = claim.names_step or (by_formula and self._has_formula(claim.result))
        return self._ties[claim]

    @cached_property
    def _input_digits(self) -> list[tuple[float, float]]:
        """For each thing that the step is worked from, the digits by which it may appear."""
        sheet, quantities = self._variant.sheet, self._variant.quantities
        names, found = list(self.step.inputs), []
        for name in names:
            if name in sheet.numerical and not sheet.numerical[name].asked:
                names += (each for each in sheet.numerical[name].inputs if each not in names)
            elif name in quantities:
                found.append((quantities[name].number, quantities[name].si / 2))
        return found

    def _has_formula(self, result: Result) -> bool:
        inputs = self._input_digits
        if not result.working and not result.lead_in:
            return False
        used = sum(any(same_digits(x, y) for x in each for y in result.figures) for each in inputs)
        if used >= max(2, math.ceil(len(inputs) * 2 / 3)):
            return True
        right = self._variant.values.get(self.step.id)
        found = worked_values(result, self.step.unit, self._variant.values)
        return right is not None and any(SAME_VALUE.accepts(each, right) for each in found)


def same_digits(first: float, second: float) -> bool:
    """Whether two numbers agree but for rounding and a power of ten."""
    if not (first and second and math.isfinite(first) and math.isfinite(second)):
        return False
    return abs(math.remainder(math.log10(abs(first)) - math.log10(abs(second)), 1)) < 0.003


def worked_values(
    result: Result, unit: Unit, data: Mapping[str, float] | None = None
) -> Iterator[float]:
    """What a result's last expression comes to in SI, in each unit that it may be worked in."""
    last = next((part for part in reversed(result.working[-_LAST_PARTS:]) if part.is_working), None)
    stated = result.reading and result.reading.unit
    units = [stated] if stated and stated.dimension == unit.dimension else []
    factors = dict.fromkeys([*(each.factor for each in (*units, *customary_units(unit))), 1.0])
    for number in last.values(data) if last else ():
        yield from (number * factor for factor in factors)


def gather(variant: Variant, results: Sequence[Result], policy: Policy) -> dict[str, Evidence]:
    """The evidence for each step that has a value, whether it is asked or only shown."""
    sheet = variant.sheet
    units = {name: given.unit for name, given in sheet.givens.items()}
    units |= {name: step.unit for name, step in sheet.numerical.items()}
    claims: dict[str, list[Claim]] = {name: [] for name in sheet.numerical}
    for result in results:
        label = label_fits(sheet, result.label) or label_fits(sheet, result.heading)
        typed = result.reading.unit if result.reading else None
        rivals = [fit for name, fit in label.items() if fits(typed, units[name])]
        best = max((fit.strength for fit in rivals or label.values()), default=0)
        readings: dict[object, tuple[Any, tuple[Meaning, ...]] | None] = {}
        for name, step in sheet.numerical.items():
            shared = (step.unit, step.magnitude) if isinstance(step, QuantityStep) else name
            if shared not in readings:
                readings[shared] = _read(step, result, policy)
            if (read := readings[shared]) is None:
                continue
            fit = label.get(name, _NO_FIT)
            names_step = fit.strength >= max(best, NAMES_IT)
            if read[1] or (names_step and fit.exact and not rivals):
                names_other = bool(rivals) and best >= NAMES_IT and not names_step
                claims[name].append(Claim(result, *read, fit, names_step, names_other))
    return {name: Evidence(step, claims[name], variant) for name, step in sheet.numerical.items()}


def _read(
    step: NumericalStep, result: Result, policy: Policy
) -> tuple[Any, tuple[Meaning, ...]] | None:
    try:
        reading = check_for(step.kind).read(step, result.text, policy)
    except UnreadableError:
        return None
    amount = reading if isinstance(reading, QuantityReading) else reading.amount
    if amount is None or not fits(amount.unit, step.unit):
        return reading, ()
    found = meanings(amount, step.unit)
    if isinstance(step, QuantityStep) and step.magnitude:
        found = [each._replace(value=abs(each.value)) for each in found]
    return reading, tuple(found)
