"""The shipped problems against the papers that they come from."""

import pytest

from grading.marking import mark_script
from question_bank.maths.quantities import parse_quantity
from question_bank.sheets import find_sheet, paper_variant
from tests.papers import PAPERS, paper, printed_key, right_answers


@pytest.mark.parametrize("question", PAPERS)
def test_the_default_data_give_the_reference_values(question):
    variant = paper_variant(find_sheet(question))
    for name, text in PAPERS[question]["given"].items():
        assert variant.values[name] == pytest.approx(parse_quantity(text).si), name
    for name, text in right_answers(question).items():
        assert variant.values[name] == pytest.approx(parse_quantity(text).si, rel=0.002), name


@pytest.mark.parametrize("question", PAPERS)
def test_the_reference_values_are_marked_correct(question):
    answers = right_answers(question)
    marks = mark_script(paper(question), answers).steps
    assert {name: marks[name].verdict for name in answers} == dict.fromkeys(answers, "correct")


@pytest.mark.parametrize("question", [each for each in PAPERS if printed_key(each)])
def test_the_printed_key_earns_its_listed_verdicts(question):
    key, steps = printed_key(question), PAPERS[question]["steps"]
    marks = mark_script(paper(question), key).steps
    assert {name: marks[name].verdict for name in key} == {n: steps[n]["verdict"] for n in key}


@pytest.mark.parametrize("question", PAPERS)
def test_each_step_builds_on_the_steps_that_the_paper_uses(question):
    sheet = find_sheet(question)
    for name, step in PAPERS[question]["steps"].items():
        assert sheet.builds_on(sheet.step(name)) == set(step.get("uses", ())), name


@pytest.mark.parametrize(
    ("question", "mistakes"),
    [
        (
            "shaft-overhung-pulley",
            {"ratio": "half-turn-as-one-radian", "T_e": "factors-outside-squares"},
        ),
        ("bolts-bracket-tilting", {"W_te": "shear-ten-times"}),
    ],
)
def test_a_printed_key_loses_only_its_slips_and_each_is_named(question, mistakes):
    marks = mark_script(paper(question), printed_key(question)).steps
    assert {name: m.mistake for name, m in marks.items() if m.score < m.max} == mistakes
