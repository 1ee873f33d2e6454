"""From a draft to its marks: saving, handing in, the task and the sweeper."""

import contextlib
import signal
import socket
from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import transaction
from django.utils import timezone

from grading import doorbell, tasks
from grading.models import Mark, Submission
from grading.policy import Policy
from grading.submissions import hand_in, save_draft
from mdexam.embedded_worker import embedded_worker
from question_bank.models import Bank, StoredVariant
from question_bank.publishing import publish
from question_bank.sheets import load_source
from tests.processes import wait_for

RIGHT = {"sigma": "120 MPa", "d_req": "20.6 mm"}
SLIP = {"sigma": "750 MPa", "d_req": "8.24 mm"}  # 300 × 2.5, and the diameter that follows


@pytest.fixture
def draft(db, django_user_model, tie_rod_source):
    version = publish(Bank.objects.create(slug="own"), load_source(tie_rod_source, "tie-rod.yaml"))
    given = {"P": "40 kN", "S_y": "300 MPa", "n": "2.5"}
    return Submission.objects.create(
        student=django_user_model.objects.create_user("student"),
        variant=StoredVariant.objects.create(version=version, given=given),
    )


@pytest.fixture
def rings():
    heard = []
    with doorbell.listening(lambda task, row_id: heard.append(row_id)):
        yield heard


def stored(submission):
    return Submission.objects.get(pk=submission.pk)


def marks(submission):
    return list(submission.marks.values_list("step_id", "verdict", "score", "max_score"))


def long_ago():
    return timezone.now() - timedelta(minutes=5)


def test_a_draft_is_saved_but_not_marked(draft):
    assert save_draft(draft, RIGHT)
    tasks.mark_submission(draft.pk)
    assert (stored(draft).answers, stored(draft).status, marks(draft)) == (RIGHT, "draft", [])


def test_a_stale_tab_cannot_change_a_script_that_was_handed_in(draft):
    first_tab, second_tab = stored(draft), stored(draft)
    assert hand_in(draft, RIGHT)
    assert not save_draft(first_tab, SLIP)
    assert not hand_in(second_tab, SLIP)
    assert stored(draft).answers == first_tab.answers == second_tab.answers == RIGHT


def test_an_unknown_step_is_refused(draft):
    with pytest.raises(ValueError, match="no step called 'tau'"):
        hand_in(draft, {"tau": "60 MPa"})
    assert stored(draft).status == "draft"


def test_characters_that_no_database_stores_do_not_lose_the_script(draft):
    hand_in(draft, {"sigma": "1\x002\ud800"})
    assert stored(draft).answers == {"sigma": "1\ufffd2\ufffd"}


@pytest.mark.django_db(transaction=True)
def test_the_worker_is_told_once_and_only_after_the_commit(draft, rings):
    with transaction.atomic():
        hand_in(draft, RIGHT)
        hand_in(draft, RIGHT)
        assert rings == []
    assert rings == [draft.pk]


@pytest.mark.django_db(transaction=True)
def test_a_broker_that_never_answers_does_not_fail_a_hand_in(draft, settings, monkeypatch, caplog):
    monkeypatch.setattr(doorbell, "_broker", doorbell._Broker())
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.CELERY_BROKER_URL = f"redis://127.0.0.1:{silent.getsockname()[1]}/0"
        assert hand_in(draft, RIGHT)
        doorbell.ring(tasks.mark_submission, draft.pk)
    assert (stored(draft).status, stored(draft).answers) == ("queued", RIGHT)
    assert caplog.text.count("The broker did not take") == 1  # the second ring did not wait on it


def test_marks_follow_the_policy_stored_with_the_script(draft):
    draft.policy = Policy(follow_through_share=Decimal("0.75")).as_json()
    draft.save()
    hand_in(draft, SLIP)
    tasks.mark_submission(draft.pk)
    assert marks(draft) == [
        ("sigma", "wrong", 0, 1),
        ("d_req", "follow_through", Decimal("1.5"), 2),
    ]
    script = stored(draft)
    assert (script.status, script.score, script.max_score) == ("marked", Decimal("1.5"), 3)
    assert script.created_at <= script.submitted_at <= script.marked_at


def test_a_repeated_task_changes_nothing(draft):
    hand_in(draft, RIGHT)
    tasks.mark_submission(draft.pk)
    before = list(Mark.objects.values()), stored(draft).marked_at
    tasks.mark_submission(draft.pk)
    assert (list(Mark.objects.values()), stored(draft).marked_at) == before


