"""The reply to the poll in `jobs/progress.html`."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe
from django_htmx.http import HttpResponseClientRefresh

from mdexam.courses.access import MEMBERS, course_view
from mdexam.courses.models import Membership


@course_view(MEMBERS)
@require_safe
def progress(request: HttpRequest, membership: Membership, job_id: int) -> HttpResponse:
    """The progress bar while the job runs; after that, an order to load the page again."""
    jobs = membership.course.jobs.defer("parameters", "result")
    if not membership.is_staff:
        jobs = jobs.filter(started_by=membership.user)
    job = get_object_or_404(jobs, pk=job_id)
    if not job.is_running:
        return HttpResponseClientRefresh()
    return render(request, "jobs/progress.html", {"membership": membership, "job": job})
