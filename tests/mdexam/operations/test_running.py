import json
import logging
from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db import OperationalError, connection
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from redis import Redis

from grading.models import Submission
from mdexam.celery import app, queue_names
from mdexam.operations.logs import JsonFormatter
from tests.classroom import Classroom, signed_in

pytestmark = pytest.mark.django_db


@pytest.fixture
def room(tie_rod_source):
    return Classroom("design", tie_rod_source)


def test_the_content_security_policy_is_strict(client):
    header = client.get(reverse("accounts:sign-in")).headers["Content-Security-Policy"]
    assert set(header.split("; ")) == {
        "default-src 'self'",
        "img-src 'self' data:",
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'",
        "object-src 'none'",
    }


def test_probes_need_neither_https_nor_the_sites_name(settings):
    settings.SECURE_SSL_REDIRECT = True
    assert Client().get("/").status_code == 301
    for path in ("/healthz", "/readyz"):
        assert Client().get(path, headers={"Host": "web-1:8000"}).json()["status"] == "ok"


def test_without_its_database_the_site_is_alive_but_not_ready(client):
    def fail(*_):
        raise OperationalError("the server closed the connection")

    with connection.execute_wrapper(fail):
        assert [client.get(path).status_code for path in ("/healthz", "/readyz")] == [200, 503]


def test_the_pool_is_sized_for_every_queue(settings):
    assert list(settings.QUEUES) == queue_names()


def test_expired_sessions_are_cleared_by_the_clock():
    for key, days in (("old", -1), ("live", 1)):
        Session.objects.create(pk=key, expire_date=timezone.now() + timedelta(days))
    app.loader.import_default_modules()
    app.tasks[app.conf.beat_schedule["clear-sessions"]["task"]]()
    assert [session.pk for session in Session.objects.all()] == ["live"]


def test_the_status_page_is_for_administrators(client, room):
    assert client.get("/status/").status_code == 302
    for role in ("student", "instructor"):
        assert signed_in(room.enrol(role)).get("/status/").status_code == 403


def test_the_status_page_shows_delay_and_depth(room, settings, redis_server):
    now, administrator = timezone.now(), signed_in(room.enrol(is_superuser=True))
    for waited, is_marked in ((1, True), (2, True), (9, True), (4000, True), (300, False)):
        script = room.hand_in(room.enrol(), marked=is_marked).submission
        Submission.objects.filter(pk=script.pk).update(
            submitted_at=now - timedelta(seconds=waited), marked_at=now if is_marked else None
        )
    settings.CELERY_BROKER_URL = redis_server.url
    with Redis.from_url(redis_server.url) as redis:
        redis.lpush("marking", "a", "b")

    page = administrator.get("/status/")
    assert vars(page.context["delays"]) == {"scripts": 3, "median": 2, "p95": 9, "longest": 9}
    assert "<dt>Scripts waiting for marks</dt><dd>1</dd>" in page.text
    assert "<dt>marking</dt><dd>2</dd>" in page.text
    assert "Marking is behind" in page.text

    redis_server.kill()
    assert "Redis does not answer" in administrator.get("/status/").text


def logged(caplog):
    return [json.loads(JsonFormatter().format(record)) for record in caplog.records]


def test_a_log_names_the_route_and_not_the_token_in_the_path(caplog):
    token = "t0ken" * 8
    Client(enforce_csrf_checks=True).post(reverse("accounts:set-password", args=[token]))
    [entry] = logged(caplog)
    assert (entry["route"], entry["status"]) == ("/password/<str:code>/", 403)
    assert token not in str(entry)


def test_a_log_gives_an_errors_type_and_place_but_not_its_words(caplog):
    answer, logger = "120 MPa", logging.getLogger("test")
    try:
        try:
            float(answer)
        except ValueError as error:
            raise KeyError(answer) from error
    except KeyError as error:
        logger.exception("Step %s failed: %s", "sigma", error)
        logger.error("Task %(name)s raised %(exc)s", {"name": "mark", "exc": repr(error)})
    logger.warning("No broker: %s", ConnectionError("redis://:hunter2@cache:6379/0 refused"))

    failure, task, outage = entries = logged(caplog)
    assert answer not in str(entries)
    assert failure["message"] == "Step sigma failed: KeyError"
    assert "float(answer)" in failure["traceback"]
    assert task["message"] == "Task mark raised (withheld)"
    assert outage["message"] == "No broker: ConnectionError: redis://cache:6379 refused"
