import pytest

from question_bank.sheets import (
    draw_variants,
    paper_variant,
    present,
    shipped_sheets,
    worked_solution,
)


@pytest.mark.parametrize("sheet", shipped_sheets(), ids=lambda sheet: sheet.id)
def test_no_labels_collide(sheet):
    for variant in [paper_variant(sheet), *draw_variants(sheet, 10, 1)]:
        drawings = [present(variant).figure, *(step.diagram for step in worked_solution(variant))]
        assert [d.collisions for d in drawings if d and d.collisions] == [], variant.given
