import math
import random
from concurrent.futures import ThreadPoolExecutor

import mpmath
import pytest

from question_bank.maths.domains import INTEGER, POSITIVE, REAL, Domain
from question_bank.maths.parser import parse_formula
from question_bank.maths.sampling import equivalent, evaluate_precisely


def same(answer, expected, domain=POSITIVE, tolerance=0):
    trees = (parse_formula(text, "xy") for text in (answer, expected))
    return equivalent(*trees, {"x": domain, "y": domain}, tolerance)


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("sin(x)^2 + cos(x)^2", "1"),
        ("sin(x)^2 + cos(x)^2 - 1", "0"),
        ("sin(3*x)", "3*sin(x) - 4*sin(x)^3"),
        ("cosh(x)^2 - sinh(x)^2", "1"),
        ("abs(cosh(x)^2 - sinh(x)^2)", "1"),
        ("asinh(x)", "ln(x + sqrt(x^2 + 1))"),
        ("acosh(x)", "ln(x + sqrt(x^2 - 1))"),
        ("atanh(x)", "ln((1+x)/(1-x))/2"),
        ("coth(x)", "(exp(2*x) + 1)/(e^(2*x) - 1)"),
        ("atan(x) + atan(1/x)", "pi/2"),
        ("acot(x)", "atan2(1, x)"),
        ("ln(x*y)", "ln(x) + ln(y)"),
        ("x^y", "exp(y*ln(x))"),
        ("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"),
        ("sqrt(x+1) - sqrt(x)", "1/(sqrt(x+1) + sqrt(x))"),
        ("sqrt(x^2 - y^2)", "sqrt(x-y)*sqrt(x+y)"),
        ("0.1*x + 0.2*x", "0.3*x"),
        ("(x+1)^200", "(x^2 + 2*x + 1)^100"),
        ("sqrt(x)^2000", "x^1000"),
        ("(sqrt(x^2) + 1e100) - 1e100", "x"),
        ("(x^2 - y^2)/(x - y)", "x + y"),
        ("max(x, y)", "(x + y + abs(x - y))/2"),
        ("sin(pi)", "0"),
        ("asin(1)", "pi/2"),
        ("sin(1000000*x)", "2*sin(500000*x)*cos(500000*x)"),
    ],
)
def test_identities_hold_either_way_round(a, b):
    assert (same(a, b), same(b, a)) == (True, True)


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("0.33*x", "x/3"),
        ("0.333333333333333333333333*x", "x/3"),
        ("3.141592653589793*x", "pi*x"),
        ("x^1000", "x^1001"),
        ("(x+1)^200", "(x+1)^200 + 1"),
        ("x + 1e-30", "x"),
        ("sin(x) + 1e-200", "sin(x)"),
        ("1e-40*sin(x)", "0"),
        ("x + exp(-100*x)", "x"),
        ("x + exp(-1000*x)", "x"),
        ("x + exp(-1e9*x)", "x"),
        ("x + exp(-1e6/x)", "x"),
        ("tanh(1000*x)", "1"),
        ("abs(x - y)", "x - y"),
        ("sqrt((x - y)^2)", "x - y"),
        ("min(x, 1000000)", "x"),
        ("min(x, 1e40)", "x"),
        ("max(x, 1e-9)", "x"),
        ("max(x, y)", "x"),
        ("asin(sin(x))", "x"),
        ("sqrt(1 - cos(x)^2)", "sin(x)"),
        ("floor(x)", "x"),
    ],
)
def test_near_misses_differ_either_way_round(a, b):
    assert (same(a, b), same(b, a)) == (False, False)


@pytest.mark.parametrize(
    ("answer", "expected", "domain", "verdict"),
    [
        ("sqrt(x^2)", "x", REAL, False),
        ("sqrt(x^2)", "abs(x)", REAL, True),
        ("ln(x) + ln(y)", "ln(x*y)", REAL, False),
        ("ln(x*y)", "ln(x) + ln(y)", REAL, True),
        ("x + 0*sqrt(x)", "x", REAL, False),
        ("cos(pi*x)", "(-1)^x", INTEGER, True),
        ("sin(pi*x)", "0", INTEGER, True),
        ("sin(pi*x)", "0", POSITIVE, False),
        ("sin(pi*x/2)", "0", INTEGER, False),
        ("sqrt(1 - cos(x)^2)", "sin(x)", Domain(0, math.pi), True),
        ("x", "sqrt(-x)", POSITIVE, None),
        ("9^9^9^9", "sin(x)", POSITIVE, None),
        ("1/0", "x", POSITIVE, False),
    ],
)
def test_the_domain_decides(answer, expected, domain, verdict):
    assert same(answer, expected, domain) is verdict


@pytest.mark.parametrize(
    ("answer", "verdict"), [("5.66*x - y", True), ("5.7*x - y", False), ("5.66*x + y", False)]
)
def test_a_tolerance_forgives_a_rounded_coefficient(answer, verdict):
    assert same(answer, "4*sqrt(2)*x - y", tolerance=0.001) is verdict


def test_random_formulas_equal_their_disguise_and_not_their_neighbour():
    draw = random.Random(2)

    def formula(depth):
        if not depth:
            return draw.choice(["x", "y", "2", "0.3", "pi"])
        shape = draw.choice(["({}+{})", "({}*{})", "({}/{})", "sqrt({})", "atan({})", "ln(1+{})"])
        return shape.format(formula(depth - 1), formula(depth - 1))

    for f in (formula(3) for _ in range(40)):
        assert same(f"exp(ln({f}))", f), f
        assert same(f"exp(ln({f}) + 1e-25)", f) is False, f


def test_threads_keep_their_own_precision():
    third, before = parse_formula("1/3"), mpmath.mp.prec
    precisions = [64, 512] * 20
    with ThreadPoolExecutor(4) as pool:
        values = pool.map(lambda bits: evaluate_precisely(third, {}, bits), precisions)
    assert [round(value.man.bit_length() / 64) * 64 for value in values] == precisions
    assert mpmath.mp.prec == before
