"""Marks a number with its unit."""

from collections.abc import Iterator

from grading.checks.base import UNSURE, Check, WrongAnswer, earned, without_unit
from grading.diagnosis import diagnose, wrong_dimension
from grading.ledger import Candidate, Ledger, attempt
from grading.meanings import Meaning, fits, meanings, needs_unit
from grading.policy import Policy
from grading.reading.quantities import QuantityReading, read_quantity
from grading.results import Judgement
from question_bank.maths.tolerance import negligible
from question_bank.sheets import Variant
from question_bank.sheets.steps.quantity import QuantityStep


class QuantityCheck(Check[QuantityStep, QuantityReading]):
    def read(self, step: QuantityStep, text: str, policy: Policy) -> QuantityReading:
        return read_quantity(text, step.unit, decimal_comma=policy.decimal_comma)

    def judge(
        self, step: QuantityStep, reading: QuantityReading, ledger: Ledger, policy: Policy
    ) -> Judgement:
        options = meanings(reading, step.unit)
        if step.unit_optional and reading.unit is None:
            options = [Meaning(reading.number * step.unit.factor, True)]
        if step.magnitude:
            options = [each._replace(value=abs(each.value)) for each in options]
        likeliest = options[0].value
        if reading.unit and not fits(reading.unit, step.unit):
            ledger.carry_slip(step, likeliest)
            return wrong_dimension(reading.unit, step.unit)
        for value, complete in options:
            if match := _match(step, value, ledger):
                ledger.accept(step, value, match)
                judgement = _credit(step, match, policy)
                return judgement if complete else without_unit(judgement, policy)
        ledger.carry_slip(step, likeliest)
        return diagnose(step, likeliest, ledger) if ledger.can_refuse(step) else UNSURE

    def expected(self, step: QuantityStep, ledger: Ledger) -> str:
        value = ledger.baseline.get(step.id)
        return "" if value is None else step.shown(value).pretty(step.figures)

    def model_answer(self, step: QuantityStep, variant: Variant) -> str:
        return _typed(step, variant.values[step.id])

    def wrong_answers(self, step: QuantityStep, variant: Variant) -> Iterator[WrongAnswer]:
        for index, mistake in enumerate(step.mistakes):
            value = attempt(mistake.formula, variant.values)
            if value and mistake.applies(variant.values):
                yield WrongAnswer(_typed(step, value), mistake.id, ("mistakes", index))

    def caution(self, step: QuantityStep, reading: QuantityReading) -> str:
        is_needed = needs_unit(step.unit) and not step.unit_optional
        return "no unit" if reading.unit is None and is_needed else ""

    def typed_number(self, reading: QuantityReading) -> float:
        return reading.number


def _typed(step: QuantityStep, value: float) -> str:
    rounded = float(f"{step.shown(value).number:.{step.figures}g}")
    return f"{rounded:.{max(10, step.figures)}g} {step.unit.text}".strip()


def _match(step: QuantityStep, value: float, ledger: Ledger) -> Candidate | None:
    """The value that this one is an honest rounding of: a sound one, if there is one."""
    right = ledger.baseline.get(step.id)
    if right is not None:
        both_zero = max(abs(value), abs(right)) <= negligible(step.unit)
        if both_zero or step.tolerance.accepts(value, right):
            return Candidate(right, True)
    if not value:
        return None
    near = [each for each in ledger.outcomes(step) if step.tolerance.accepts(value, each.value)]
    return next((each for each in near if each.sound), near[0] if near else None)


def _credit(step: QuantityStep, match: Candidate, policy: Policy) -> Judgement:
    if match.method is None:
        return earned(sound=True, policy=policy)
    if match.method is step.methods[0]:
        reason, feedback = "own_working", "Correct: it follows from your own values."
    else:
        reason, feedback = "other_method", f"Correct, by {match.method.say or 'another method'}."
    return earned(sound=match.sound, policy=policy, reason=reason, feedback=feedback)


CHECK = QuantityCheck()
