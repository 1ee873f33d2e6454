"""A figure letters a given as the rest of the question does."""

import pytest

from question_bank.sheets import load_source, paper_variant, present

SOURCE = """\
id: bar
title: Bar
given:
  W: {paper: 4 kN, symbol: 'SYMBOL'}
text: A bar.
figure:
  alt: "{{ W = }}"
  parts: [{part: rectangle, from: [0, 0], to: [10, 1]}]
steps: [{id: R, ask: Reaction, formula: W/2, unit: kN}]
"""


@pytest.mark.parametrize(
    ("symbol", "lettered"),
    [("", "W ="), ("F", "F ="), (r"\Phi_{\max}", "Φ_max ="), (r"\bar{F}", "W =")],
)
def test_a_simple_symbol_takes_the_place_of_the_name(symbol, lettered):
    sheet = load_source(SOURCE.replace("SYMBOL", symbol))
    assert lettered in present(paper_variant(sheet)).figure.svg
