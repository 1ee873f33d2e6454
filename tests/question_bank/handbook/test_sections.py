import re

import pytest

from question_bank.figures.text import Text
from question_bank.handbook import Chart, Table, sections
from question_bank.handbook.charts import Scale, draw_chart
from question_bank.solvers import require

ENTRIES = [entry for section in sections() for entry in section.entries]
TABLES = {entry.title: entry for entry in ENTRIES if isinstance(entry, Table)}
CHARTS = {entry.title: entry for entry in ENTRIES if isinstance(entry, Chart)}


@pytest.mark.parametrize(
    ("title", "row"),
    [
        ("ISO metric coarse threads", ("M24", "3", "22.051", "20.319", "324.3", "352.5")),
        ("Largest pitch of a boiler seam", ("4", "4.17", "–", "5.52")),
        ("Washburn and Moen gauge", ("14", "0.0800", "2.032")),
        ("Tensile strength", ("Hard-drawn, A227", "0.7–12.7", "0.190", "1783")),
        ("02-series deep-groove ball bearings", ("6207", "35", "72", "17", "25.5", "13.7")),
        ("Lewis form factor", ("20° full depth", "0.154", "0.912")),
        ("Surface factor", ("Hot-rolled", "57.7", "−0.718")),
    ],
)
def test_a_row_reads_as_published(title, row):
    assert row in TABLES[title].rows


@pytest.mark.parametrize("title", TABLES)
def test_every_row_fills_its_columns(title):
    assert {len(row) for row in TABLES[title].rows} == {len(TABLES[title].columns)}


@pytest.mark.parametrize("title", CHARTS)
def test_no_labels_collide(title):
    assert CHARTS[title].drawing.collisions == ()


def test_a_curve_stops_where_its_solver_does():
    def half_a_diagonal(x):
        require(x <= 0.5, "too far")
        return x

    scale = Scale(Text.symbol("x"), 0, 1, 0.5)
    svg = draw_chart("A line", scale, scale, {"": half_a_diagonal}).svg
    frame, curve = (
        [float(x) for x in re.findall(r"([\d.]+),", path)]
        for path in re.findall(r'<path d="([^"]+)"', svg)[-2:]
    )
    assert max(curve) == pytest.approx((min(frame) + max(frame)) / 2, abs=0.2)
