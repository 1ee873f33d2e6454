import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank.maths.dimensions import DIMENSIONLESS, FORCE, LENGTH, STRESS
from question_bank.maths.evaluation import evaluate
from question_bank.maths.formulas import FormulaError, Scope
from question_bank.maths.parser import parse_formula
from question_bank.maths.printing import to_latex, to_text
from question_bank.maths.quantities import parse_quantity
from question_bank.maths.unfolding import unfold
from question_bank.solvers import all_solvers

SCOPE = Scope({"P": FORCE, "d": LENGTH, "h": LENGTH, "x": DIMENSIONLESS}, all_solvers())
VALUES = {"P": 1000.0, "d": 0.02, "h": 0.5, "x": 0.3}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + 2*3", 7),
        ("8/4/2", 1),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2**-1", 0.5),
        ("4 P/(pi d^2)", 1e7 / math.pi),
        ("(1 + x)(1 − x)", 0.91),
        ("2 h", 1),  # a given, not two hours
        ("d / 2 mm", 10),
        ("2 h/s", 7200),
        ("d + 41.28 mm", 0.06128),
        ("5 N*m/mm", 5000),
        ("15 % * d", 0.003),
        ("cos(60°)", 0.5),
        ("sin^2 x + cos^2 x", 1),
        ("sin 2 x", math.sin(0.6)),
        ("tan^-1(1)", math.pi / 4),
        ("e^x", math.exp(0.3)),
        ("ceil(x / 0.1)", 3),
        ("max(d, h, 0)", 0.5),
        ("if(d > h, 1/0, 2)", 2),
        ("10 mm < d <= 20 mm and (x > 1 or P > 0)", True),
        ("0 < x < 0.2", False),
    ],
)
def test_values(text, value):
    assert SCOPE.compile(text)(VALUES) == pytest.approx(value)


def test_arrays_give_what_floats_give():
    formula = SCOPE.compile("if(x > 0.5, sqrt(d*h), min(d, h)) * 2^x")
    xs = np.linspace(0, 1, 7)
    each = [formula({**VALUES, "x": float(x)}) for x in xs]
    assert formula({**VALUES, "x": xs}) == pytest.approx(each)


@pytest.mark.parametrize(
    ("text", "dimension"),
    [("P/d^2", STRESS), ("cbrt(d*h*h)", LENGTH), ("(d^(1/3))^3", LENGTH), ("d - 0", LENGTH)],
)
def test_dimensions(text, dimension):
    assert SCOPE.compile(text).type == dimension


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("d + P", "adds a force to a length"),
        ("d > 12", "compares a length with a pure number"),
        ("sin(d)", "takes sin of a length"),
        ("d^x", "not a fixed number"),
        ("d^(9^9^9)", "not a fixed number"),
        ("d^1e300", "a power beyond"),
        ("2^d", "uses a length as an exponent"),
        ("max(d, P)", "both a length and a force"),
        ("D/2", "did you mean d"),
        ("shafts.diametre(P, d)", "did you mean shafts.diameter"),
        ("shafts.diameter(P, P/d^2)", "a force for T, which must be a moment"),
        ("shafts.torque(P)", "it takes P, omega"),
        ("[d, h] * 2", "does arithmetic on a list"),
        ("(d + h", "lacks a closing"),
        ("d +", "stops before it is complete"),
        ("2 3", "where it does not belong"),
        ("", "is empty"),
        ("__import__('os')", "not part of a formula"),
        ("(" * 100 + "1" + ")" * 100, "nested more than"),
        ("-" * 100 + "1", "nested more than"),
        ("1+" * 500 + "1", "more than 400"),
        ("1" * 3000, "longer than"),
    ],
)
def test_faults_are_named(text, cause):
    with pytest.raises(FormulaError, match=cause):
        SCOPE.compile(text)


def test_a_tower_of_powers_overflows_instead_of_being_computed():
    with pytest.raises(OverflowError):
        evaluate(parse_formula("9^9^9^9"))


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("d - (h - d)", r"d - \left(h - d\right)"),
        ("(d/h)^2", r"\left(\frac{d}{h}\right)^{2}"),
        ("sqrt(4*P/pi)", r"\sqrt{\frac{4\,P}{\pi}}"),
        ("d*2", r"d \times 2"),
        ("x^(1/3)", "x^{1/3}"),
    ],
)
def test_latex(text, latex):
    assert to_latex(SCOPE.parse(text)) == latex


def test_numbers_put_in_keep_their_brackets():
    numbers = {"d": parse_quantity("20 mm"), "x": parse_quantity(-2)}
    assert to_text(SCOPE.parse("d^2*x"), numbers) == "(20 mm)^2 × (−2)"


def test_an_angle_in_an_exponent_is_put_in_as_radians():
    numbers = {"x": parse_quantity("180 deg")}
    assert to_text(SCOPE.parse("exp(x) + cos(x)"), numbers) == "exp(3.1416) + cos(180°)"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("shafts.diameter(P*h, P/d^2)", "cbrt(16 × P × h / (π × P / d^2))"),
        ("screws.efficiency(P, d, P*h)", "P × d / (2 × π × P × h)"),
        ("if(x > 1, d, h)", "h"),
        ("threads.pitch(d)", "threads.pitch(d)"),
    ],
)
def test_solvers_unfold_to_their_textbook_form(text, shown):
    assert to_text(unfold(SCOPE.parse(text), VALUES, all_solvers())) == shown


SUMS = st.recursive(
    st.integers(1, 9).map(str),
    lambda parts: st.one_of(
        st.tuples(parts, st.sampled_from("+-*/"), parts).map(lambda p: f"({' '.join(p)})"),
        parts.map(lambda part: f"(-{part})"),
        parts.map(lambda part: f"({part}^2)"),
    ),
    max_leaves=8,
)


@settings(derandomize=True, deadline=None)
@given(SUMS)
def test_printed_text_means_what_was_parsed(text):
    expression = parse_formula(text)
    try:
        value = evaluate(expression)
    except ArithmeticError:
        return
    assert evaluate(parse_formula(to_text(expression))) == pytest.approx(value, abs=1e-9)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from([*"Pdx120.+-*/^()[],<%'", " mm", "sqrt", "if", " or "])))
def test_any_text_compiles_or_is_refused_with_a_cause(pieces):
    try:
        outcome = to_latex(SCOPE.compile("".join(pieces)).expression)
    except FormulaError as error:
        outcome = str(error)
    assert outcome
