"""The bank check finds what is wrong with a question, and says where."""

import pytest

from grading import ledger
from grading.bank_check import check_sheet
from mdexam.cli import main
from question_bank.maths.latex import latex_fault
from question_bank.sheets import load_source

BURIED_LABEL = """
figure:
  alt: A plate.
  parts:
    - {part: rectangle, from: [0, 0], to: [4, 3], fill: hatch}
    - {part: text, at: [2, 1], label: buried}
"""


def test_a_sound_question_passes_on_every_variant_that_it_has(tie_rod_source):
    report = check_sheet(load_source(tie_rod_source), 1000)
    assert (report.variants, report.faults) == (13 * 3, ())


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("topic: static-stress", "require: d_req > 1 m", 3, "the largest is 31.9 mm"),
        ("S_y / n", "S_y / (n - 2.5)", 11, "divides by zero"),
        ("marks: 2", "tolerance: 0.0001 %", 12, "the model answer to d_req"),
        ("marks: 2", "tolerance: 90 %", 12, "no slip in d_req costs anything"),
        ("marks: 1", "mistakes: [{formula: S_y/2.5, say: No.}]", 11, "clear of the other answers"),
        ("$n =", r"$\sigmaa =", 8, r"uses \sigmaa"),
        ("marks: 2}\n", "marks: 2}" + BURIED_LABEL, 13, "“buried” is crossed"),
    ],
)
def test_a_fault_is_found_at_its_line(tie_rod_source, old, new, line, cause):
    [fault] = check_sheet(load_source(tie_rod_source.replace(old, new), "rod.yaml"), 20).faults
    assert str(fault).startswith(f"rod.yaml:{line}: ")
    assert cause in fault.cause


def test_a_marker_that_did_not_follow_through_would_be_caught(tie_rod_source, monkeypatch):
    monkeypatch.setattr(ledger.Ledger, "carry_slip", lambda *_: None)
    [fault] = check_sheet(load_source(tie_rod_source), 5).faults
    assert "for sigma also costs d_req (with P = 40 kN, S_y = 300 MPa" in str(fault)


@pytest.mark.parametrize(
    "latex", [r"\frac{a}{b", "x_1_2", "x^", r"\left(x", r"\href{a}{b}", r"\def\a{b}", "x^2_1^3"]
)
def test_faulty_latex(latex):
    assert latex_fault(latex)


def test_the_command_gives_a_line_a_question_and_fails_on_any_fault(
    tie_rod_source, tmp_path, capsys
):
    (tmp_path / "a.yaml").write_text(tie_rod_source)
    assert main(["bank", "check", str(tmp_path), "--variants", "5"]) == 0
    (tmp_path / "b.YML").write_text(tie_rod_source)
    (tmp_path / "c.yaml").write_text(tie_rod_source.replace("S_y / n", "S_y + P"))
    capsys.readouterr()
    assert main(["bank", "check", str(tmp_path), "--variants", "5"]) == 1
    good, twin, broken = capsys.readouterr().out.splitlines()
    assert good.split() == ["tie-rod", "[1/3]", "ok", "5", "variants"]
    assert "its id is also that of" in twin
    assert "c.yaml:11: `S_y + P` adds a force to a stress" in broken
