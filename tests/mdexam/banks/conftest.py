import pytest

from mdexam.banks.access import own_bank
from question_bank.publishing import publish
from question_bank.sheets import load_source
from tests.classroom import signed_in


@pytest.fixture
def author(room):
    return room.enrol("instructor")


@pytest.fixture
def browse(author):
    return signed_in(author)


@pytest.fixture
def strut(tie_rod_source):
    """A second question's file."""
    return (
        tie_rod_source.replace("tie-rod", "strut").replace("Tie rod", "Strut") + "tags: [Axial]\n"
    )


@pytest.fixture
def ours(room, strut):
    """The strut, in the course's own bank."""
    room.course.banks.add(bank := own_bank(room.course))
    return publish(bank, load_source(strut)).question
