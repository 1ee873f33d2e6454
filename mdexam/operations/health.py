"""`/healthz` and `/readyz`.

They are the first middleware, not views: a probe comes over plain HTTP and names the machine by
its own address, so it must pass neither the redirect to HTTPS nor the check on host names.
"""

import logging
from collections.abc import Callable

from django.conf import settings
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse, JsonResponse

from mdexam.operations.broker import queue_depths

logger = logging.getLogger(__name__)

_Handler = Callable[[HttpRequest], HttpResponse]


def probes(get_response: _Handler) -> _Handler:
    def answer(request: HttpRequest) -> HttpResponse:
        match request.path:
            case "/healthz" | "/healthz/":
                return _report(status="ok")
            case "/readyz" | "/readyz/":
                return _readiness()
        return get_response(request)

    return answer


def _readiness() -> HttpResponse:
    """Ready means that answers can be stored. Without Redis they can: only their marks wait."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    except Error as error:
        logger.warning("The database does not answer: %s", error)
        return _report(503, status="unavailable", database="down")
    if not settings.CELERY_BROKER_URL:
        return _report(status="ok", database="up", queue="embedded")
    if queue_depths() is None:
        return _report(status="degraded", database="up", queue="down")
    return _report(status="ok", database="up", queue="up")


def _report(code: int = 200, /, **findings: str) -> HttpResponse:
    return JsonResponse(findings, status=code, headers={"Cache-Control": "no-store"})
