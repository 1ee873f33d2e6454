"""Take a photo from a member of a course, and show it to those who may see it."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_http_methods, require_safe

from mdexam.courses.access import MEMBERS, course_view
from mdexam.courses.models import Membership
from mdexam.uploads.images import MAX_BYTES, TOO_MANY_BYTES, ImageError
from mdexam.uploads.photos import AllowanceError, photos_seen_by, store_photo

_FORM_OVERHEAD = 10_000  # bytes of a request that are not the file


@csrf_exempt  # until the length is known to be fair, since finding the token reads the whole body
@course_view(MEMBERS)
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: HttpRequest, membership: Membership) -> HttpResponse:
    """Answers a script in JSON, and a browser without JavaScript with a page."""
    if request.method != "POST":
        return _reply(request, membership)
    length = request.headers.get("Content-Length", "")
    if length.isdecimal() and int(length) > MAX_BYTES + _FORM_OVERHEAD:
        return _reply(
            request, membership, HTTPStatus.REQUEST_ENTITY_TOO_LARGE, error=TOO_MANY_BYTES
        )
    return _receive(request, membership)


@course_view(MEMBERS)
@require_safe
def photo(request: HttpRequest, membership: Membership, upload_id: str) -> HttpResponse:
    found = get_object_or_404(photos_seen_by(membership), pk=upload_id)
    headers = {
        "X-Content-Type-Options": "nosniff",
        "Cross-Origin-Resource-Policy": "same-origin",
        "Content-Disposition": 'inline; filename="photo.jpg"',
    }
    return HttpResponse(bytes(found.jpeg), content_type="image/jpeg", headers=headers)


@csrf_protect
def _receive(request: HttpRequest, membership: Membership) -> HttpResponse:
    if (file := request.FILES.get("photo")) is None:
        return _reply(request, membership, HTTPStatus.BAD_REQUEST, error="Choose a photo to send.")
    try:
        stored = store_photo(membership, file.read(MAX_BYTES + 1))
    except ImageError as error:
        return _reply(request, membership, HTTPStatus.BAD_REQUEST, error=str(error))
    except AllowanceError as error:
        return _reply(request, membership, HTTPStatus.TOO_MANY_REQUESTS, error=str(error))
    return _reply(request, membership, HTTPStatus.CREATED, id=stored.pk)


def _reply(
    request: HttpRequest, membership: Membership, status: int = HTTPStatus.OK, **outcome: str
) -> HttpResponse:
    if request.get_preferred_type(["text/html", "application/json"]) == "application/json":
        return JsonResponse(outcome, status=status)
    context = {"membership": membership, "outcome": outcome}
    return render(request, "uploads/upload.html", context, status=status)
