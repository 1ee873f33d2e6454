import json
import random
import re
from typing import get_args
from xml.etree import ElementTree

import pytest
from pydantic import ValidationError

from question_bank.figures import FigureError, FigureSpec
from question_bank.figures.parts import discover_parts
from question_bank.figures.style import ACCENT, BLUE, FILLS, INK

BEAM = """
parts:
  - {part: rectangle, from: [0, 0], to: [L, h]}
  - {part: dimension, from: [0, 0], to: [a, 0], label: "{{ a = }}"}
  - {part: dimension, from: [a, 0], to: [L, 0], label: "{{ L - a in mm }}"}
  - {part: dimension, from: [L, 0], to: [L, h], side: right, label: "{{ h = }}"}
  - {part: force, at: [a, h], label: "{{ W = }}"}
  - {part: note, at: [L/2, h], label: "steel, $sigma_y$"}
"""
DATA = {"L": "2 m", "a": "500 mm", "h": "250 mm", "W": "4 kN"}


def elements(drawing, tag):
    return ElementTree.fromstring(drawing.svg).findall(f".//{{*}}{tag}")


def labels(drawing):
    return ["".join(text.itertext()) for text in elements(drawing, "text")]


def paths(drawing, **attributes):
    """The points of each matching path, with y upwards."""
    return [
        [complex(float(x), -float(y)) for x, y in re.findall(r"([-\d.]+),([-\d.]+)", path.get("d"))]
        for path in elements(drawing, "path")
        if attributes.items() <= path.attrib.items()
    ]


def test_geometry_is_to_scale_and_fills_the_view(draw):
    [[low, _, high, _]] = paths(draw(BEAM, **DATA), fill=FILLS["tint"])
    assert high - low == pytest.approx(320 + 40j, abs=0.11)


def test_labels_show_symbols_and_the_students_own_units(draw):
    assert labels(draw(BEAM, **DATA)) == [
        "a = 500 mm",
        "1500 mm",
        "h = 250 mm",
        "W = 4 kN",
        "steel, σy",
    ]


def test_labels_find_room_at_any_proportions(draw):
    rng = random.Random(3)
    for _ in range(40):
        a, h = rng.choice([1, 20, 1999, rng.randrange(2000)]), 10 ** rng.uniform(0, 3.5)
        assert draw(BEAM, **DATA | {"a": f"{a} mm", "h": f"{h:.0f} mm"}).collisions == ()


def test_a_label_with_no_free_place_is_reported(draw):
    drawing = draw("""
        parts:
          - {part: rectangle, from: [0, 0], to: [4, 3], fill: hatch}
          - {part: text, at: [2, 1.5], label: buried}
    """)
    assert drawing.collisions == ("“buried” is crossed by a line",)


def test_an_authors_text_stays_text(draw):
    words = """<script>"a" & 'b'</script>"""
    point = {"part": "point", "at": [0, 0], "label": words}
    drawing = draw(json.dumps({"alt": words + " {{ W }}", "parts": [point]}), W="4 kN")
    assert labels(drawing) == [words]
    assert ElementTree.fromstring(drawing.svg).get("aria-label") == drawing.alt == words + " 4 kN"


def test_markup_needs_no_styles_or_ids(draw):
    svg = draw(BEAM, **DATA).svg
    assert 'role="img"' in svg
    assert not re.search(r"<style|\s(style|id|class)=", svg)


def test_repeat_let_and_when(draw):
    drawing = draw(
        """
        let: {pitch: L/n}
        parts:
          - part: repeat
            count: n
            parts: [{part: point, at: [i*pitch, 0], when: i > 0, label: "{{ i*pitch in m }}"}]
        """,
        L="2 m",
        n=4,
    )
    assert labels(drawing) == ["0.5 m", "1 m", "1.5 m"]


@pytest.mark.parametrize(("layout", "step"), [("row", 1), ("column", -1j)])
def test_views_are_laid_out_in_order(draw, layout, step):
    view = "{size: [100, 100], parts: [{part: rectangle, from: [0, 0], to: [1, 1]}]}"
    first, second = paths(draw(f"{{layout: {layout}, views: [{view}, {view}]}}"))
    assert second[0] - first[0] == pytest.approx(120 * step, abs=0.2)


@pytest.mark.parametrize("written", ["up", "90", "90 deg", "pi/2", "theta"])
def test_ways_to_write_an_angle(draw, written):
    force = f"parts: [{{part: force, at: [0, 0], direction: {written}}}]"
    [[tail, end]] = paths(draw(force, theta="90 deg"), stroke=ACCENT)
    assert (end - tail) / abs(end - tail) == pytest.approx(1j)


