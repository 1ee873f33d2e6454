import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.maths.quantities import Quantity, QuantityError, parse_quantity, plain_number
from question_bank.maths.units import parse_unit


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("40 kN", 40e3),
        ("40kN", 40e3),
        ("6.25e+06 N*mm", 6250),
        ("1.23 × 10⁶ N·mm", 1230),
        ("1,230 kN-m", 1.23e6),
        ("−15.44\u00a0N/mm2", -15.44e6),
        ("2 1/mm^2", 2e6),
        ("1 %", 0.01),
        (2.5, 2.5),
        (3, 3),
        (1e-7, 1e-7),
    ],
)
def test_an_authors_value(text, si):
    assert parse_quantity(text).si == pytest.approx(si)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "does not start with a number"),
        (float("nan"), "does not start with a number"),
        ("1,5 m", "just one number"),
        ("1 230 N", "just one number"),
        ("40 KN", "did you mean kN"),
        ("1e999 N", "too large"),
        (10**400, "too large"),
        ("1" * 500, "at most 200"),
        (True, "expected a number"),
        (None, "expected a number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_value_names_its_fault(text, cause):
    with pytest.raises(QuantityError, match=cause):
        parse_quantity(text)


@pytest.mark.parametrize(
    ("number", "figures", "text"),
    [
        (0.0, 4, "0"),
        (-0.0, 4, "0"),
        (120.0, 6, "120"),
        (0.1 + 0.2, 6, "0.3"),
        (0.8125, 3, "0.813"),
        (2.675, 3, "2.68"),
        (79577.47, 4, "79577"),
        (999999.4, 4, "999999"),
        (999999.6, 4, "1e6"),
        (9.9996, 4, "10"),
        (0.001, 4, "0.001"),
        (-0.00099, 4, "-9.9e-4"),
    ],
)
def test_rounding(number, figures, text):
    assert plain_number(number, figures) == text


def test_printed_forms():
    moment = Quantity(-1.23e6, parse_unit("N*mm"))
    assert moment.pretty() == "−1.23 × 10⁶ N·mm"
    assert moment.latex() == r"-1.23 \times 10^{6}\,\mathrm{N{\cdot}mm}"
    assert Quantity(18.8, parse_unit("deg")).pretty() == "18.8°"


@settings(derandomize=True, deadline=None, database=None)
@given(st.floats(-1e200, 1e200), st.sampled_from(["", "%", "N*mm", "1/mm^2", "J/(kg*K)", "deg"]))
def test_full_text_parses_back_exactly(number, unit):
    quantity = Quantity(number, parse_unit(unit))
    assert parse_quantity(quantity.text(figures=17)) == quantity
