"""The outbox against the strict platform. The quiz is out of 20, and its column out of 100."""

import random
import threading
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grading import doorbell
from mdexam.gradebook.models import Result
from mdexam.gradebook.results import record_results, set_max_score, set_released, set_scoring
from mdexam.lms import client
from mdexam.lms.models import Identity, Placement
from mdexam.lms.signals import placement_ready
from mdexam.lms_delivery import outbox
from mdexam.lms_delivery.backoff import asked_wait, backoff
from mdexam.lms_delivery.models import Delivery, Lane
from mdexam.lms_delivery.sending import send_grades
from tests.platforms.linked import Linked, let_pass, sweep
from tests.platforms.strict import StrictPlatform, failing, stalling
from tests.platforms.wire import Response

both = pytest.mark.parametrize("lms", ["moodle", "canvas"], indirect=True)
canvas = pytest.mark.parametrize("lms", ["canvas"], indirect=True)


@pytest.fixture
def ada(link):
    return link.enrol()[0]


def held(link, user):
    return link.column.scores.get(user.username)


@both
def test_changes_within_one_second_all_arrive(link, ada):
    for score in (13, 0, 17.5):
        link.mark(ada, score)
        sweep()
        assert held(link, ada) == 5 * score
    assert link.lms.refusals == []


def test_the_row_and_the_ring_share_the_marks_transaction(
    link, ada, django_capture_on_commit_callbacks
):
    with transaction.atomic():
        link.mark(ada, 10)
        assert Delivery.objects.count() == 1
        transaction.set_rollback(True)
    assert Delivery.objects.count() == 0
    with (
        doorbell.listening(lambda task, pk: task(pk)),
        django_capture_on_commit_callbacks(execute=True),
    ):
        link.mark(ada, 11)
        assert link.lms.log == []
    assert held(link, ada) == 55


def test_a_class_is_queued_in_as_many_queries_as_one_student(link):
    def queries(users):
        results = [Result(student=user, score=Decimal(1), state="final") for user in users]
        with CaptureQueriesContext(connection) as captured:
            record_results(link.item, results)
        return len(captured)

    assert queries(link.enrol(1)) == queries(link.enrol(60))
    assert Delivery.objects.count() == 61


def test_a_change_in_mid_send_wins_and_no_transaction_is_open(link, ada, monkeypatch):
    call, depths = client.call, []

    def call_and_regrade(*arguments, **options):
        depths.append(len(connection.atomic_blocks))
        if len(depths) == 1:
            link.mark(ada, 19)
        return call(*arguments, **options)

    monkeypatch.setattr(client, "call", call_and_regrade)
    link.mark(ada, 4)
    sweep()
    assert [post["scoreGiven"] for post in link.column.posts] == [4, 19]
    assert depths == [len(connection.atomic_blocks)] * 2  # the test's own


def test_marks_are_held_until_release_and_again_after_withdrawal(link, ada):
    set_released(link.item, False)
    link.mark(ada, 10)
    outbox.resend(link.placement)
    sweep()
    assert link.lms.log == []
    set_released(link.item, True)
    sweep()
    link.mark(ada, 12)
    set_released(link.item, False)
    sweep()
    assert held(link, ada) == 50


@canvas
def test_only_a_new_attempt_is_a_new_submission(link, ada):
    link.mark(ada, 10, handed_in_at=datetime(2026, 3, 1, 9, tzinfo=UTC))
    sweep()
    assert link.column.posts[0]["submission"] == {"submittedAt": "2026-03-01T09:00:00.000+00:00"}
    steps = (
        (lambda: link.mark(ada, 12), 60, 1),
        (lambda: link.mark(ada, None, "in_progress", number=2), 60, 1),
        (lambda: link.mark(ada, None, "being_marked", number=2), 60, 1),
        (lambda: link.mark(ada, 4, number=2), 60, 2),
        (lambda: set_scoring(link.item, "mean"), 40, 2),
        (lambda: set_max_score(link.item, Decimal(16)), 50, 2),
    )
    for change, score, submissions in steps:
        change()
        sweep()
        grade = link.column.grades[ada.username]
        assert (grade.score, grade.submissions) == (score, submissions)
    assert len(link.column.posts) == 5


