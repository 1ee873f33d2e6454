import pytest

from tests.platforms.linked import Linked
from tests.platforms.strict import StrictPlatform


@pytest.fixture
def lms(request):
    with StrictPlatform(getattr(request, "param", "moodle")) as lms:
        yield lms


@pytest.fixture
def link(room, lms):
    """A released quiz out of 20."""
    return Linked(lms, room.course.grade_items.create(title="Quiz", max_score=20, is_released=True))
