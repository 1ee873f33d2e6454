"""What every shipped question must have. `.ci/run` also runs the bank check on all of them."""

import pytest

from question_bank.sheets import draw_variants, find_sheet, shipped_sheets
from question_bank.sheets.shipped import LIBRARY
from tests.papers import PAPERS


def test_files_are_named_for_their_topic_and_id():
    names = {f"{sheet.topic}/{sheet.id}.yaml" for sheet in shipped_sheets()}
    assert names == {path.relative_to(LIBRARY).as_posix() for path in LIBRARY.glob("*/*.yaml")}


def test_the_papers_are_covered():
    steps = [step for paper in PAPERS.values() for step in paper["steps"].values()]
    assert (len(PAPERS), len(steps), sum("printed" in step for step in steps)) == (37, 228, 149)


@pytest.mark.parametrize("question", PAPERS)
def test_a_problem_has_a_thousand_variants_hints_and_a_named_mistake(question):
    sheet = find_sheet(question)
    assert len({tuple(each.data.values()) for each in draw_variants(sheet, 1000)}) == 1000
    assert all(step.hints for step in sheet.asked)
    assert any(getattr(step, "mistakes", ()) for step in sheet.asked)
