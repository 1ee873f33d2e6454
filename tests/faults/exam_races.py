"""Races over an exam attempt, run in a process that has a real PostgreSQL.

In each, one transaction stops once it has read its state. A second then runs until it ends or the
database says that it waits for a lock. So the order is forced, and nothing rests on timing.
"""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from datetime import timedelta
from threading import Event
from unittest.mock import patch

from django.db import connection
from django.db.models import QuerySet

from grading import doorbell, tasks
from grading.models import Submission
from grading.tasks import mark_submission
from mdexam.exams import scoring
from mdexam.exams.models import Attempt
from mdexam.exams.sitting import closing, saving, starting
from mdexam.prepared import Prepared
from tests.classroom import Classroom
from tests.exam_hall import age, from_now, set_exam
from tests.processes import wait_for


def race(first, second, *, pause_after):
    owner, name = pause_after
    original, reached, go_on = getattr(owner, name), Event(), Event()

    def pausing(*arguments, **options):
        result = original(*arguments, **options)
        if not reached.is_set():
            reached.set()
            assert go_on.wait(60)
        return result

    with patch.object(owner, name, pausing), ThreadPoolExecutor(2) as threads:
        one = threads.submit(_on_own_connection, first)
        wait_for(lambda: reached.is_set() or one.done())
        two = threads.submit(_on_own_connection, second)
        wait_for(lambda: two.done() or _is_somebody_waiting())
        go_on.set()
    return one, two


def _on_own_connection(work):
    try:
        return work()
    finally:
        connection.close()


def _is_somebody_waiting():
    with connection.cursor() as cursor:
        cursor.execute("SELECT count(*) FROM pg_locks WHERE NOT granted")
        return cursor.fetchone()[0]


def _started(room, questions=1):
    attempt = starting.start_attempt(room.enrol(), set_exam(room, [(None, questions)]))
    return attempt, Attempt.objects.filter(pk=attempt.pk).select_related("exam")


def double_start(room):
    """How many of two starts succeed."""
    exam, member = set_exam(room), room.enrol()
    both = [lambda: starting.start_attempt(member, exam)] * 2
    return sum(not each.exception() for each in race(*both, pause_after=(starting, "paper_digest")))


def double_submit(room):
    """How many times the attempt is sent for marking."""
    _, selected = _started(room)
    rings = []
    with doorbell.listening(lambda task, _: rings.append(task)):
        race(*[lambda: closing.hand_in_attempt(selected)] * 2, pause_after=(closing, "is_writable"))
    return rings.count(closing.mark_attempt)


def save_against_expiry(room):
    """The verdict on an answer that was acknowledged as time ran out."""
    attempt, _ = _started(room)
    member = room.course.memberships.get(user=attempt.student_id)
    script = attempt.parts.get()
    edit = saving.Edit(script=script.pk, entry="sigma", text="1 MPa", writer="a", number=1)

    def expire():
        with patch.object(closing, "is_writable", lambda *_: False):
            closing.close_expired()
        closing.mark_attempt(attempt.pk)

    # Past the deadline, with a grace that has run out for the sweeper but not for the save.
    age(attempt, minutes=61)
    with patch.object(saving, "is_writable", lambda attempt, _: attempt.status == "open"):
        save, _ = race(
            lambda: saving.save_changes(member, attempt.pk, saving.Changes(edits=[edit])),
            expire,
            pause_after=(saving, "is_writable"),
        )
    assert save.result()[1][0]["state"] == "saved"
    return script.submission.marks.get(step_id="sigma").verdict


def two_workers(room):
    """The state of the result when an attempt's last two parts are marked at once."""
    attempt, selected = _started(room, questions=2)
    closing.hand_in_attempt(selected)
    work = [lambda s=script: mark_submission(s.submission_id) for script in attempt.parts.all()]
    race(*work, pause_after=(scoring, "parts_of"))
    return attempt.exam.item.results.get().state


def sweep_against_marks(room):
    """Whether the sweeper gets by a worker that is recording marks. To wait risks a deadlock."""
    attempt, selected = _started(room)
    closing.hand_in_attempt(selected)
    script = attempt.parts.get().submission
    Submission.objects.filter(pk=script.pk).update(enqueued_at=from_now(hours=-1))

    def sweep():
        tasks.sweep_submissions()
        return Submission.objects.get(pk=script.pk).status == "queued"

    with patch.object(tasks, "CLAIM_LASTS", timedelta(0)):
        _, swept = race(
            lambda: mark_submission(script.pk), sweep, pause_after=(tasks, "insert_rows")
        )
    return swept.result()


def run(source):
    """Each race's outcome with the locks, and then without them."""
    room = Classroom("design", source)
    outcomes = {}
    scenarios = double_start, double_submit, save_against_expiry, two_workers, sweep_against_marks
    for scenario in scenarios:
        for locks in (nullcontext(), _without_locks()):
            with locks:
                outcomes.setdefault(scenario.__name__, []).append(scenario(room))
    return outcomes


@contextmanager
def _without_locks():
    # A prepared query would keep the lock that it was compiled with.
    with (
        patch.object(QuerySet, "select_for_update", lambda queryset, **_: queryset.all()),
        patch.object(Prepared, "__call__", lambda query, *ids: list(query._build(*ids))),
    ):
        yield
