"""How each kind of step is marked: a module named for the kind, with its `CHECK`."""

import functools
import importlib
from typing import Any

from grading.checks.base import Check
from question_bank.sheets import Variant


@functools.cache
def check_for(kind: str) -> Check[Any, Any]:
    check: Check[Any, Any] = importlib.import_module(f"{__name__}.{kind}").CHECK
    return check


def model_answers(variant: Variant) -> dict[str, str]:
    """A script that earns full marks, with its numbers rounded to four figures."""
    variant.require_solved()
    asked = variant.sheet.asked
    return {step.id: check_for(step.kind).model_answer(step, variant) for step in asked}
