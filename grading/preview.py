"""Show a student how an entry is read. It has no variant, so it cannot hint at rightness."""

from dataclasses import dataclass

from grading.checks import check_for
from grading.checks.base import TypesetLine
from grading.policy import DEFAULT_POLICY, Policy
from grading.reading.errors import UnreadableError
from question_bank.sheets import Step


@dataclass(frozen=True)
class Preview:
    readable: bool
    text: str  # what it was read as, or why it could not be
    note: str = ""  # such as "no unit"
    lines: tuple[TypesetLine, ...] = ()


def preview_answer(step: Step, text: str, policy: Policy = DEFAULT_POLICY) -> Preview:
    if not text.strip():
        return Preview(True, "")
    check = check_for(step.kind)
    try:
        reading = check.read(step, text, policy)
    except UnreadableError as error:
        return Preview(False, str(error))
    return Preview(
        True, reading.read_as, check.caution(step, reading), check.typeset(step, reading)
    )