@pytest.mark.parametrize(("lms", "meanwhile"), [("moodle", None), ("canvas", 35)], indirect=["lms"])
def test_awaiting_review_is_pending_manual(link, ada, meanwhile):
    link.mark(ada, 7, "awaiting_review")
    sweep()
    assert held(link, ada) == meanwhile
    link.mark(ada, 7)
    sweep()
    assert held(link, ada) == 35
    assert [p["gradingProgress"] for p in link.column.posts] == ["PendingManual", "FullyGraded"]


def test_a_score_whose_reply_was_lost_does_not_outlive_its_undoing(link, ada):
    link.mark(ada, 10)
    sweep()
    link.lms.replies_to_lose = 1
    link.mark(ada, 2)
    sweep()
    assert held(link, ada) == 10
    link.mark(ada, 10)
    let_pass(minutes=1)
    sweep()
    assert held(link, ada) == 50


@both
def test_a_conflict_is_settled_by_reading_the_result(link, ada):
    link.mark(ada, 10)
    sweep()
    grade = link.column.grades[ada.username]
    grade.timestamp += timedelta(hours=1)  # edited there, by a fast clock
    outbox.resend(link.placement)
    sweep()
    assert link.lms.log[-1] == ("GET", "/services/lineitems/0/lineitem/results", 200)
    assert Delivery.objects.filter(due_at=None, problem="").exists()
    link.mark(ada, 11)
    sweep()
    assert "later time" in Delivery.objects.get().problem
    grade.timestamp -= timedelta(hours=1)
    let_pass(hours=1)
    sweep()
    assert held(link, ada) == 55


@pytest.mark.parametrize("fault", ["down", "slow", 429, 500, "no token"])
def test_a_failing_lms_is_tried_once_and_not_once_a_student(link, fault, monkeypatch):
    send, calls, recovered = client.send, [], threading.Event()
    monkeypatch.setattr(client, "send", lambda *a, **k: calls.append(a) or send(*a, **k))
    users, scopes = link.enrol(5), link.lms.scopes
    for user in users:
        link.mark(user, 8)
    with monkeypatch.context() as failure:
        if fault == "down":
            link.lms.stop()
        elif fault == "slow":
            failure.setattr(client, "TIMEOUT", 0.05)
            link.lms.fault = stalling(recovered)
        elif fault == "no token":
            link.lms.scopes = set()
        else:
            link.lms.fault = failing(fault)
        sweep()
        Lane.objects.filter(paused_until__isnull=False).update(
            paused_until=timezone.now() + timedelta(minutes=9)  # however slow this test is
        )
        sweep()
    assert len(calls) == 1
    link.lms.fault, link.lms.scopes = None, scopes
    recovered.set()
    link.lms.start()
    let_pass(minutes=10)
    sweep()
    assert link.column.scores == {user.username: 40 for user in users}
    assert Lane.objects.get().failures == 0


def test_retry_after_is_obeyed(link, ada):
    link.lms.fault = failing(429, retry_after=1800)
    link.mark(ada, 10)
    sweep()
    link.lms.fault = None
    for minutes, score in ((20, None), (11, 50)):
        let_pass(minutes=minutes)
        sweep()
        assert held(link, ada) == score


@pytest.mark.parametrize(
    ("header", "seconds"),
    [
        (" 120", 120),
        ("Sun, 01 Mar 2026 09:01:30 GMT", 90),
        ("Sun, 01 Mar 2020 09:00:00 GMT", 0),
        ("9" * 5000, 3600),
        *((nonsense, 0) for nonsense in ("", "-5", "nan", "soon")),
    ],
    ids=lambda value: str(value)[:30],
)
def test_retry_after_is_seconds_or_a_date(header, seconds):
    assert asked_wait(header, datetime(2026, 3, 1, 9, tzinfo=UTC)).total_seconds() == seconds


@pytest.mark.parametrize(("failures", "most"), [(1, 5), (2, 10), (5, 80), (9999, 300)])
def test_the_wait_doubles_and_is_spread(failures, most):
    waits = {backoff(failures, timedelta(minutes=5)).total_seconds() for _ in range(20)}
    assert most / 2 <= min(waits) < max(waits) <= most


