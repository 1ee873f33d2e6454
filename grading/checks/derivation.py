"""Marks a student's own lines of algebra by the milestones that they reach."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from grading.algebra.argument import Standing
from grading.algebra.milestones import Assessment, assess
from grading.algebra.relations import TooMuchWorkError
from grading.checks.base import UNSURE, Check, TypesetLine, WrongAnswer
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.derivations import WrittenLine, read_derivation
from grading.results import Judgement, Verdict
from question_bank.maths.expressions import Binary, Number
from question_bank.maths.printing import to_text
from question_bank.sheets import Variant
from question_bank.sheets.steps.derivation import DerivationStep, Equation

_REMARK = r"\text{(words, not checked)}"
_LONG_SCRIPT = 80  # characters
# A line is shown by the worst of its claims.
_STATES = {Standing.SLIP: "false", Standing.CARRIED: "carried", Standing.LEAP: "unsupported"}


@dataclass(frozen=True, slots=True)
class Derivation:
    lines: tuple[WrittenLine, ...]

    @property
    def read_as(self) -> str:
        return f"{len(self.lines)} line{'' if len(self.lines) == 1 else 's'}"


class DerivationCheck(Check[DerivationStep, Derivation]):
    def read(self, step: DerivationStep, text: str, policy: Policy) -> Derivation:
        return Derivation(read_derivation(text, step))

    def typeset(self, step: DerivationStep, reading: Derivation) -> tuple[TypesetLine, ...]:
        return tuple(
            TypesetLine("" if line.fault else line.latex or _REMARK, line.fault)
            for line in reading.lines
        )

    def judge(
        self, step: DerivationStep, reading: Derivation, ledger: Ledger, policy: Policy
    ) -> Judgement:
        try:
            found = assess(step, reading.lines)
        except TooMuchWorkError:
            return replace(UNSURE, reason="too_complex")
        marks = {
            each.id: each.marks * (policy.follow_through_share if award.carried else 1)
            for each in step.milestones
            if (award := found.awards.get(each.id))
        }
        share = sum(marks.values(), Decimal(0)) / sum(each.marks for each in step.milestones)
        detail = {
            "points": list(marks),
            "lines": [_row(step, found, marks, *each) for each in enumerate(reading.lines)],
            "missed": [each.text for each in step.milestones if each.id not in marks],
        }
        return Judgement(*_finding(step, reading, found, share), share, detail=detail)

    def expected(self, step: DerivationStep, ledger: Ledger) -> str:
        return _typed(step.solution[-1:])

    def model_answer(self, step: DerivationStep, variant: Variant) -> str:
        return _typed(step.solution)

    def wrong_answers(self, step: DerivationStep, variant: Variant) -> Iterator[WrongAnswer]:
        lines, result = step.solution, step.milestones[-1].forms[0]
        padding = [Equation(side, side) for side in result]
        scripts = [
            [result],
            [*padding, *step.premises, result, Equation(result.right, result.left), result],
            [lines[0]] * len(lines),
            [lines[0], result],
        ]
        for index, (left, right) in enumerate(lines):
            slip = Equation(Binary("*", Number("2"), left), right)
            if right != Number("0"):
                scripts.append([*lines[:index], slip, *lines[index + 1 :]])
        return (WrongAnswer(_typed(script)) for script in scripts)


def _typed(lines: Iterable[Equation]) -> str:
    return "\n".join(" = ".join(map(to_text, line)) for line in lines)


def _finding(
    step: DerivationStep, reading: Derivation, found: Assessment, share: Decimal
) -> tuple[Verdict, str, str]:
    if share == 1:
        return Verdict.CORRECT, "derived", "The result follows from your working."
    verdict = Verdict.PARTIAL if share else Verdict.WRONG
    unread = sum(len(line.text) for line in reading.lines if not line.claims)
    length = sum(len(line.text) for line in reading.lines)
    if not share and length >= _LONG_SCRIPT and 2 * unread > length:
        return Verdict.REVIEW, "largely_unread", UNSURE.feedback
    if not found.moves:
        return Verdict.UNREADABLE, "no_equation", "No line here could be read as an equation."
    if slip := next((move for move in found.moves if move.standing is Standing.SLIP), None):
        feedback = f"Line {slip.line + 1} is the first that is not true."
        if any(award.carried for award in found.awards.values()):
            feedback += " What you rightly drew from it still earns its marks."
        return verdict, "false_line", feedback
    if leap := next((move for move in found.moves if move.standing is Standing.LEAP), None):
        subjects = [each.subject for each in step.milestones if each.subject]
        if not (step.show_that or any(map(leap.relation.equation.is_solved_for, subjects))):
            return Verdict.REVIEW, "unfamiliar_route", UNSURE.feedback
        feedback = f"Line {leap.line + 1} is true, but your working does not lead to it."
        return verdict, "unsupported_result", feedback
    if share:
        return verdict, "incomplete", "These lines are true, but part of the argument is missing."
    return verdict, "no_milestone", "These lines are true, but they reach no milestone."


def _row(
    step: DerivationStep,
    found: Assessment,
    marks: dict[str, Decimal],
    index: int,
    line: WrittenLine,
) -> dict[str, Any]:
    standings = {move.standing for move in found.moves if move.line == index}
    plain = "unreadable" if line.fault else "true" if standings else "remark"
    return {
        "text": line.text,
        "latex": line.latex,
        "fault": line.fault,
        "state": next((state for each, state in _STATES.items() if each in standings), plain),
        "milestones": [
            {"text": each.text, "marks": f"{marks[each.id].normalize():f}"}
            for each in step.milestones
            if each.id in marks and found.awards[each.id].line == index
        ],
    }


CHECK = DerivationCheck()
