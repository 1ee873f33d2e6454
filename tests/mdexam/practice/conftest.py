import pytest

from tests.classroom import Classroom

_THEORY = """\
id: {0}
title: Theory {0}
topic: design-basics
text: Name it.
steps:
  - id: name
    kind: phrase
    ask: The ratio of strength to stress
    accept: [{{text: factor of safety}}]
    marks: 1
"""


@pytest.fixture
def room(db, tie_rod_source):
    """The tie rod, with two hints and a named mistake on its first step."""
    extras = (
        "marks: 1, hints: [Start from yield., Divide by the factor.], mistakes: "
        "[{id: times, formula: S_y * n, say: A factor of safety lowers the stress.}]}"
    )
    return Classroom("design", tie_rod_source.replace("marks: 1}", extras))


@pytest.fixture
def theory(room):
    """Two questions that have no data."""
    return [room.publish(_THEORY.format(name)) for name in ("one", "two")]
