import pytest

from tests.classroom import Classroom


@pytest.fixture
def room(db, tie_rod_source):
    return Classroom("design", tie_rod_source)
