"""A job is done exactly once, whatever becomes of its rings and its workers."""

import pytest
from django.utils import timezone

from grading import doorbell
from mdexam.courses.models import Course
from mdexam.jobs.errors import JobError
from mdexam.jobs.models import Job
from mdexam.jobs.running import checkpoint, resume_job, run_to_end, start_job
from mdexam.jobs.tasks import CLAIM_LASTS, MAX_CLAIMS, run_job, sweep_jobs
from tests.classroom import signed_in


def count_up(job):
    with checkpoint(job):
        job.done += 1
        job.course.title += str(job.done)
        job.course.save()
    return job.done == job.total


def refuse(job):
    raise JobError("The file is empty.")


def break_at_two(job):
    if job.done == 1 and job.course.time_zone == "UTC":
        raise KeyError("internal")
    return count_up(job)


def be_overtaken(job):
    Job.objects.update(claimed_at=timezone.now() + CLAIM_LASTS)
    return count_up(job)


@pytest.fixture
def rings():
    heard = []
    with doorbell.listening(lambda task, row: heard.append(row) if task == run_job else None):
        yield heard


def written(room):
    room.course.refresh_from_db()
    return room.course.title.removeprefix("Design")


def test_each_chunk_rings_for_the_next_and_repeats_do_nothing(room, rings):
    job = start_job(room.course, count_up, "Counting", total=3)
    for _ in range(5):
        run_job(job.pk)
    job.refresh_from_db()
    assert (job.state, written(room), rings) == ("finished", "123", [job.pk] * 2)


def test_a_job_gives_way_to_marking(room, rings):
    room.hand_in(room.enrol(), marked=False)
    assert run_job(start_job(room.course, count_up, "Counting", total=3).pk)
    assert rings == []


def test_the_sweeper_replaces_only_a_dead_worker(room, rings):
    job, now = start_job(room.course, count_up, "Counting", total=1), timezone.now()
    Job.objects.update(claimed_at=now, claims=1, touched_at=now - CLAIM_LASTS)
    sweep_jobs()
    run_job(job.pk)
    assert (rings, written(room)) == ([], "")
    Job.objects.update(claimed_at=now - CLAIM_LASTS)
    sweep_jobs()
    run_job(*rings)
    assert written(room) == "1"


def test_a_worker_that_was_replaced_writes_nothing(room):
    job = start_job(room.course, be_overtaken, "Counting", total=1)
    run_to_end(job)
    assert (job.state, job.done, written(room)) == ("running", 0, "")


def test_a_chunk_that_kills_every_worker_fails_the_job(room):
    job = start_job(room.course, count_up, "Counting", total=1)
    Job.objects.update(claims=MAX_CLAIMS)
    run_to_end(job)
    assert (job.state, written(room)) == ("failed", "")


def test_a_refusal_gives_its_reason(room):
    job = start_job(room.course, refuse, "Reading")
    run_to_end(job)
    assert (job.state, job.error) == ("failed", "The file is empty.")


def test_a_broken_job_hides_the_fault_and_can_be_resumed(room):
    job = start_job(room.course, break_at_two, "Counting", total=3)
    run_to_end(job)
    assert job.has_failed
    assert "internal" not in job.error
    Course.objects.update(time_zone="Asia/Tokyo")
    resume_job(job)
    run_to_end(job)
    assert (job.state, written(room)) == ("finished", "123")


def test_the_poll_shows_progress_and_then_reloads_the_page(room):
    member = room.enrol("instructor")
    job = start_job(member, count_up, "Counting", total=2)
    client, url = signed_in(member), room.url("jobs:progress", job.pk)
    run_job(job.pk)
    assert "Counting: 1 of 2" in client.get(url).text
    run_job(job.pk)
    assert client.get(url)["HX-Refresh"] == "true"
