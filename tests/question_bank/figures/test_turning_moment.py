"""The turning moment diagram."""

import re

import pytest

from question_bank.figures.errors import FigureError


def diagram(*areas):
    return f"parts: [{{part: turning-moment, loops: {[{'area': area} for area in areas]}}}]"


def test_each_crossing_is_lettered_and_the_cycle_ends_where_it_began(draw):
    drawing = draw(diagram("a", "-3*a", "4*a", "-2*a"), a="100 mm^2")
    assert sorted(re.findall(r">([A-H])<", drawing.svg)) == list("AABCD")
    assert not drawing.collisions


@pytest.mark.parametrize(
    ("areas", "cause"), [(("a", "-5 J"), "of one kind"), (("0", "0"), "some area")]
)
def test_areas_that_make_no_diagram_are_refused(draw, areas, cause):
    with pytest.raises(FigureError, match=cause):
        draw(diagram(*areas), a="100 mm^2")
