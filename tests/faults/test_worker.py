"""Marking by real worker processes, on a real PostgreSQL and Redis."""

import json

import psycopg
import pytest

ANSWERS = {"sigma": "750 MPa", "d_req": "8.24 mm"}  # 300 × 2.5, and the diameter that follows
MARKS = [("sigma", "wrong", 0), ("d_req", "follow_through", 2)]


@pytest.fixture
def site(full_installation, tie_rod_source):
    """An installation that holds six drafts of the tie rod, numbered from 1."""
    full_installation.python(f"""
        from django.core.management import call_command
        from grading.models import Submission
        from mdexam.accounts.models import User
        from question_bank.models import Bank, StoredVariant
        from question_bank.publishing import publish
        from question_bank.sheets import load_source, paper_variant

        call_command("migrate", verbosity=0)
        sheet = load_source({tie_rod_source!r}, "tie-rod.yaml")
        version = publish(Bank.objects.create(slug="own"), sheet)
        variant = StoredVariant.objects.create(version=version, given=paper_variant(sheet).given)
        student = User.objects.create_user("student")
        for _ in range(6):
            Submission.objects.create(student=student, variant=variant)
    """)
    return full_installation


@pytest.fixture
def query(site):
    def query(sql, *values):
        with psycopg.connect(site.environment["DATABASE_URL"], autocommit=True) as connection:
            return connection.execute(sql, values).fetchall()

    return query


def hand_in_all(site, extra_rings=0):
    site.python(f"""
        from grading import doorbell, submissions, tasks
        from grading.models import Submission

        for submission in Submission.objects.all():
            assert submissions.hand_in(submission, {ANSWERS!r})
            for _ in range({extra_rings}):
                doorbell.ring(tasks.mark_submission, submission.pk)
    """)


def assert_each_is_marked_once(worker, query):
    statuses = "SELECT DISTINCT status FROM grading_submission"
    worker.wait_until(lambda: query(statuses) == [("marked",)])
    marks = query(
        "SELECT step_id, verdict, score FROM grading_mark ORDER BY submission_id, position"
    )
    assert marks == MARKS * 6
    assert (
        query("SELECT answers, score, max_score FROM grading_submission") == [(ANSWERS, 2, 3)] * 6
    )


def let_a_minute_pass(query):
    query("""
        UPDATE grading_submission
        SET enqueued_at = enqueued_at - interval '1 min', claimed_at = claimed_at - interval '1 min'
        RETURNING id
    """)


def test_a_worker_marks_each_script_once_however_often_it_is_told(site, query, redis_server):
    hand_in_all(site, extra_rings=2)
    assert redis_server.queue_length("marking") == 18
    assert query("SELECT count(*) FROM grading_mark") == [(0,)]

    worker = site.start("worker", "--processes", "2")
    assert_each_is_marked_once(worker, query)
    worker.wait_until(lambda: redis_server.queue_length("marking") == 0)
    assert worker.stop() == 0
    assert query("SELECT DISTINCT claims FROM grading_submission") == [(1,)]
    assert "Traceback" not in worker.output()


def test_scripts_handed_in_while_redis_is_down_are_marked_later(site, query, redis_server):
    redis_server.kill()
    hand_in_all(site)
    assert query("SELECT status, answers FROM grading_submission") == [("queued", ANSWERS)] * 6

    redis_server.start()
    let_a_minute_pass(query)
    assert_each_is_marked_once(site.start("worker", "--processes", "1"), query)


def test_a_worker_killed_while_it_writes_marks_loses_nothing(site, query):
    hand_in_all(site)
    with psycopg.connect(site.environment["DATABASE_URL"]) as blocker:
        # The lock holds the worker between saying "marked" and inserting the marks.
        blocker.execute("LOCK TABLE grading_mark")
        doomed = site.start("worker", "--processes", "1")
        doomed.wait_until(lambda: query("SELECT 1 FROM pg_locks WHERE NOT granted"))
        doomed.kill()
    assert query("SELECT DISTINCT status FROM grading_submission") == [("queued",)]

    let_a_minute_pass(query)
    assert_each_is_marked_once(site.start("worker", "--processes", "1"), query)


def test_of_simultaneous_hand_ins_exactly_one_is_kept(site, query, redis_server):
    winners = site.python("""
        import json, threading
        from concurrent.futures import ThreadPoolExecutor
        from grading.models import Submission
        from grading.submissions import hand_in

        together = threading.Barrier(4)

        def race(text):
            won = {}
            for draft in list(Submission.objects.order_by("pk")):
                together.wait()
                if hand_in(draft, {"sigma": text}):
                    won[draft.pk] = text
            return list(won.items())

        with ThreadPoolExecutor(4) as pool:
            print(json.dumps(sorted(sum(pool.map(race, "1234"), []))))
    """)
    stored = query("SELECT id, answers ->> 'sigma' FROM grading_submission ORDER BY id")
    assert [tuple(winner) for winner in json.loads(winners)] == stored
    assert redis_server.queue_length("marking") == 6
