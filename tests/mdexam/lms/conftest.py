import pytest

from tests.platforms.campus import Campus
from tests.platforms.strict import StrictPlatform


@pytest.fixture
def campus(request, room):
    with StrictPlatform(getattr(request, "param", "moodle"), page_size=3) as lms:
        yield Campus(lms, room)
