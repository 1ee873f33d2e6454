"""A draft tried as a student would meet it. Nothing here is stored."""

from grading.models import Mark, Mode, Submission
from grading.policy import Policy
from mdexam.courses.models import Membership
from mdexam.workbook.scripts import MarkedLine, Script, WorkedStep
from mdexam.workbook.working import answer_book, lines_of
from question_bank.models import QuestionVersion, StoredVariant
from question_bank.sheets import Sheet, draw_variant, paper_variant, present, worked_solution


def trial_submission(membership: Membership, sheet: Sheet, seed: int, mode: Mode) -> Submission:
    """Unsaved rows, which the workbook shows as it would a student's. Seed 0 is the paper's."""
    variant = draw_variant(sheet, seed) if seed else paper_variant(sheet)
    variant.require_solved()
    version = QuestionVersion(source=sheet.source, digest=sheet.digest)
    return Submission(
        student=membership.user,
        variant=StoredVariant(version=version, given=variant.given, shuffle=variant.shuffle),
        policy=membership.course.policy.as_json(),
        mode=mode,
    )


def marked_trial(submission: Submission) -> Script:
    variant = submission.variant.load()
    marked = submission.marked_against(variant, Policy.from_json(submission.policy))
    marks = {mark.step_id: mark for mark in Mark.from_script(marked)}
    question, is_free = present(variant), submission.is_free_on(variant.sheet)
    lines = []
    for prompt in question.prompts:
        mark, entry = marks[prompt.step_id], submission.answers.get(prompt.step_id, "")
        mark.submission = submission
        if is_free and (number := mark.detail.get("line")):
            entry = "".join(lines_of(submission.working)[number - 1 : number])
        lines.append(MarkedLine(prompt, entry, mark))
    return Script(
        question,
        tuple(lines),
        solution=tuple(map(WorkedStep, worked_solution(variant))),
        score=marked.score,
        max_score=variant.sheet.marks,
        book=answer_book(submission, lines) if is_free else None,
        set_aside="",
    )
