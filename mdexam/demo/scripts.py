"""Scripts as students write them: worked down the sheet, with any slip carried on."""

from enum import Enum, auto
from random import Random

from question_bank.sheets import Variant
from question_bank.sheets.steps.numerical import NumericalStep
from question_bank.sheets.steps.quantity import QuantityStep


class Slip(Enum):
    NONE = auto()
    NAMED_MISTAKE = auto()
    ARITHMETIC = auto()
    POWER_OF_TEN = auto()
    UNIT_LEFT_OUT = auto()
    OUT_OF_TIME = auto()


def write_script(variant: Variant, slip: Slip, random: Random) -> dict[str, str]:
    """Answer the numerical steps, making `slip` at one of them."""
    slip_at = _place_for(slip, variant, random)
    own = dict(variant.values)
    answers = {}
    for step in variant.sheet.numerical.values():
        here = slip if step is slip_at else Slip.NONE
        if here is Slip.OUT_OF_TIME:
            break
        try:
            own[step.id] = _work(step, own, here)
        except (ArithmeticError, ValueError):  # the slip has led nowhere, and the student gives up
            break
        if step.asked:
            text = step.shown(own[step.id]).text(figures=4)
            answers[step.id] = text.split()[0] if here is Slip.UNIT_LEFT_OUT else text
    return answers


def write_working(variant: Variant, slip: Slip, random: Random) -> str:
    """The same script as a page of free working, each value under its step's name."""
    answers = write_script(variant, slip, random)
    return "\n".join(f"{step_id} = {text}" for step_id, text in answers.items())


def _place_for(slip: Slip, variant: Variant, random: Random) -> QuantityStep | None:
    steps = [step for step in variant.sheet.asked if isinstance(step, QuantityStep)]
    if slip is Slip.NAMED_MISTAKE:
        steps = [step for step in steps if any(m.applies(variant.values) for m in step.mistakes)]
    elif slip is Slip.UNIT_LEFT_OUT:
        steps = [step for step in steps if step.unit.text]
    elif slip is Slip.OUT_OF_TIME:
        steps = steps[len(steps) // 2 :]
    return random.choice(steps) if steps else None


def _work(step: NumericalStep, own: dict[str, float], slip: Slip) -> float:
    if slip is Slip.NAMED_MISTAKE and isinstance(step, QuantityStep):
        return float(next(m for m in step.mistakes if m.applies(own)).formula(own))
    factor = {Slip.ARITHMETIC: 1.12, Slip.POWER_OF_TEN: 0.1}.get(slip, 1)
    return float(step.solve(own)) * factor
