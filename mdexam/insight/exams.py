"""The analysis of an exam, from each student's first attempt."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
from django.db.models import Exists, OuterRef, QuerySet

from grading.models import Submission
from mdexam.courses.models import Role
from mdexam.exams.models import Attempt, AttemptPart, Exam, Part
from mdexam.exams.scoring import parts_of
from mdexam.insight import item_statistics as stats
from mdexam.insight.item_statistics import Floats
from mdexam.insight.questions import QuestionFigures, figures_of
from mdexam.insight.scripts import Script, by_question, read_scripts
from mdexam.insight.slips import Mistake, Slips, slips_in
from mdexam.insight.variants import Group, VariantReport, groups_in, variant_report

_COMMONEST = 10


class PartReport(NamedTuple):
    part: Part
    figures: QuestionFigures
    #: One for each question of the part's pool that somebody answered.
    pool: list[Slips]


@dataclass(frozen=True)
class ExamReport:
    students: int
    awaiting_review: int
    maximum: float
    distribution: stats.Distribution
    reliability: stats.Reliability | None
    has_choice: bool
    parts: list[PartReport]
    variants: VariantReport

    @property
    def commonest_mistakes(self) -> list[tuple[QuestionFigures, Slips, Mistake]]:
        every = [
            (part.figures, slips, mistake)
            for part in self.parts
            for slips in part.pool
            for mistake in slips.mistakes
        ]
        return sorted(every, key=lambda each: -each[2].scripts)[:_COMMONEST]


class _Section(NamedTuple):
    #: The columns of each question's parts.
    questions: list[list[int]]
    #: How many questions count, if fewer than all.
    choose: int | None


def analyse_exam(exam: Exam) -> ExamReport | None:
    """None until an attempt is marked. The number of queries is fixed."""
    attempts = _marked_first_attempts(exam)
    scores = dict(attempts.values_list("student", "score"))
    parts = [part for part in parts_of(exam) if part.marks and not part.is_dropped]
    if not (scores and parts and exam.item.max_score):
        return None
    row_of = {student: row for row, student in enumerate(scores)}
    submissions = Submission.objects.filter(exam_part__attempt__in=attempts)
    found = read_scripts(submissions, "exam_part__part")
    scripts = [[s for s in found.get(part.pk, ()) if s.student_id in row_of] for part in parts]
    sections = list(_sections(parts))
    shares = _shares(scripts, row_of, sections)
    maxima = np.array([float(part.marks) for part in parts])
    marks = shares * maxima
    rest = stats.rest_scores(marks, maxima)

    reports: list[PartReport] = []
    groups: list[Group] = []
    for column, part in enumerate(parts):
        chosen = ~np.isnan(shares[:, column])
        answered = [script for script in scripts[column] if chosen[row_of[script.student_id]]]
        pool = [slips_in(entry) for entry in by_question(answered)]
        title = " / ".join(slips.title for slips in pool)
        figures = figures_of(
            part.full_label, title, f"#part-{part.pk}", shares[:, column], rest[:, column]
        )
        reports.append(PartReport(part, figures, pool))
        rest_of = dict(zip(row_of, rest[:, column].tolist(), strict=True))
        groups += groups_in(part.full_label, answered, rest_of)

    maximum = float(exam.item.max_score)
    credited = np.where([part.gives_full_marks for part in parts], maxima, marks)
    return ExamReport(
        students=len(scores),
        awaiting_review=sum(script.awaits_review for column in scripts for script in column),
        maximum=maximum,
        distribution=stats.distribution(np.array(list(scores.values()), dtype=float), maximum),
        reliability=stats.reliability(list(_components(credited, sections))),
        has_choice=any(section.choose for section in sections),
        parts=reports,
        variants=variant_report(groups),
    )


def _marked_first_attempts(exam: Exam) -> QuerySet[Attempt]:
    # A resit would count one student twice, and follows a sight of the paper.
    unmarked = AttemptPart.objects.filter(attempt=OuterRef("pk")).exclude(
        submission__status=Submission.Status.MARKED
    )
    students = exam.course.memberships.filter(role=Role.STUDENT).values("user")
    return exam.attempts.filter(
        ~Exists(unmarked),
        number=1,
        status=Attempt.Status.HANDED_IN,
        score__isnull=False,
        student__in=students,
    )


def _sections(parts: Sequence[Part]) -> Iterator[_Section]:
    for section, columns in groupby(range(len(parts)), lambda at: parts[at].question.section):
        questions = [list(each) for _, each in groupby(columns, lambda at: parts[at].question_id)]
        is_choice = section.answer_any is not None and section.answer_any < len(questions)
        yield _Section(questions, section.answer_any if is_choice else None)


def _shares(
    scripts: Sequence[Sequence[Script]], row_of: Mapping[int, int], sections: Sequence[_Section]
) -> Floats:
    """A blank is a zero, unless the whole of an optional question is blank: it was not chosen."""
    shares = np.zeros((len(row_of), len(scripts)))
    written = np.zeros(shares.shape, dtype=bool)
    for column, answers in enumerate(scripts):
        rows = [row_of[script.student_id] for script in answers]
        shares[rows, column] = [script.share for script in answers]
        written[rows, column] = [not script.is_blank for script in answers]
    for section in sections:
        for columns in section.questions if section.choose else ():
            shares[np.ix_(np.flatnonzero(~written[:, columns].any(axis=1)), np.array(columns))] = (
                np.nan
            )
    return shares


def _components(marks: Floats, sections: Sequence[_Section]) -> Iterator[Floats]:
    """Scores that every student has, and that add up to their total."""
    for questions, choose in sections:
        if choose:
            totals = np.column_stack([_question_total(marks[:, columns]) for columns in questions])
            yield from stats.counted_answers(totals, choose).T
        else:
            yield from (marks[:, column] for columns in questions for column in columns)


def _question_total(marks: Floats) -> Floats:
    """A question that was not chosen has none, unless one of its parts gives full marks to all."""
    return np.where(np.isnan(marks).all(axis=1), np.nan, np.nansum(marks, axis=1))
