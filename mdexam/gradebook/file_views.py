"""The pages that give grades as a file, or fill in the file of an LMS."""

from datetime import timedelta
from pathlib import PurePath
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core import signing
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_http_methods, require_safe

from mdexam.courses.access import STAFF, course_view
from mdexam.courses.models import Course, Membership
from mdexam.gradebook.book import gradebook_of, items_of
from mdexam.gradebook.export import find_format, format_names
from mdexam.gradebook.fill.filling import fill_in
from mdexam.gradebook.fill.forms import ChoiceForm, UploadForm
from mdexam.gradebook.fill.reading import read_lms_file
from mdexam.gradebook.roll import students_of

_CONTENT_TYPES = {
    ".csv": "text/csv; charset=utf-8",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_SPREADSHEETS = ("csv", "xlsx")
_UPLOAD_LIFE = timedelta(hours=2)
_MOST_LISTED = 500


@course_view(STAFF)
@require_safe
def files(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, wanted, name = membership.course, request.GET.get("item"), request.GET.get("format")
    items = items_of(course)
    chosen = [item for item in items if not wanted or str(item.pk) == wanted]
    if (wanted and not chosen) or (name and name not in format_names()):
        raise Http404
    book = gradebook_of(chosen, students_of(course))
    if name:
        form, what = find_format(name), "grades" if name in _SPREADSHEETS else name
        return attachment(dated_name(course, what, form.EXTENSION), form.write(book))
    names = sorted(format_names(), key=lambda name: name not in _SPREADSHEETS)
    context = {
        "membership": membership,
        "items": items,
        "chosen": chosen[0] if wanted else None,
        "has_unreleased": not all(item.is_released for item in chosen),
        "formats": [(name, find_format(name), find_format(name).warnings(book)) for name in names],
    }
    return render(request, "gradebook/files.html", context)


@course_view(STAFF)
@require_http_methods(["GET", "HEAD", "POST"])
def fill(request: HttpRequest, membership: Membership) -> HttpResponse:
    """The page carries the file from step to step, so nothing of it is stored."""
    salt = f"LMS file {membership.pk}"
    if sealed := request.POST.get("sealed"):
        try:
            name, text = signing.loads(sealed, salt=salt, max_age=_UPLOAD_LIFE)
        except signing.BadSignature:
            messages.error(request, "That page was out of date. Upload the file again.")
            return redirect("gradebook:fill", membership.course.slug)
        return _choose(request, membership, name, text.encode("latin-1"), sealed)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        name, data = str(form.files["file"]), form.cleaned_data["file"]
        sealed = signing.dumps([name, data.decode("latin-1")], salt=salt, compress=True)
        if len(sealed) < 0.9 * settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            return _choose(request, membership, name, data, sealed)
        form.add_error("file", "The file is too large for this page. Download fewer columns.")
    return render(request, "gradebook/fill_upload.html", {"membership": membership, "form": form})


def attachment(name: str, content: bytes, content_type: str | None = None) -> HttpResponse:
    return HttpResponse(
        content,
        content_type=content_type or _CONTENT_TYPES[PurePath(name).suffix],
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


def dated_name(course: Course, what: str, extension: str) -> str:
    return f"{course.slug}-{what}-{timezone.localdate()}.{extension}"


def _choose(
    request: HttpRequest, membership: Membership, name: str, data: bytes, sealed: str
) -> HttpResponse:
    file, items = read_lms_file(data), items_of(membership.course)
    form = ChoiceForm(request.POST if "sealed" in request.POST else None, file, items)
    context: dict[str, Any] = {"name": name, "file": file, "form": form, "sealed": sealed}
    if form.is_valid():
        choice = form.cleaned_data
        item = next(item for item in items if item.pk == choice["item"])
        filled = fill_in(file, file.columns[choice["column"]], item, choice["out_of"])
        shown = f"{item.pk} {choice['column']} {choice['out_of']}"
        if request.POST.get("download") == shown:  # a choice that has changed is shown first
            path = PurePath(name)
            suffix = ".csv" if file.was_workbook else path.suffix
            return attachment(
                f"{path.stem}-filled{suffix}", filled.content, "application/octet-stream"
            )
        context |= {"filled": filled, "shown": shown, "most": _MOST_LISTED}
    return render(request, "gradebook/fill.html", context | {"membership": membership})
