"""Credit that only a page of working can earn: a right method, and a step folded into another."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from grading.checks.base import earned
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.working import Result
from grading.results import Judgement, StepMark, Verdict
from grading.working.evidence import Claim, same_digits, worked_values
from question_bank.sheets import Sheet, Variant
from question_bank.sheets.steps.numerical import NumericalStep
from question_bank.sheets.steps.quantity import QuantityStep
from question_bank.sheets.steps.size import SizeStep


def arithmetic_slip(
    step: NumericalStep, claim: Claim, ledger: Ledger, policy: Policy
) -> Judgement | None:
    """The judgement on a wrong result whose substituted expression is right."""
    if not isinstance(step, QuantityStep) or not claim.meanings:
        return None
    for value in worked_values(claim.result, step.unit):
        value = abs(value) if step.magnitude else value
        near = [each for each in ledger.outcomes(step) if step.tolerance.accepts(value, each.value)]
        if value and near:
            share = Decimal(1) if any(each.sound for each in near) else policy.follow_through_share
            feedback = (
                f"The method is right, but the arithmetic is not: your expression comes to "
                f"{step.shown(value).pretty()}, not {claim.reading.read_as}."
            )
            return Judgement(
                Verdict.PARTIAL, "arithmetic", feedback, share * policy.arithmetic_share
            )
    return None


def implied_steps(
    variant: Variant, claims: Mapping[str, Claim], marks: Mapping[str, StepMark], policy: Policy
) -> dict[str, tuple[Judgement, int]]:
    """The missing steps that a later right result vouches for, with that result's line."""
    sheet = variant.sheet
    implied: dict[str, tuple[Judgement, int]] = {}
    right = {name for name in claims if _is_right(marks[name])}
    for name in (each for each in sheet.numerical if each in right):
        result = claims[name].result
        earlier = _rests_on(sheet, name, right, marks)
        missing = earlier - right
        # A wide span of sizes is right, so the lines above a size do not prove what it rests on.
        is_exact = not isinstance(sheet.numerical[name], SizeStep)
        mostly_written = is_exact and len(missing) <= len(earlier) / 2
        if (
            policy.bare_answer_earns_all
            or mostly_written
            or _shows_working(result, variant, claims)
        ):
            sound = marks[name].verdict is not Verdict.FOLLOW_THROUGH
            for step_id in missing - implied.keys():
                is_sound = sound or not _rests_on_a_slip(sheet, step_id, marks)
                feedback = f"Not written out, but your result on line {result.line + 1} needs it."
                judgement = earned(sound=is_sound, policy=policy)
                implied[step_id] = (
                    replace(judgement, reason="implied", feedback=feedback),
                    result.line,
                )
    return implied


def _is_right(mark: StepMark) -> bool:
    return (
        mark.verdict in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH) or mark.reason == "unit_missing"
    )


def _rests_on(sheet: Sheet, name: str, right: set[str], marks: Mapping[str, StepMark]) -> set[str]:
    """The right and missing steps behind one. A wrong step hides whatever is behind it."""
    found: set[str] = set()
    pending = [name]
    while pending:
        for earlier in sheet.builds_on(sheet.numerical[pending.pop()]) - found:
            if earlier in right or marks[earlier].verdict is Verdict.BLANK:
                found.add(earlier)
                pending.append(earlier)
    return found


def _rests_on_a_slip(sheet: Sheet, name: str, marks: Mapping[str, StepMark]) -> bool:
    return any(
        _rests_on_a_slip(sheet, earlier, marks)
        if marks[earlier].verdict is Verdict.BLANK
        else marks[earlier].verdict is not Verdict.CORRECT
        and marks[earlier].reason != "unit_missing"
        for earlier in sheet.builds_on(sheet.numerical[name])
    )


def _shows_working(result: Result, variant: Variant, claims: Mapping[str, Claim]) -> bool:
    """Whether a result comes from an expression in the problem's own numbers or symbols."""
    stated = result.reading.number if result.reading else 0
    known = [each.number for each in variant.quantities.values()]
    known += [claim.result.reading.number for claim in claims.values() if claim.result.reading]
    known = [
        number for number in known if not same_digits(number, stated) and not same_digits(number, 1)
    ]
    for part in (*result.working, *result.lead_in):
        if part.is_working and (
            part.symbol_count > 1 or any(same_digits(x, y) for x in part.figures for y in known)
        ):
            return True
    return False
