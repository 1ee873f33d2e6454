import pytest

from question_bank.figures import FigureError

DIAGRAM = "parts: [{part: fatigue-diagram, mean: m, alternating: a, endurance: S, %s}]"
STRESSES = {"m": "200 MPa", "a": "60 MPa", "S": "180 MPa", "U": "600 MPa", "Y": "400 MPa"}


def test_each_criterion_is_named_with_its_strength(draw):
    keys = "criteria: [goodman, gerber, soderberg], ultimate: U, yield_strength: Y"
    svg = draw(DIAGRAM % keys, **STRESSES).svg
    for text in ("Goodman", "Gerber", "Soderberg", "= 180", "= 600", "= 400"):
        assert text in svg


def test_a_criterion_needs_its_strength(draw):
    with pytest.raises(FigureError, match="needs yield_strength"):
        draw(DIAGRAM % "criteria: [soderberg], ultimate: U", **STRESSES)


def test_a_strength_must_be_a_stress(draw):
    with pytest.raises(FigureError, match="not a stress"):
        draw(DIAGRAM % "criteria: [gerber], ultimate: L", L="1 m", **STRESSES)


@pytest.mark.parametrize(("stress", "marked"), [("Y", True), ("a", False)])
def test_only_a_finite_life_is_marked(draw, stress, marked):
    part = f"{{part: s-n-diagram, strength: U, endurance: S, stress: {stress}, label: fails}}"
    assert ("fails" in draw(f"parts: [{part}]", **STRESSES).svg) is marked