def test_a_grade_that_always_fails_lets_the_others_by(link, ada):
    [bo] = link.enrol()
    link.lms.fault = lambda request: Response(500) if b'"s0"' in request.body else None
    link.mark(ada, 1)
    link.mark(bo, 2)
    for _ in range(2):
        sweep()
        let_pass(seconds=5)
    assert link.column.scores == {bo.username: 10}


def test_one_lms_being_down_keeps_no_other_waiting(link, ada):
    with StrictPlatform("canvas") as second:
        other = Linked(second, link.item)
        other.introduce([ada])
        link.lms.stop()
        link.mark(ada, 10)
        sweep()
    assert held(other, ada) == 50


def test_a_dead_workers_claim_lapses(link, ada):
    link.mark(ada, 10)
    Lane.objects.create(platform=link.placement.context.platform, claimed_at=timezone.now())
    sweep()
    assert link.lms.log == []
    Lane.objects.update(claimed_at=timezone.now() - timedelta(minutes=3))
    sweep()
    assert held(link, ada) == 50


def test_on_celery_a_waiting_script_goes_first(room, link, ada, settings, monkeypatch):
    link.mark(ada, 10)
    room.hand_in(room.enrol(), marked=False)
    monkeypatch.setattr(doorbell, "ring", lambda *_: None)
    settings.CELERY_BROKER_URL = "set, and never called"
    send_grades(link.placement.context.platform_id)
    assert link.lms.log == []
    assert Lane.objects.get().claimed_at is None


def test_a_column_on_an_unregistered_host_is_never_called(link, ada):
    with StrictPlatform() as stranger:
        Placement.objects.update(lineitem_url=stranger.course.add_line_item().url)
        link.mark(ada, 10)
        sweep()
    assert stranger.log == link.lms.log == []
    assert "registered hosts" in Delivery.objects.get(due_at=None).problem


def test_only_students_of_this_class_in_the_lms_are_sent(link):
    ada, leaver, elsewhere = link.enrol(3)
    [late] = link.enrol(known=False)
    leaver.memberships.all().delete()
    context = link.placement.context
    section = context.platform.contexts.create(course=context.course, context_id="evening")
    identity = Identity.objects.get(user=elsewhere)
    section.seats.create(identity=identity, role="student", seen_at=timezone.now())
    for user in (ada, leaver, elsewhere, late):
        link.mark(user, 10)
    sweep()
    assert link.column.scores.keys() == {ada.username}
    link.introduce([late])
    sweep()
    assert link.column.scores.keys() == {ada.username, late.username}


def test_a_new_column_gets_old_grades_and_those_that_crossed_with_it(link):
    ada, bo = link.enrol(2)
    link.mark(ada, 10)
    sweep()
    column = link.lms.course.add_line_item("Again", 20)
    Placement.objects.update(lineitem_url=column.url)
    placement_ready.send(Placement, placement=link.placement, student_ids=None)
    sweep()
    link.item.results.create(student=bo, score=3, state="final")  # its writer saw no placement
    let_pass(minutes=2)
    sweep()
    assert [post["scoreGiven"] for post in column.posts] == [10, 3]


@both
def test_any_mix_of_marks_and_faults_ends_on_the_latest_scores(link):
    chance, users, expected = random.Random(8), link.enrol(3), {}
    for _ in range(40):
        user, score = chance.choice(users), chance.randrange(3)
        link.mark(user, score)
        expected[user.username] = 5 * score
        link.lms.fault = chance.choice([None, None, None, failing(503), failing(429, 30)])
        link.lms.replies_to_lose = chance.random() < 0.3
        let_pass(minutes=chance.choice([0, 10]))
        sweep()
    link.lms.fault, link.lms.replies_to_lose = None, 0
    link.lms.tokens.clear()
    let_pass(hours=1)
    sweep()
    assert link.column.scores == expected


@canvas
def test_used_up_attempts_do_not_keep_the_grade_out(link, ada):
    def allow_no_submission(request):
        if request.bearer and b"new_submission" not in request.body:
            return Response(422, {"errors": {"message": "No allowed attempts are left"}})
        return None

    link.lms.fault = allow_no_submission
    link.mark(ada, 10)
    sweep()
    assert held(link, ada) == 50
