"""The invigilator's live view: a page of the class at a time, whatever its size."""

from datetime import datetime
from math import ceil

from django.core.paginator import Paginator
from django.db.models import Count, OuterRef, Q, Subquery, Value
from django.db.models.functions import Coalesce, Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from mdexam.courses.access import STAFF, course_view
from mdexam.courses.models import Membership, Role
from mdexam.exams.models import Attempt

_PAGE = 50


@course_view(STAFF)
@require_safe
def invigilate(request: HttpRequest, membership: Membership, exam_id: int) -> HttpResponse:
    exam = get_object_or_404(membership.course.exams, pk=exam_id)
    begun = exam.attempts.exclude(status=Attempt.Status.PREPARED)
    latest = begun.filter(student=OuterRef("user")).order_by("-number").values("status")[:1]
    students = membership.course.memberships.filter(role=Role.STUDENT).annotate(
        status=Coalesce(Subquery(latest), Value(Attempt.Status.PREPARED.value))
    )
    counts = dict(students.values_list("status").annotate(Count("pk")).order_by())
    status, search = request.GET.get("status", ""), request.GET.get("q", "").replace("\0", "")
    if status in Attempt.Status.values:
        students = students.filter(status=status)
    for word in search.split()[:5]:
        fields = ("name", "username", "student_id")
        matches = ((f"user__{field}__icontains", word) for field in fields)
        students = students.filter(Q(*matches, _connector=Q.OR))
    ordered = students.select_related("user").order_by(Lower("user__name"), "user__username")
    page = Paginator(ordered, _PAGE).get_page(request.GET.get("page"))
    on_page = begun.filter(student__in=[member.user_id for member in page]).order_by("number")
    attempts = {attempt.student_id: attempt for attempt in on_page}
    now = timezone.now()
    context = {
        "membership": membership,
        "exam": exam,
        "now": now,
        "page": page,
        "status": status,
        "search": search,
        "everyone": sum(counts.values()),
        "tallies": [(each.value, each.label, counts.get(each, 0)) for each in Attempt.Status],
        "rows": [
            (member.user, attempt := attempts.get(member.user_id), _time_left(attempt, now))
            for member in page
        ],
    }
    template = "room" if "HX-Request" in request.headers else "invigilate"
    return render(request, f"exams/sitting/{template}.html", context)


def _time_left(attempt: Attempt | None, now: datetime) -> str:
    if attempt is None or attempt.status != Attempt.Status.OPEN:
        return ""
    if attempt.deadline is None:
        return "no limit"
    minutes = ceil((attempt.deadline - now).total_seconds() / 60)
    return f"{minutes} min" if minutes > 0 else "past the deadline"
