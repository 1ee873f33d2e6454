"""Shear and moment diagrams write the values that statics gives."""

from xml.etree import ElementTree

import pytest

from question_bank.figures.errors import FigureError

GIVEN = {"L": "4 m", "W": "900 N", "w": "70 N/m"}


@pytest.mark.parametrize(
    ("part", "value"),
    [
        ("shear-diagram, supports: [0, L], loads: [{force: W, at: L/4}], marked: [0]", "675"),
        ("moment-diagram, supports: [0, L], loads: [{couple: W*L, at: L}], marked: [L/4]", "−900"),
        (
            "moment-diagram, supports: [0], loads: [{spread: w, from: 0, to: L}], marked: [0]",
            "−560",
        ),
    ],
)
def test_a_marked_place_shows_its_value(draw, part, value):
    drawing = draw(f"parts: [{{part: {part}}}]", **GIVEN)
    words = [text.replace("-", "−") for text in ElementTree.fromstring(drawing.svg).itertext()]
    assert value in words
    assert drawing.collisions == ()


@pytest.mark.parametrize(
    ("keys", "cause"),
    [("loads: [{force: w, at: L}]", "should be"), ("loads: [{force: W, at: L}], unit: N", "shows")],
)
def test_a_wrong_dimension_is_refused(draw, keys, cause):
    with pytest.raises(FigureError, match=cause):
        draw(f"parts: [{{part: moment-diagram, supports: [0], {keys}}}]", **GIVEN)
