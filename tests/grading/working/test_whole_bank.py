"""Free working on all 37 numerical problems, against guided marking of the same values."""

import random

import pytest

from grading.marking import mark_script
from grading.slips import slipped_variants
from grading.working import mark_working
from question_bank.sheets import draw_variants, find_sheet
from tests.handwriting import STYLES, as_a_textbook, numerical_answers
from tests.papers import PAPERS, paper


def numerical_marks(variant):
    return sum(step.marks for step in variant.sheet.numerical.values())


@pytest.mark.parametrize("question", PAPERS)
def test_right_working_earns_full_marks_in_every_style(question):
    for variant in (paper(question), *draw_variants(find_sheet(question), 2)):
        for style in STYLES:
            working = "\n".join(style(variant))
            marks = mark_working(variant, working).steps
            lost = {
                s.id: marks[s.id] for s in numerical_answers(variant) if marks[s.id].score < s.marks
            }
            assert lost == {}, working


@pytest.mark.parametrize("style", [each for each in STYLES if each is not as_a_textbook])
def test_one_slip_carried_through_scores_as_guided_marking_does(style):
    agreed = []
    for question in PAPERS:
        variant = draw_variants(find_sheet(question), 1, seed=2)[0]
        for step in numerical_answers(variant):
            if slipped := next(slipped_variants(variant, step), None):
                guided = {s.id: text for s, text in numerical_answers(slipped).items()}
                free = mark_working(variant, "\n".join(style(slipped)))
                agreed.append(free.score == mark_script(variant, guided).score)
    assert len(agreed) > 200
    assert sum(agreed) / len(agreed) >= 0.95


@pytest.mark.parametrize("label", ["{value}", "x{n} = {value}", "{step} = {value}"])
@pytest.mark.parametrize("spread", [0.3, 3], ids=["near the answers", "far and wide"])
def test_a_hundred_random_values_earn_under_a_tenth(label, spread):
    chance, earned, available = random.Random(3), 0, 0
    for question in PAPERS:
        variant, lines = paper(question), []
        for n in range(100):
            step = chance.choice(list(numerical_answers(variant)))
            number = step.shown(variant.values[step.id]).number * 10 ** chance.uniform(
                -spread, spread
            )
            lines.append(label.format(n=n, step=step.id, value=f"{number:.3g} {step.unit.text}"))
        earned += mark_working(variant, "\n".join(lines)).score
        available += numerical_marks(variant)
    assert earned / available < 0.1
