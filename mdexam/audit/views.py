"""The audit log's page."""

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from mdexam.courses.access import STAFF, course_view
from mdexam.courses.models import Membership

_PAGE_SIZE = 50
_SEARCHED = ("action", "subject", "reason", "actor__name", "actor__username")


@course_view(STAFF)
@require_safe
def log(request: HttpRequest, membership: Membership) -> HttpResponse:
    entries = membership.course.audit_entries.select_related("actor")
    if words := request.GET.get("q", "").replace("\0", "").strip()[:200]:
        matches = ((f"{field}__icontains", words) for field in _SEARCHED)
        entries = entries.filter(Q(*matches, _connector=Q.OR))
    page = Paginator(entries, _PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"membership": membership, "page": page, "words": words}
    return render(request, "audit/log.html", context)
