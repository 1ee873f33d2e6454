"""Full marks to all. A script's total is raised, and its steps keep their marks and overrides."""

from collections.abc import Sequence

from django.db.models import F, OuterRef, Sum

from grading.models import Mark, Submission
from mdexam.exams.models import Attempt, Part
from mdexam.exams.scoring import score_attempts


def settle(part: Part, attempts: Sequence[Attempt]) -> None:
    """Store these attempts' totals, with the part dropped, awarded or marked as it now stands."""
    scripts = Submission.objects.filter(
        exam_part__part=part, exam_part__attempt__in=attempts, status=Submission.Status.MARKED
    )
    # Scripts before attempts, and in order, as everyone who changes a mark takes them.
    list(scripts.select_for_update(of=("self",)).order_by("pk").values_list("pk"))
    own = Mark.objects.filter(submission=OuterRef("pk")).order_by().values("submission")
    earned = own.annotate(total=Sum("score")).values("total")
    scripts.update(score=F("max_score") if part.gives_full_marks else earned)
    score_attempts(part.question.section.exam, attempts)
