"""The staff's pages: the gradebook, its file, and any student's script."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from grading.models import Submission
from mdexam.courses.access import STAFF, course_view
from mdexam.courses.models import Membership
from mdexam.gradebook.export import grades_csv
from mdexam.gradebook.grades import course_grades
from mdexam.practice.attempts import attempts_in
from mdexam.practice.standings import standing_with
from mdexam.workbook.polling import poll_response
from mdexam.workbook.scripts import script_of


@course_view(STAFF)
@require_safe
def grades(request: HttpRequest, membership: Membership) -> HttpResponse:
    context = {"membership": membership, "grades": course_grades(membership.course)}
    return render(request, "gradebook/grades.html", context)


@course_view(STAFF)
@require_safe
def download(request: HttpRequest, membership: Membership) -> HttpResponse:
    name = f"{membership.course.slug}-grades-{timezone.localdate()}.csv"
    return HttpResponse(
        grades_csv(membership.course).encode("utf-8-sig"),  # Excel knows UTF-8 only by its BOM
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


@course_view(STAFF)
@require_safe
def script(request: HttpRequest, membership: Membership, attempt_id: int) -> HttpResponse:
    handed_in = attempts_in(membership.course).exclude(submission__status=Submission.Status.DRAFT)
    attempt = get_object_or_404(handed_in, pk=attempt_id)
    if "HX-Request" in request.headers:
        return poll_response(attempt.submission)
    context = {"membership": membership, "attempt": attempt, "standing": standing_with(attempt)}
    if attempt.submission.status == Submission.Status.MARKED:
        context["script"] = script_of(attempt.submission)
    return render(request, "gradebook/script.html", context)
