"""The status page. It counts across every course, so it is for administrators."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from mdexam.accounts.administration import administrators_only
from mdexam.operations.backlog import backlog, recent_delays
from mdexam.operations.broker import queue_depths


@administrators_only
def status(request: HttpRequest) -> HttpResponse:
    now = timezone.now()
    context = {
        "now": now,
        "backlog": backlog(now),
        "delays": recent_delays(now),
        "has_redis": bool(settings.CELERY_BROKER_URL),
        "depths": queue_depths(),
    }
    return render(request, "operations/status.html", context)
