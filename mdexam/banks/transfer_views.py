"""The import and export pages."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST, require_safe

from mdexam.banks.exporting import start_export
from mdexam.banks.finding import OWN, Search
from mdexam.banks.forms import ExportForm, ImportForm
from mdexam.banks.importing import apply_import, plan_of, start_import
from mdexam.banks.models import Transfer
from mdexam.banks.views import show
from mdexam.courses.access import INSTRUCTORS, course_view
from mdexam.courses.models import Membership
from mdexam.jobs.models import Job


@course_view(INSTRUCTORS)
def upload(request: HttpRequest, membership: Membership) -> HttpResponse:
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        file = form.cleaned_data["file"]
        transfer = start_import(membership, file.read(), file.name)
        return redirect("banks:transfer", membership.course.slug, transfer.pk)
    recent = _transfers(membership).filter(is_import=True).defer("report")[:10]
    return show(request, membership, "import", form=form, recent=recent)


@course_view(INSTRUCTORS)
def export(request: HttpRequest, membership: Membership) -> HttpResponse:
    """Export what the list shows under the same query."""
    search = Search.asked(membership.course, request.GET)
    questions, form = search.questions(), ExportForm(request.POST or None)
    count = questions.count()
    if count and form.is_valid():
        transfer = start_export(membership, questions, **form.cleaned_data)
        return redirect("banks:transfer", membership.course.slug, transfer.pk)
    recent = _transfers(membership).filter(is_import=False).defer("report")[:10]
    return show(request, membership, "export", form=form, count=count, recent=recent)


@course_view(INSTRUCTORS)
@require_safe
def transfer_page(request: HttpRequest, membership: Membership, transfer_id: int) -> HttpResponse:
    transfer = get_object_or_404(_transfers(membership), pk=transfer_id)
    is_ready = transfer.is_import and transfer.job.is_finished and not transfer.applied_at
    return show(
        request,
        membership,
        "importing" if transfer.is_import else "exporting",
        transfer=transfer,
        job=transfer.job,
        plan=plan_of(transfer) if is_ready else None,
        left_out=sum(note["outcome"] == "left out" for note in transfer.report),
    )


@course_view(INSTRUCTORS)
@require_POST
def apply(request: HttpRequest, membership: Membership, transfer_id: int) -> HttpResponse:
    transfer = get_object_or_404(_transfers(membership), pk=transfer_id, is_import=True)
    plan = apply_import(membership, transfer, exam_only="exam_only" in request.POST)
    if plan is None:
        return redirect("banks:transfer", membership.course.slug, transfer.pk)
    messages.success(request, f"Imported: {len(plan.new):,} new, {len(plan.changed):,} changed.")
    return redirect(reverse("banks:list", args=(membership.course.slug,), query={"bank": OWN}))


@course_view(INSTRUCTORS)
@require_safe
def download(request: HttpRequest, membership: Membership, transfer_id: int) -> HttpResponse:
    written = _transfers(membership).filter(is_import=False, job__state=Job.State.FINISHED)
    transfer = get_object_or_404(written, pk=transfer_id)
    headers = {"Content-Disposition": content_disposition_header(True, transfer.file_name)}
    return HttpResponse(bytes(transfer.data), "application/octet-stream", headers=headers)


def _transfers(membership: Membership) -> QuerySet[Transfer]:
    return membership.course.transfers.select_related("job").defer("data").order_by("-pk")
