"""Overrides, re-marking and the signal. The tie rod's steps are worth 1 and 2."""

from decimal import Decimal
from random import Random

import pytest
from django.db import connection

from grading.models import Mark, Override, Source
from grading.overrides import StaleMarkError, override, remove_override
from grading.policy import Policy
from grading.remarking import remark, try_remark
from grading.signals import marks_changed
from grading.submissions import hand_in
from grading.tasks import mark_submission
from question_bank.models import StoredVariant
from tests.classroom import Classroom, tie_rod_key

STRICT = Policy(unit_missing_share=Decimal(0))


@pytest.fixture
def room(db, tie_rod_source):
    return Classroom("design", tie_rod_source)


@pytest.fixture
def heard():
    scores = []

    def listen(submissions, **_):
        (submission,) = submissions
        assert connection.savepoint_ids, "sent outside the change's transaction"
        assert submission.score == sum(mark.score for mark in submission.marks.all())
        scores.append(submission.score)

    marks_changed.connect(listen)
    yield scores
    marks_changed.disconnect(listen)


@pytest.fixture
def script(room, heard):
    """Both numbers right and neither with its unit: 0.5 + 1."""
    attempt = room.start(room.enrol())
    hand_in(attempt.submission, {k: v.split()[0] for k, v in tie_rod_key(attempt).items()})
    mark_submission(attempt.submission.pk)
    attempt.submission.refresh_from_db()
    return attempt.submission


def give(script, step, score, **options):
    marks = [script.marks.get(step_id=step)]
    return override(marks, Decimal(score), by=script.student_id, reason="Because", **options)


def test_an_override_survives_a_remark_and_its_removal_shows_the_new_mark(script, heard):
    give(script, "d_req", 2)
    remark(script, policy=STRICT)
    mark = script.marks.get(step_id="d_req")
    assert (mark.verdict, mark.score, mark.automatic_score) == ("correct", 2, 0)
    remove_override([mark])
    assert heard == [1.5, 2.5, 2, 0]
    assert not Override.objects.exists()


def test_a_dry_run_stores_nothing_and_an_idle_remark_tells_nobody(script, heard):
    before = list(Mark.objects.values())
    result = try_remark(script, policy=STRICT)
    assert (result.old_score, result.score, result.changed) == (1.5, 0, ["sigma", "d_req"])
    assert remark(script).changed == []
    assert (list(Mark.objects.values()), heard) == (before, [1.5])


def test_a_group_with_one_stale_mark_is_left_alone(script):
    seen = list(script.marks.all())
    give(script, "d_req", 0)
    with pytest.raises(StaleMarkError):
        override(seen, Decimal(1), by=script.student_id, reason="Late")
    assert [mark.score for mark in script.marks.all()] == [0.5, 0]


@pytest.mark.parametrize("score", ["-1", "1.01", "NaN"])
def test_a_mark_stays_within_the_step(script, score):
    with pytest.raises(ValueError, match="from 0 to 1"):
        give(script, "sigma", score)


def test_a_student_cannot_replace_a_staff_mark(script):
    give(script, "sigma", 0)
    with pytest.raises(ValueError, match="staff"):
        give(script, "sigma", 1, source=Source.SELF)


def test_a_failing_listener_undoes_the_change(script):
    def fail(**_):
        raise RuntimeError("no outbox")

    marks_changed.connect(fail)
    with pytest.raises(RuntimeError):
        give(script, "sigma", 1)
    marks_changed.disconnect(fail)
    assert (script.marks.first().score, Override.objects.count()) == (0.5, 0)


def test_an_override_returns_with_a_step_that_was_dropped(script, room, tie_rod_source):
    give(script, "d_req", 2)
    original = script.variant
    shorter = room.publish(tie_rod_source.rsplit("  - {id: d_req", 1)[0]).current_version
    remark(script, variant=StoredVariant.objects.create(version=shorter, given=original.given))
    assert (script.score, script.max_score) == (0.5, 1)
    remark(script, variant=original)
    assert (script.score, script.max_score) == (2.5, 3)


def test_the_total_follows_any_run_of_changes(script):
    random, given, share = Random(1), {}, Decimal("0.5")
    for _ in range(30):
        step, move = random.choice(["sigma", "d_req"]), random.randrange(3)
        if move == 0:
            share = Decimal(random.randrange(5)) / 4
            remark(script, policy=Policy(unit_missing_share=share))
        elif move == 1 and step in given:
            remove_override([script.marks.get(step_id=step)])
            del given[step]
        else:
            given[step] = Decimal(random.randrange(5)) / 4
            give(script, step, given[step])
        script.refresh_from_db()
        assert script.score == given.get("sigma", share) + given.get("d_req", 2 * share)
