"""Drawing and storing printed versions, and finding one by its code."""

from typing import Any

from django.db import transaction

from mdexam.accounts.codes import new_code, tidy_code
from mdexam.audit.log import record
from mdexam.courses.models import Course, Membership
from mdexam.exams.builder.outline import Outline, SectionOutline, outline_of
from mdexam.exams.builder.structure import RefusedError
from mdexam.exams.models import Exam
from mdexam.exams.preparation import draw_papers
from mdexam.printing.models import PrintedPart, PrintedVersion, PrintRun
from question_bank.models import StoredVariant
from question_bank.sheets import VariantError

MAX_VERSIONS = 30
_CODE_LENGTH = 6


@transaction.atomic
def make_run(membership: Membership, exam: Exam, count: int) -> PrintRun:
    """Raises RefusedError if the paper is not fit to be set."""
    # Locked, so that the layout and the draw are of one and the same paper.
    Exam.objects.select_for_update(no_key=True).get(pk=exam.pk)
    outline = outline_of(exam)
    if outline.faults:
        raise RefusedError(outline.faults[0])
    try:
        papers = draw_papers(exam, count)
    except VariantError as error:
        raise RefusedError(f"One of its questions yields no data: {error}") from None
    run = PrintRun.objects.create(exam=exam, layout=_layout(outline))
    versions = PrintedVersion.objects.bulk_create(
        PrintedVersion(run=run, code=code) for code in _new_codes(count)
    )
    parts = [
        PrintedPart(version=version, number=part.pk, variant=variant)
        for version, paper in zip(versions, papers, strict=True)
        for part, variant in paper
    ]
    StoredVariant.objects.bulk_create(part.variant for part in parts)
    PrintedPart.objects.bulk_create(parts)
    record(membership, "Printed versions drawn", exam, after=", ".join(map(str, versions)))
    return run


def find_version(course: Course, typed: str) -> PrintedVersion | None:
    """The course's version with this code, whatever case and spacing it was typed in."""
    versions = PrintedVersion.objects.filter(run__exam__course=course)
    return versions.filter(code=_code(typed)).first()


def _code(typed: str) -> str:
    letters = tidy_code(typed).replace("-", "").upper()
    return f"{letters[:3]}-{letters[3:]}"


def _new_codes(count: int) -> set[str]:
    codes: set[str] = set()
    while len(codes) < count:
        codes |= {_code(new_code(_CODE_LENGTH)) for _ in range(count - len(codes))}
        codes -= set(PrintedVersion.objects.filter(code__in=codes).values_list("code", flat=True))
    return codes


def _layout(outline: Outline) -> dict[str, Any]:
    exam = outline.exam
    return {
        "course": exam.course.title,
        "title": exam.title,
        "instructions": exam.instructions,
        "minutes": exam.time_limit,
        "marks": str(outline.marks),
        "sections": [_section(section) for section in outline.sections],
    }


def _section(section: SectionOutline) -> dict[str, Any]:
    questions = [
        [
            {
                "number": part.pk,
                "label": part.full_label,
                "marks": str(part.marks),
                "is_free": part.free_working,
            }
            for part in question.parts
            if not part.is_dropped
        ]
        for question in section.questions
    ]
    return {
        "title": str(section.row),
        "rule": section.rule,
        "marks": str(section.marks),
        "is_either_or": section.has_choice and len(questions) == 2,
        "questions": [parts for parts in questions if parts],
    }