def test_a_slow_worker_yields_to_the_one_that_took_over(draft, monkeypatch):
    real_marker = Submission.marked_against

    def overtaken(*arguments):
        monkeypatch.undo()
        Submission.objects.update(claimed_at=long_ago())
        tasks.mark_submission(draft.pk)
        return real_marker(*arguments)

    monkeypatch.setattr(Submission, "marked_against", overtaken)
    hand_in(draft, RIGHT)
    tasks.mark_submission(draft.pk)
    assert marks(draft) == [("sigma", "correct", 1, 1), ("d_req", "correct", 2, 2)]
    assert stored(draft).claims == 2


def test_a_marker_that_fails_sends_every_step_to_review(draft, monkeypatch, caplog):
    monkeypatch.setattr(Submission, "marked_against", lambda *arguments: 1 / 0)
    hand_in(draft, RIGHT)
    tasks.mark_submission(draft.pk)
    assert marks(draft) == [("sigma", "review", 0, 1), ("d_req", "review", 0, 2)]
    assert "ZeroDivisionError" in caplog.text


def test_a_marker_that_forgives_errors_is_still_stopped_in_time(draft, monkeypatch):
    def endless(*arguments):
        for _ in range(3):
            with contextlib.suppress(Exception):
                signal.raise_signal(signal.SIGALRM)
        return marked_against(*arguments)

    marked_against = Submission.marked_against
    monkeypatch.setattr(Submission, "marked_against", endless)
    hand_in(draft, RIGHT)
    tasks.mark_submission(draft.pk)
    assert marks(draft) == [("sigma", "review", 0, 1), ("d_req", "review", 0, 2)]


def test_a_script_that_keeps_killing_workers_goes_to_review(draft):
    hand_in(draft, RIGHT)
    Submission.objects.update(claims=tasks.MAX_CLAIMS, claimed_at=long_ago())
    tasks.mark_submission(draft.pk)
    assert {verdict for _, verdict, _, _ in marks(draft)} == {"review"}


def test_scripts_on_which_a_worker_died_are_not_tried_together_again(draft):
    other = Submission.objects.create(student=draft.student, variant=draft.variant)
    for each in (draft, other):
        hand_in(each, RIGHT)
    Submission.objects.update(claims=1, claimed_at=long_ago())
    tasks.mark_together([draft.pk, other.pk])
    tasks.mark_submission(other.pk)
    rows = Submission.objects.order_by("pk").values_list("status", "claims")
    assert list(rows) == [("queued", 1), ("marked", 2)]


def test_the_sweeper_rings_only_for_scripts_that_nobody_has_in_hand(draft, rings):
    hand_in(draft, RIGHT)
    tasks.sweep_submissions()
    Submission.objects.update(enqueued_at=long_ago(), claimed_at=timezone.now())
    tasks.sweep_submissions()
    assert rings == []

    Submission.objects.update(claimed_at=long_ago())
    tasks.sweep_submissions()
    tasks.sweep_submissions()
    assert rings == [draft.pk]


def test_the_sweeper_does_not_add_to_a_rush(draft, rings, redis_server, settings, monkeypatch):
    hand_in(draft, RIGHT)
    settings.CELERY_BROKER_URL = redis_server.url
    monkeypatch.setattr(doorbell, "_broker", doorbell._Broker())
    for _ in range(tasks.RUSH + 1):
        doorbell._broker.send(tasks.mark_submission, 0)
    Submission.objects.update(enqueued_at=timezone.now() - timedelta(minutes=1))
    tasks.sweep_submissions()
    assert rings == []

    redis_server.kill()
    tasks.sweep_submissions()
    assert rings == [draft.pk]


@pytest.mark.django_db(transaction=True)
def test_the_embedded_worker_marks_new_scripts_and_those_left_from_before(draft):
    Submission.objects.create(
        student=draft.student,
        variant=draft.variant,
        answers=SLIP,
        status=Submission.Status.QUEUED,
        enqueued_at=long_ago(),
    )
    with embedded_worker():
        hand_in(draft, RIGHT)
        wait_for(lambda: not Submission.objects.filter(status="queued").exists())
    assert list(Submission.objects.order_by("pk").values_list("score", flat=True)) == [3, 2]
