"""One exam, during which each part of the installation fails in turn.

It is one test because the installation is slow to start. Each fault has students of its own.
"""

import json
from uuid import uuid4

import pytest
import redis

from tests.faults.sitting import ENDLESS, FATAL, Hall
from tests.servers import PostgresServer

# This holds a worker between saying "marked" and inserting the marks.
MARKS_TABLE = "LOCK TABLE grading_mark IN SHARE MODE"


@pytest.fixture
def own_postgres():
    server = PostgresServer()
    server.start()
    yield server
    server.remove()


@pytest.fixture
def hall(own_postgres, redis_server, installation, tie_rod_source):
    return Hall(installation, own_postgres, redis_server, tie_rod_source)


def test_an_exam_outlives_the_failure_of_each_server(hall):
    interrupted = kill_the_worker_as_it_writes_marks(hall)
    deliver_a_task_twice_to_a_new_worker(hall)
    # These two fill the half minute that the dead worker's claim takes to lapse.
    hang_a_worker_with_an_answer(hall)
    kill_the_web_server_as_it_saves(hall)
    hall.audit(*interrupted)
    assert interrupted[0].script_column("claims").count(2) >= 1

    flush_and_restart_redis(hall)
    crash_postgres_as_marks_are_written(hall)
    kill_workers_with_an_answer(hall)
    hall.final_audit()
    assert hall.worker.stop() == 0


def kill_the_worker_as_it_writes_marks(hall):
    early, writer = hall.admit(), hall.admit()
    with writer.typing(), hall.holding(MARKS_TABLE) as wait_until_stuck:
        early.hand_in()
        wait_until_stuck()
        hall.worker.kill()
    writer.run_out_of_time()
    assert early.script_column("status") == ["queued"] * 2
    assert early.marks() == [[], []]
    return early, writer


def deliver_a_task_twice_to_a_new_worker(hall):
    student = hall.admit()
    student.hand_in()
    with redis.Redis.from_url(hall.redis.url) as broker:
        message = json.loads(broker.lindex("marking", 0))
        message["properties"]["delivery_tag"] = str(uuid4())
        broker.lpush("marking", json.dumps(message))
    hall.start_worker()
    hall.audit(student)
    hall.wait_until(lambda: hall.redis.queue_length("marking") == 0)
    assert student.script_column("claims") == [1, 1]
    assert "Traceback" not in hall.worker.output()


def hang_a_worker_with_an_answer(hall):
    poisoner, early, late = hall.admit(), hall.admit(), hall.admit()
    poisoner.hand_in_poison(ENDLESS)
    hall.wait_until(lambda: hall.times_sprung(ENDLESS))
    early.hand_in()
    late.run_out_of_time()
    hall.audit(early, late, poisoner)
    assert_only_the_poison_waited(poisoner, early, late)
    assert hall.times_sprung(ENDLESS) == 1


def kill_the_web_server_as_it_saves(hall):
    writer, late = hall.admit(), hall.admit()
    its_row = f"SELECT 1 FROM exams_attempt WHERE id = {writer.attempt} FOR UPDATE"
    with writer.typing():
        with hall.holding(its_row) as wait_until_stuck:
            wait_until_stuck()
            hall.web.kill()
        late.run_out_of_time()
        hall.start_web()
    assert writer.retries
    writer.hand_in()
    hall.audit(writer, late)


def flush_and_restart_redis(hall):
    flushed, unheard, writer = hall.admit(), hall.admit(), hall.admit()
    with writer.typing():
        with hall.worker.paused(), redis.Redis.from_url(hall.redis.url) as broker:
            hall.wait_until(lambda: not broker.info()["blocked_clients"])
            flushed.hand_in()
            assert broker.llen("marking")
            broker.flushall()
            hall.redis.kill()
        unheard.hand_in()
        writer_saves = writer.saves
        hall.wait_until(lambda: writer.saves > writer_saves + 1)
    assert not writer.retries
    writer.run_out_of_time()
    hall.redis.start()
    hall.audit(flushed, unheard, writer)


def crash_postgres_as_marks_are_written(hall):
    early, writer = hall.admit(), hall.admit()
    its_row = f"SELECT 1 FROM exams_attempt WHERE id = {writer.attempt} FOR UPDATE"
    with writer.typing(), hall.holding(MARKS_TABLE) as wait_for_the_worker:
        early.hand_in()
        wait_for_the_worker()
        with hall.holding(its_row) as wait_for_a_save:
            wait_for_a_save()
            hall.postgres.crash()
        hall.postgres.start()
    assert writer.retries
    writer.run_out_of_time()
    early.wait_a_minute()
    hall.audit(early, writer)


def kill_workers_with_an_answer(hall):
    poisoner, early, late = hall.admit(), hall.admit(), hall.admit()
    poisoner.hand_in_poison(FATAL)
    hall.wait_until(lambda: hall.times_sprung(FATAL))
    early.hand_in()
    late.run_out_of_time()
    hall.audit(early, late)
    for deaths in (1, 2, 3):
        hall.wait_until(lambda deaths=deaths: hall.times_sprung(FATAL) >= deaths)
        poisoner.wait_a_minute()
    hall.audit(poisoner)
    assert_only_the_poison_waited(poisoner, early, late)
    assert hall.times_sprung(FATAL) == 3


def assert_only_the_poison_waited(poisoner, *others):
    assert [mark[1] for mark in poisoner.marks()[0]] == ["review"] * 2
    given_up_at = poisoner.script_column("marked_at")[0]
    assert all(max(other.script_column("marked_at")) < given_up_at for other in others)
