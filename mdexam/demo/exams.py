"""The shipped papers as the demo's exams, with a class that has sat the first of them."""

from random import Random

from grading.submissions import save_draft
from mdexam.courses.models import Course, Membership
from mdexam.demo.scripts import Slip, write_script
from mdexam.exams.builder.creation import create_exam_from_paper
from mdexam.exams.models import Exam, Release
from mdexam.exams.preparation import draw_papers, paper_digest, store_papers
from mdexam.exams.sitting.closing import hand_in_attempt, mark_attempt
from mdexam.exams.sitting.starting import start_attempt
from mdexam.gradebook.results import set_released
from question_bank.papers import shipped_papers
from question_bank.sheets import Variant
from question_bank.sheets.steps.derivation import DerivationStep

_SAT = "17ME54"


def set_exams(course: Course, classmates: list[Membership]) -> None:
    """Add the papers that the course lacks. They stay open, so that a visitor can sit any."""
    present = set(course.exams.values_list("slug", flat=True))
    for paper in shipped_papers().values():
        if paper.id in present:
            continue
        exam = create_exam_from_paper(
            course,
            paper,
            is_published=True,
            max_attempts=None,
            marks_release=Release.ON_HAND_IN,
            solutions_release=Release.ON_HAND_IN,
        )
        set_released(exam.item, True)
        if paper.id == _SAT:
            _sit(exam, classmates)


def _sit(exam: Exam, classmates: list[Membership]) -> None:
    students = [member.user_id for member in classmates]
    papers = dict(zip(students, draw_papers(exam, len(students)), strict=True))
    store_papers(exam, papers, paper_digest(exam))
    random = Random(0)
    for rank, member in enumerate(classmates):
        attempt = start_attempt(member, exam)
        skill = 0.9 - 0.8 * rank / len(classmates)
        left_out = rank % 3
        for script in attempt.parts.exclude(part__question__position=left_out).order_by("part"):
            answers = _answers(script.submission.variant.load(), random.random() < skill, random)
            save_draft(script.submission, answers)
        hand_in_attempt(exam.attempts.filter(pk=attempt.pk))
        mark_attempt(attempt.pk)


def _answers(variant: Variant, is_sound: bool, random: Random) -> dict[str, str]:
    slip = (
        Slip.NONE if is_sound else random.choice([each for each in Slip if each is not Slip.NONE])
    )
    answers = write_script(variant, slip, random)
    for index, step in enumerate(variant.sheet.steps):
        if isinstance(step, DerivationStep):
            lines = variant.sheet.document.data["steps"][index]["solution"]
            answers[step.id] = "\n".join(lines if is_sound else lines[: len(lines) // 2])
    return answers
