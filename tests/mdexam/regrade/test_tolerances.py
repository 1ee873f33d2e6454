import pytest

from mdexam.regrade.errors import RegradeError
from mdexam.regrade.tolerances import tolerances, with_tolerance
from question_bank.sheets import find_sheet, load_source


@pytest.mark.parametrize("question", ["impact-beam", None])
def test_only_the_tolerance_changes(question, tie_rod_source):
    sheet = find_sheet(question) if question else load_source(tie_rod_source + "# σ, a comment\n")
    for step in tolerances(sheet):
        once = load_source(with_tolerance(sheet, step, "1.5 %"))
        twice = load_source(with_tolerance(once, once.step(step.id), "0.5 %"))
        assert twice.step(step.id).tolerance.relative == pytest.approx(0.005)
        assert len(set(sheet.source.splitlines()) - set(twice.source.splitlines())) <= 1


def test_a_tolerance_that_steps_share_is_not_changed_for_both(tie_rod_source):
    shared = tie_rod_source.replace("marks: 1", "tolerance: &t 2 %")
    sheet = load_source(shared.replace("marks: 2", "tolerance: *t"))
    for step in sheet.asked:
        with pytest.raises(RegradeError, match="on its own"):
            with_tolerance(sheet, step, "3 %")
