"""Marked scripts, read in bulk as plain values."""

import sys
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Exists, OuterRef, QuerySet

from grading.models import Mark, Source, Submission
from grading.results import Verdict
from question_bank.models import QuestionVersion

BY_HAND = "marked_by_hand"
"""The reason where a person's mark replaced the automatic one, whose reason no longer holds."""

_SLIPS = (Verdict.PARTIAL, Verdict.WRONG, Verdict.UNREADABLE, Verdict.BLANK)
_CHUNK = 2000


class Slip(NamedTuple):
    """A step that lost marks by its own fault. Follow-through is not one."""

    step_id: str
    is_blank: bool
    reason: str
    mistake: str
    feedback: str


class Script(NamedTuple):
    student_id: int
    version: QuestionVersion
    given: dict[str, str]
    share: float
    is_blank: bool
    awaits_review: bool
    #: In the order of the steps.
    slips: list[Slip]


def read_scripts(submissions: QuerySet[Submission], column: str) -> dict[int, list[Script]]:
    """These marked submissions, grouped by the id that the lookup `column` gives. Three queries."""
    versions = QuestionVersion.objects.filter(pk__in=submissions.values("variant__version"))
    version_of = {version.pk: version for version in versions}
    slips = _slips(submissions)
    marks = Mark.objects.filter(submission=OuterRef("pk"))
    rows = submissions.order_by().values_list(
        "pk",
        column,
        "student",
        "variant__version",
        "variant__given",
        "score",
        "max_score",
        Exists(marks.exclude(verdict=Verdict.BLANK)),
        Exists(marks.filter(verdict=Verdict.REVIEW)),
    )
    found = defaultdict(list)
    for pk, key, student, version, given, score, most, written, unsure in rows.iterator(_CHUNK):
        if version not in version_of:  # marked or regraded between the queries
            version_of[version] = QuestionVersion.objects.get(pk=version)
        data = {sys.intern(name): sys.intern(str(text)) for name, text in given.items()}
        share = float(score / most) if most else 0.0
        script = Script(student, version_of[version], data, share, not written, unsure, slips[pk])
        found[key].append(script)
    return found


def by_question(scripts: Iterable[Script]) -> list[list[Script]]:
    """The scripts of each question of a pool. The versions of one question stay together."""
    groups = defaultdict(list)
    for script in scripts:
        groups[script.version.question_id].append(script)
    return [groups[question_id] for question_id in sorted(groups)]


def versions_of(scripts: Iterable[Script]) -> list[QuestionVersion]:
    """The versions that these scripts answer, newest first."""
    versions = {script.version.pk: script.version for script in scripts}
    return sorted(versions.values(), key=lambda version: -version.number)


def _slips(submissions: QuerySet[Submission]) -> defaultdict[int, list[Slip]]:
    marks = Mark.objects.filter(submission__in=submissions.values("pk"), verdict__in=_SLIPS)
    rows = marks.order_by("position").values_list(
        "submission", "step_id", "verdict", "source", "reason", "mistake", "feedback"
    )
    slips = defaultdict(list)
    seen: dict[Slip, Slip] = {}  # a class makes the same few slips, so one copy of each is kept
    for pk, step_id, verdict, source, reason, mistake, feedback in rows.iterator(_CHUNK):
        why = (reason, mistake, feedback) if source == Source.AUTOMATIC else (BY_HAND, "", "")
        slip = Slip(step_id, verdict == Verdict.BLANK, *why)
        slips[pk].append(seen.setdefault(slip, slip))
    return slips
