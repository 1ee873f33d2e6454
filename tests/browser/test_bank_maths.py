"""KaTeX itself sets every formula of the bank."""

from grading.bank_check.rendering import formulas_shown
from question_bank.sheets import draw_variant, paper_variant, shipped_sheets

FAULTS = """formulas => formulas.flatMap(([question, latex]) => {
    try { katex.renderToString(latex, {strict: false}); return []; }
    catch (error) { return [`${question}: ${error.message}`]; }
})"""


def test_katex_sets_the_whole_bank(visit):
    variants = [v for s in shipped_sheets() for v in (paper_variant(s), draw_variant(s, 1))]
    formulas = {(v.sheet.id, latex) for v in variants for _, latex in formulas_shown(v)}
    student = visit("student")
    student.open_problem("Weight falling on a beam")
    assert student.page.evaluate(FAULTS, [list(each) for each in formulas]) == []