def test_mohrs_circle_of_a_3_4_5_stress_state(draw):
    drawing = draw(
        "parts: [{part: mohr-circle, sigma_x: 50 MPa, sigma_y: -10 MPa, tau_xy: 40 MPa}]"
    )
    assert {"σ1 = 70", "σ2 = −30", "τmax = 50"} <= set(labels(drawing))
    [circle] = paths(drawing, stroke=BLUE)
    centre = sum(circle[:-1]) / len(circle[:-1])
    dots = [sum(dot) / len(dot) for dot in paths(drawing, fill=INK) if len(dot) > 3]
    seen = [(dot - centre) / abs(circle[0] - centre) * 50 + 20 for dot in dots]
    assert seen == pytest.approx([50 - 40j, -10 + 40j, 70, -30, 20 + 50j], abs=0.1)


@pytest.mark.parametrize(("out_of_plane", "greatest"), [("false", 30), ("true", 50)])
def test_the_third_principal_stress_can_govern_the_shear(draw, out_of_plane, greatest):
    circle = f"part: mohr-circle, sigma_x: 100 MPa, sigma_y: 40 MPa, out_of_plane: {out_of_plane}"
    assert f"τmax = {greatest}" in labels(draw(f"parts: [{{{circle}}}]"))


def test_mohrs_circle_is_clean_for_any_stress_state(draw):
    rng = random.Random(4)
    for _ in range(60):
        x, y, t = (f"{rng.choice([0, 100, rng.randrange(-300, 300, 5)])} MPa" for _ in range(3))
        circle = "parts: [{part: mohr-circle, sigma_x: x, sigma_y: y, tau_xy: t}]"
        assert draw(circle, x=x, y=y, t=t).collisions == (), (x, y, t)


@pytest.mark.parametrize(("stress", "outwards"), [("80 MPa", True), ("-80 MPa", False)])
def test_a_stress_element_shows_the_real_sense(draw, stress, outwards):
    drawing = draw("parts: [{part: stress-element, sigma_x: s}]", s=stress)
    [right, left] = paths(drawing, stroke=ACCENT)
    assert (abs(right[-1] - left[-1]) > abs(right[0] - left[0])) == outwards


@pytest.mark.parametrize(
    ("part", "path", "message"),
    [
        ("{part: point, at: [L, W]}", ("at", 1), "W is a force"),
        ("{part: point, at: [L, 2]}", ("at", 1), "2 is a pure number"),
        ("{part: point, at: [answer, 0]}", ("at", 0), "answer"),
        ("{part: point, at: [L > a, 0]}", ("at", 0), "a condition"),
        ("{part: point, at: [0, 0], when: L}", ("when",), "should be a condition"),
        ("{part: point, at: [0, 0], label: '{{ answer }}'}", ("label",), "answer"),
        ("{part: point, at: [0, 0], label: '{{ L/2 }}'}", ("label",), "needs a unit"),
        ("{part: point, at: [0, 0], label: '{{ L'}", ("label",), "partner"),
        ("{part: force, at: [0, 0], direction: L}", ("direction",), "L is a length"),
        ("{part: mohr-circle, sigma_x: W}", ("sigma_x",), "should be a stress"),
        ("{part: point, at: [L*L/(a - a), 0]}", (), "zero"),
        ("{part: repeat, count: 10^9, parts: [{part: pin, at: [0, 0]}]}", (), "from 0 to 100"),
        ("{part: repeat, count: 2, index: L, parts: [{part: pin, at: [0, 0]}]}", (), "in use"),
        ("{part: thread, from: [0, 0], to: [L, 0], diameter: a, pitch: 0}", (), "turns"),
        (
            "{part: plot, x: {label: x, unit: m}, y: {label: y}, points: [{at: [L, W]}]}",
            ("points", 0, "at"),
            "its axis shows a pure number",
        ),
    ],
)
def test_a_fault_is_named_and_located(draw, part, path, message):
    with pytest.raises(FigureError, match=message) as caught:
        draw(f"parts: [{part}]", **DATA)
    assert caught.value.path == ("parts", 0, *path)


@pytest.mark.parametrize("innermost", [0, 100])
def test_nested_repeats_are_bounded(draw, innermost):
    part = "{part: pin, at: [0, 0]}"
    for index, count in zip("ijk", (innermost, 100, 100), strict=True):
        part = f"{{part: repeat, index: {index}, count: {count}, parts: [{part}]}}"
    with pytest.raises(FigureError, match="at most 500"):
        draw(f"parts: [{part}]")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("parts: []", "either parts or views"),
        ("parts: [{part: gizmo}]", "gizmo"),
        ("parts: [{part: pin, at: [0, 0], colour: red}]", "colour"),
        ("parts: [{part: pin, at: [0, max(a, L)]}]", "put quotes round"),
    ],
)
def test_a_malformed_mapping_is_refused(draw, source, message):
    with pytest.raises(ValidationError, match=message):
        draw(source)


def test_every_part_is_in_the_schema():
    schema = FigureSpec.model_json_schema()["properties"]["parts"]["items"]
    names = {n for part in discover_parts() for n in get_args(part.model_fields["part"].annotation)}
    assert set(schema["discriminator"]["mapping"]) == names | {"repeat"}
