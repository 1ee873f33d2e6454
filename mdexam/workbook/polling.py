"""The reply to the poll in `workbook/being_marked.html`."""

from http import HTTPStatus

from django.http import HttpResponse
from django_htmx.http import HttpResponseClientRefresh

from grading.models import Submission


def poll_response(submission: Submission) -> HttpResponse:
    """Nothing while the script waits; once it is marked, an order to load the page again."""
    if submission.status == Submission.Status.QUEUED:
        return HttpResponse(status=HTTPStatus.NO_CONTENT)
    return HttpResponseClientRefresh()
