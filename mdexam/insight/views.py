"""The staff's pages of analysis."""

from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from mdexam.courses.access import STAFF, course_view
from mdexam.courses.models import Membership, Role
from mdexam.exams.models import Attempt
from mdexam.insight.exams import analyse_exam
from mdexam.insight.practice import analyse_practice, practice_figures
from question_bank.models import Question


@course_view(STAFF)
@require_safe
def index(request: HttpRequest, membership: Membership) -> HttpResponse:
    course = membership.course
    sat = Q(
        attempts__status=Attempt.Status.HANDED_IN,
        attempts__number=1,
        attempts__student__in=course.memberships.filter(role=Role.STUDENT).values("user"),
    )
    exams = course.exams.annotate(sat=Count("attempts", filter=sat)).filter(sat__gt=0)
    context = {
        "membership": membership,
        "exams": exams.order_by("title"),
        "questions": practice_figures(course),
    }
    return render(request, "insight/index.html", context)


@course_view(STAFF)
@require_safe
def exam(request: HttpRequest, membership: Membership, exam_id: int) -> HttpResponse:
    paper = get_object_or_404(membership.course.exams.select_related("item"), pk=exam_id)
    report = analyse_exam(paper)
    context = {
        "membership": membership,
        "exam": paper,
        "report": report,
        "questions": [part.figures for part in report.parts] if report else [],
    }
    return render(request, "insight/exam.html", context)


@course_view(STAFF)
@require_safe
def question(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    course = membership.course
    ours = Q(bank__in=course.banks.all()) | Q(pk__in=course.practice_attempts.values("question"))
    problem = get_object_or_404(Question, ours, pk=question_id)
    context = {
        "membership": membership,
        "question": problem,
        "report": analyse_practice(course, problem),
    }
    return render(request, "insight/question.html", context)
