import pytest

from question_bank.sheets import present
from tests.classroom import Classroom, signed_in

QUESTION = """{id: q, title: Q, text: Pick., steps: [{id: s, kind: multichoice, ask: Which,
  options: [{id: winner, text: A, right: true}, B]}]}"""


@pytest.fixture
def room(db):
    return Classroom("design", QUESTION)


def test_an_authors_id_is_neither_shown_nor_stored(room):
    attempt = room.start(member := room.enrol())
    client, entry = signed_in(member), room.url("practice:entry", attempt.pk)
    assert "winner" not in client.get(room.url("practice:attempt", attempt.pk)).text
    assert client.post(entry, {"answer-s": "winner"}).status_code == 400


def test_unticking_everything_leaves_the_step_blank(room):
    attempt = room.start(member := room.enrol())
    client, submission = signed_in(member), attempt.submission
    ids = [offer.id for offer in present(submission.variant.load()).prompts[0].control]
    for ticked in (ids, []):
        client.post(room.url("practice:entry", attempt.pk), {"answer-s": ["", *ticked]})
        submission.refresh_from_db()
        assert submission.answers.get("s", "") == ",".join(ticked)
