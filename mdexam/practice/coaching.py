"""Help on the way down a script: checking a step, taking a hint, and giving up."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from django.db import transaction
from django.utils import timezone

from grading.policy import Policy
from grading.results import StepMark, Verdict
from grading.submissions import hand_in
from mdexam.practice.models import PracticeAttempt, StepCheck
from mdexam.templatetags.workbook import marks, verdict_word
from question_bank.sheets import Step

MISSES = (Verdict.WRONG, Verdict.PARTIAL)
_NO_TRY = (Verdict.BLANK, Verdict.UNREADABLE, Verdict.REVIEW)

# The marker's sentence for any other kind names what is missing, which is the answer.
_DIAGNOSED_KINDS = frozenset(
    {"quantity", "size", "decision", "formula", "phrase"}
    | {"choice", "multichoice", "matching", "ordering"}
)
_WITHOUT_THE_VALUE = {
    "unsafe": "This size is unsafe: the design needs more.",
    "over_limit": "This size is over the limit that the design allows.",
}


@dataclass(frozen=True, slots=True)
class StepHelp:
    """The help that a step has had, and can have."""

    may_check: bool
    hints_taken: int
    tries: int
    check: StepCheck | None  # the last, while it is of what is typed now


def may_check(attempt: PracticeAttempt, step: Step) -> bool:
    """Never for credit, where checks would let a student feel their way to the answer."""
    sheet = attempt.submission.variant.version.sheet
    is_on_blank_page = attempt.submission.is_free_on(sheet) and step.id in sheet.numerical
    return not (attempt.is_for_credit or is_on_blank_page or step.kind == "sketch")


def help_by_step(attempt: PracticeAttempt) -> dict[str, StepHelp]:
    hints = Counter(attempt.hints.values_list("step_id", flat=True))
    checks = defaultdict(list)
    for check in attempt.checks.all():
        checks[check.step_id].append(check)
    found = {}
    for step in attempt.submission.variant.version.sheet.asked:
        made, entry = checks[step.id], attempt.submission.answers.get(step.id)
        current = made[-1] if made and made[-1].entry == entry else None
        found[step.id] = StepHelp(may_check(attempt, step), hints[step.id], len(made), current)
    return found


def check_step(attempt: PracticeAttempt, step: Step) -> StepCheck:
    """Judge the step's stored entry, following through from the steps above it.

    It is recorded as a try unless it could not be judged, or only repeats the last one.
    """
    submission = attempt.submission
    script = submission.marked_against(
        submission.variant.load(), Policy.from_json(submission.policy)
    )
    mark = script.steps[step.id]
    check = StepCheck(
        attempt=attempt,
        step_id=step.id,
        entry=submission.answers.get(step.id, ""),
        verdict=mark.verdict,
        reason=mark.reason,
        mistake=mark.mistake,
        feedback=_diagnosis(step, mark),
    )
    last = attempt.checks.filter(step_id=step.id).values_list("entry", "verdict").last()
    if mark.verdict not in _NO_TRY and last != (check.entry, check.verdict):
        check.save()
    return check


def take_hint(attempt: PracticeAttempt, step: Step, number: int) -> None:
    """Record hint `number` if it is the step's next, so that a double click takes only one."""
    if number == attempt.hints.filter(step_id=step.id).count() + 1 <= len(step.hints):
        attempt.hints.get_or_create(step_id=step.id, number=number)


@transaction.atomic
def reveal_solution(attempt: PracticeAttempt) -> None:
    """Hand the script in as it stands, so that nothing can be copied into it."""
    if hand_in(attempt.submission, attempt.submission.answers):
        attempt.revealed_at = timezone.now()
        attempt.save(update_fields=("revealed_at",))


def _diagnosis(step: Step, mark: StepMark) -> str:
    if mark.verdict is Verdict.BLANK:
        return "Enter an answer first."
    if mark.verdict is Verdict.REVIEW:
        return "This cannot be judged at once. It costs no try."
    if mark.verdict is Verdict.UNREADABLE:
        return f"{mark.feedback} It costs no try."
    if step.kind not in _DIAGNOSED_KINDS:
        return f"As it stands, it earns {marks(mark.score)} of {marks(mark.max)}."
    sentence = mark.feedback.removeprefix(f"{verdict_word(mark.verdict)}.").strip()
    return _WITHOUT_THE_VALUE.get(mark.reason, sentence)
