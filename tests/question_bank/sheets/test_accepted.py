import pytest

from grading.marking import mark_script
from question_bank.maths.quantities import parse_quantity
from question_bank.sheets import load_source, paper_variant
from question_bank.sheets.accepted import accepted_values
from question_bank.sheets.steps.size import SizeStep
from tests.papers import PAPERS, paper


@pytest.mark.parametrize("question", PAPERS)
def test_the_papers_values_come_first_and_the_marker_takes_every_size(question):
    variant = paper(question)
    accepted = accepted_values(variant)
    for name, step in PAPERS[question]["steps"].items():
        if name not in accepted:
            continue
        sheet_step = variant.sheet.numerical[name]
        if isinstance(sheet_step, SizeStep):
            own = [
                each
                for each in accepted[name].right
                if each.say == f"with {sheet_step.name_of(each.value)}"
            ]
            for band in own:
                marked = mark_script(variant, {name: sheet_step.name_of(band.value)})
                assert marked.score == sheet_step.marks, band
        else:
            right = parse_quantity(step["value"]).si
            assert accepted[name].right[0].value == pytest.approx(right, rel=1e-4)


def test_another_size_is_followed_into_later_steps():
    sheet = load_source("""
        id: bar
        title: Bar
        text: Size a square bar.
        given: {b: {label: Need, paper: 11 mm}}
        steps:
          - {id: a, kind: size, ask: Side, at_least: b, multiple_of: 2 mm, finest: 2 mm, unit: mm}
          - {id: A, ask: Area, formula: a^2, unit: mm^2}
    """)
    areas = accepted_values(paper_variant(sheet))["A"].right
    assert [(round(each.value * 1e6), each.say) for each in areas] == [
        (144, ""),
        (196, "with 14 mm"),
        (256, "with 16 mm"),
    ]
