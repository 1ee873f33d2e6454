"""Staff pages: an exam's printed versions, the papers and keys themselves, and their page rules."""

from collections.abc import Callable
from decimal import Decimal

from django import forms
from django.db.models import Prefetch
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_GET, require_http_methods

from mdexam.courses.access import STAFF, course_view
from mdexam.courses.models import Membership
from mdexam.exams.builder.access import exam_view, go_to
from mdexam.exams.builder.structure import RefusedError
from mdexam.exams.models import Exam
from mdexam.printing.keys import key_part
from mdexam.printing.models import PrintedPart, PrintRun
from mdexam.printing.pages import SetPart, paper_part, sections_of
from mdexam.printing.runs import MAX_VERSIONS, find_version, make_run

_SIZES = ("A4", "Letter")


class RunForm(forms.Form):
    count = forms.IntegerField(
        label="Number of versions", min_value=1, max_value=MAX_VERSIONS, initial=4
    )


@require_http_methods(["GET", "POST"])
@exam_view(STAFF)
def versions(request: HttpRequest, membership: Membership, exam: Exam) -> HttpResponse:
    form = RunForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            make_run(membership, exam, form.cleaned_data["count"])
            return go_to("printing:versions", exam)
        except RefusedError as refusal:
            form.add_error("count", str(refusal))
    code = request.GET.get("code", "")[:40]
    if code and (found := find_version(membership.course, code)):
        arguments = (membership.course.slug, found.run_id)
        return HttpResponseRedirect(
            reverse("printing:keys", args=arguments, query={"code": found.code})
        )
    context = {
        "membership": membership,
        "course": membership.course,
        "exam": exam,
        "form": form,
        "unknown_code": code,
        "runs": exam.print_runs.prefetch_related("versions"),
    }
    return render(request, "printing/versions.html", context)


@require_GET
@course_view(STAFF)
def papers(request: HttpRequest, membership: Membership, run_id: int) -> HttpResponse:
    return _booklets(request, membership, run_id, "papers", paper_part)


@require_GET
@course_view(STAFF)
def keys(request: HttpRequest, membership: Membership, run_id: int) -> HttpResponse:
    return _booklets(request, membership, run_id, "keys", key_part)


@require_GET
@course_view(STAFF)
def page_rules(request: HttpRequest, membership: Membership, run_id: int) -> HttpResponse:
    """Only a style sheet can write in a page's margin, and the site allows none inline."""
    context = {"versions": _run(membership, run_id).versions.all(), "size": _size(request)}
    return render(request, "printing/page_rules.css", context, content_type="text/css")


def _booklets(
    request: HttpRequest,
    membership: Membership,
    run_id: int,
    page: str,
    show: Callable[[SetPart], object],
) -> HttpResponse:
    run = _run(membership, run_id)
    parts = Prefetch("parts", PrintedPart.objects.select_related("variant__version"))
    chosen = list(run.versions.prefetch_related(parts))
    if code := request.GET.get("code"):
        chosen = [version for version in chosen if version.code == code]
    if not chosen:
        raise Http404
    context = {
        "membership": membership,
        "course": membership.course,
        "run": run,
        "total": Decimal(run.layout["marks"]),
        "size": _size(request),
        "sizes": _SIZES,
        "booklets": [(version, list(sections_of(version, show))) for version in chosen],
    }
    return render(request, f"printing/{page}.html", context)


def _run(membership: Membership, run_id: int) -> PrintRun:
    return get_object_or_404(PrintRun, pk=run_id, exam__course=membership.course)


def _size(request: HttpRequest) -> str:
    asked = request.GET.get("size", "").lower()
    return next((size for size in _SIZES if size.lower() == asked), _SIZES[0])
