import random

import pytest

from grading.compare import compare_formula
from grading.reading.errors import UnreadableError
from grading.reading.formula_answers import read_formula_answer
from grading.reading.formulas import read_formula
from question_bank.maths.expressions import names_in
from question_bank.maths.latex import latex_fault
from question_bank.maths.printing import to_latex

IMPACT = "W/A*(1+sqrt(1+2*h*A*E/(W*l)))"
RANKINE = "(1-sin(phi))/(1+sin(phi))"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("16T/(pi d^3)", "T*(d/2)/(pi*d^4/32)"),
        ("16T/(πd³)", "16*T/(pi*d^3)"),
        ("16T/(pid**3)", "16*T/(pi*d^3)"),
        ("W/A + √(W²/A² + 2hEW/(A l))", IMPACT),
        ("tan(pi/4 - phi/2)^2", RANKINE),
        ("tan²(45° − ϕ/2)", RANKINE),
        ("(1 - sin φ)/(1 + sin φ)", RANKINE),
        ("[1 - sinφ] ÷ {1 + Sin(phi)}", RANKINE),
        (r"$\dfrac{1-\sin\varphi}{1+\sin{\phi}}$", RANKINE),
        (r"\frac{W l^3}{48 E I}", "W*l^3/(48*E*I)"),
        ("0.5 P d", "P*d/2"),
        ("0,5 P.d", "P*d/2"),
        ("½P·d", "P*d/2"),
        (r"\frac12 P \cdot d", "P*d/2"),
        ("WL/4", "W*L/4"),
        ("(T1 - T₂)r", "(T_1-T_2)*r"),
        ("T_{1}r - T_2r", "(T1-T2)*r"),
        ("σxσy + sigma_xsigma_y", "2*sigma_x*sigma_y"),
        (r"σ_max - \sigma_{\mathrm{min}}", "sigma_max-sigma_min"),
        (r"\sigma_\text{max} σₘᵢₙ", "sigma_max*sigma_min"),
        ("e^(µθ)", "exp(mu*theta)"),
        ("exp(μθ)", "e^(mu*theta)"),
        (r"\sqrt[3]{\frac{16T}{\pi\tau}}", "(16*T/(pi*tau))^(1/3)"),
        (r"\sqrt[4]{x} ∛x", "x^(7/12)"),
        (r"\left| x - y \right| |x|", "x*abs(y-x)"),
        ("||x| - |y||", "abs(y-x)"),
        ("sin⁻¹x + arccos x", "pi/2 + 0*asin(x)"),
        ("2sinθcosθ", "sin(2*theta)"),
        ("acosθ", "a*cos(theta)"),
        ("cosec²x - cot²x", "x/x"),
        (r"\log_{10} x", "ln(x)/ln(10)"),
        ("2 x 10^3 m", "2000*m"),
        ("1.5e3 N s", "1500*N*s"),
        ("6e/b+1", "1+6*e/b"),
        ("2e-1", "e+e-1"),
        ("γEISN e²", "gamma*E*I*S*N*e^2"),
        ("πp_i", "pi*p_i"),
        ("log₂x", "ln(x)/ln(2)"),
        ("2E1 + 1,000E2", "2*E_1+1000*E_2"),
        ("π 2 r", "2*pi*r"),
        ("S_ut/2", "Sut/2"),
        ("αΔT", "alpha*DeltaT"),
        ("(x - y)^(1/3)", "cbrt(x-y)"),
        ("λ²", "lambda*lambda"),
        ("tau = 16T/(πd³).", "16*T/(pi*d^3)"),
        ("τ_max = Tr/J = 16T/(πd³) Ans", "16*T/(pi*d^3)"),
        ("16T/(πd³) = τ", "16*T/(pi*d^3)"),
    ],
)
def test_a_right_formula_as_people_type_it(typed, expected):
    assert compare_formula(typed, expected).verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "expected", "reason", "said"),
    [
        ("W/A*(1+sqrt(1+h*A*E/(W*l)))", IMPACT, "mismatch", "not equal"),
        ("16T/(pi D^3)", "16*T/(pi*d^3)", "unknown_symbol", "D is not d"),
        ("W/(eI)", "W/(E*I)", "unknown_symbol", "e is not E"),
        ("T3", "T_1", "unknown_symbol", "T_3 is not one of"),
        ("2 m", "2*x", "unknown_symbol", "m is not one of"),
        ("0.33 x", "x/3", "rounding", "exact"),
        ("5.66 x", "4*sqrt(2)*x", "rounding", "exact"),
        ("y - x", "x - y", "sign", "sign"),
        ("8T/(πd³)", "16*T/(pi*d^3)", "constant_factor", "1/2 times"),
        ("Wl³/(48E)", "W*l^3/(48*E*I)", "missing_symbol", "depend on I"),
    ],
)
def test_a_wrong_formula_is_diagnosed(typed, expected, reason, said):
    judgement = compare_formula(typed, expected).judgement
    assert (judgement.verdict, judgement.reason) == ("wrong", reason)
    assert said in judgement.feedback


@pytest.mark.parametrize(
    "typed",
    [
        *["__import__('os')", "x;y", "x or 2x", "y = 2x or y = x", "x ± 1", r"x \pm 1", "x < 1"],
        *["(x]", "|x", "x)", "x +", r"\frac{x}", "sin(x, 2)", "x_", "1.2.3", "x =", "1e99999"],
        *["x" * 3000, "(" * 50 + "x" + ")" * 50],
    ],
)
def test_what_is_not_one_formula_is_unreadable(typed):
    assert compare_formula(typed, "x").verdict == "unreadable"


def test_an_undeclared_letter_stays_a_name():
    assert names_in(read_formula("2 N d + 3 theta", ["d"])) == ("N", "d", "theta")


@pytest.mark.parametrize(
    ("typed", "loose"), [("WL/4EI", True), ("W/L²E", True), ("WL/(4EI)", False), ("1/2 WL", False)]
)
def test_a_loose_divisor_is_noticed(typed, loose):
    assert read_formula_answer(typed, ["W", "L", "E", "I"]).loose_divisor is loose


def test_any_text_gets_a_verdict_and_sound_latex():
    pieces = [
        *"xyeE_^|(){}[]+-*/.,=°²₁√πσς019 \\",
        "sin",
        "ln",
        "max",
        r"\frac",
        r"\sqrt[",
        "atanh",
    ]
    draw, read = random.Random(1), 0
    for _ in range(4000):
        text = "".join(draw.choices(pieces, k=draw.randint(1, 6)))
        verdict = compare_formula(text, "x*y").verdict
        try:
            expression = read_formula_answer(text, ["x", "y"]).expression
        except UnreadableError:
            assert verdict in ("unreadable", "blank"), text
        else:
            read += 1
            assert not latex_fault(to_latex(expression)), text
    assert read > 300
