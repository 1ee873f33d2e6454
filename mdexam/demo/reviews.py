"""Work for the demo's review desk: answers in unforeseen words, a self-mark and a query."""

from grading.models import Mark
from grading.results import Verdict
from grading.submissions import hand_in
from grading.tasks import mark_submission
from mdexam.courses.models import Membership
from mdexam.practice.attempts import practice_questions, start_attempt
from mdexam.review.decisions import is_self_markable, open_query, self_mark
from mdexam.review.queue import marks_in

_FISHING = "Stuck out on its own it hangs there like a fish on the tip of a rod."
_ANSWERS = {
    "coupling-near-bearing": (
        _FISHING,
        "It shortens the overhang, and the fitter can reach both from one inspection cover.",
        _FISHING.lower(),
        "The pedestal props it up, which stops the whole line from shaking itself loose.",
        _FISHING,
    ),
    "feather-key": (
        "A parallel key screwed to the shaft, on which the hub can slide.",
        "The wheel can be pushed to and fro on it while they still spin together.",
        "A very light strip of steel, tapered like the quill of a bird.",
    ),
}
_QUERY = "I used the same method as the solution, and only slipped on the calculator."


def leave_work_for_the_desk(classmates: list[Membership]) -> None:
    """Call this once the class has practised."""
    course = classmates[0].course
    members = {member.user_id: member for member in classmates}
    marks = marks_in(course).filter(submission__student__in=members).order_by("pk")
    if wrong := marks.filter(verdict=Verdict.WRONG).first():
        open_query(members[wrong.submission.student_id], wrong, _QUERY)
    for question in practice_questions(course).filter(slug__in=_ANSWERS):
        for member, text in zip(classmates, _ANSWERS[question.slug], strict=False):
            submission = start_attempt(member, question).submission
            hand_in(submission, {"answer": text})
            mark_submission(submission.pk)
    own: Mark | None = marks.filter(submission__answers__answer=_ANSWERS["feather-key"][1]).first()
    if own and is_self_markable(own):
        self_mark(members[own.submission.student_id], own, ["slides"])
