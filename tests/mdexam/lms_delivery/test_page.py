"""What the instructor is told, and resending."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from mdexam.audit.models import Entry
from mdexam.gradebook.results import set_released
from tests.classroom import signed_in
from tests.platforms.linked import sweep
from tests.platforms.strict import failing
from tests.platforms.wire import Response


@pytest.fixture
def instructor(room):
    return signed_in(room.enrol("instructor"))


@pytest.fixture
def page(room, link, instructor):
    return lambda: instructor.get(room.url("lms_delivery:item", link.item.pk))


@pytest.fixture
def resend(room, link, instructor):
    address = room.url("lms_delivery:resend", link.placement.pk)
    return lambda whose: instructor.post(address, {"whose": whose})


def states(response):
    return {line.student.pk: line.status for line in response.context["page"]}


def test_each_student_has_a_state(link, page):
    sent, refused, retrying, queued, absent = link.enrol(5)
    [unknown] = link.enrol(known=False)
    del link.lms.course.members[refused.username]
    for user in (sent, refused, unknown):
        link.mark(user, 5)
    sweep()
    link.lms.fault = failing(503)
    link.mark(retrying, 5)
    link.mark(queued, 5)
    sweep()
    assert list(states(page()).items()) == [
        (refused.pk, "refused"),
        (retrying.pk, "retrying"),
        (unknown.pk, "unknown"),
        (queued.pk, "queued"),
        (sent.pk, "sent"),
        (absent.pk, "no-grade"),
    ]
    assert "Sending is paused, and nothing is lost. The LMS has a fault." in page().text
    set_released(link.item, False)
    assert set(states(page()).values()) == {"held", "no-grade"}


@pytest.mark.parametrize("lms", ["canvas"], indirect=True)
@pytest.mark.parametrize(
    ("flag", "value", "words"),
    [("is_published", False, "Publish it there"), ("is_deleted", True, "no longer in the LMS")],
)
def test_a_refusal_is_explained_and_waits_for_a_resend(link, page, resend, flag, value, words):
    [ada] = link.enrol()
    setattr(link.column, flag, value)
    link.mark(ada, 5)
    sweep()
    assert words in page().text
    setattr(link.column, flag, not value)
    sweep()
    assert link.column.scores == {}
    resend("refused")
    sweep()
    assert link.column.scores == {ada.username: 25}
    assert states(page()) == {ada.pk: "sent"}


def test_the_lmss_words_stay_text(link, page):
    link.lms.fault = lambda request: (
        Response(418, {"error": "No <script>\0" + " x" * 999}) if request.bearer else None
    )
    link.mark(link.enrol()[0], 5)
    sweep()
    assert "It answered 418: “No &lt;script&gt; x x" in page().text
    assert " x" * 120 not in page().text


def test_one_or_all_are_resent_and_logged(link, resend):
    ada, bo = link.enrol(2)
    link.mark(ada, 5)
    link.mark(bo, 6)
    sweep()
    for grade in link.column.grades.values():
        grade.score = 0  # edited in the LMS
    resend(ada.pk)
    sweep()
    assert link.column.scores == {ada.username: 25, bo.username: 0}
    resend("all")
    sweep()
    assert link.column.scores == {ada.username: 25, bo.username: 30}
    assert Entry.objects.filter(action="Grades resent to the LMS").count() == 2
    assert resend("nobody").status_code == 404


def test_queries_do_not_grow_with_the_class(link, page, resend):
    def queries(more):
        for user in link.enrol(more):
            link.mark(user, 5)
        with CaptureQueriesContext(connection) as captured:
            assert (page().status_code, resend("all").status_code) == (200, 302)
        return len(captured)

    assert queries(2) == queries(60)
