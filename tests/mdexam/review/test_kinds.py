"""The desk, on a shipped step of each kind."""

from grading.checks import check_for
from grading.submissions import hand_in
from grading.tasks import mark_submission
from mdexam.practice.attempts import start_attempt
from question_bank.models import Question
from question_bank.publishing import sync_shipped_bank
from tests.classroom import signed_in


def test_each_kind_is_shown_and_can_be_overridden(room):
    sync_shipped_bank()
    examples = {
        step.kind: (question, step)
        for question in Question.objects.all()
        for step in question.current_version.sheet.asked
    }
    student, staff = room.enrol(), signed_in(room.enrol("assistant"))
    for kind, (question, step) in examples.items():
        room.course.banks.add(question.bank)
        submission = start_attempt(student, question).submission
        answer = check_for(kind).model_answer(step, submission.variant.load())
        hand_in(submission, {step.id: answer})
        mark_submission(submission.pk)
        page = staff.get(room.url("review:step", question.pk, step.id), {"pile": "all"})
        used = {template.name for template in page.templates}
        assert "marked/base.html" in used, kind
        mark = page.context["mark"]
        decision = {"action": "mark", "seen": page.context["seen"], "score": "0", "reason": "No"}
        assert staff.post(room.url("review:mark", mark.pk), decision).status_code == 302, kind
        mark.refresh_from_db()
        assert (mark.source, mark.score) == ("staff", 0), kind
