import pytest

from grading.marking import mark_script
from question_bank.sheets import SheetError, draw_variants, load_source, paper_variant, present

FITS = "  - {id: fits, kind: decision, ask: 'Will a 22 mm rod do?', yes_if: d_req <= 22 mm}\n"


@pytest.fixture
def rod(tie_rod_source):
    return load_source(tie_rod_source + FITS)


@pytest.mark.parametrize(
    ("answers", "verdict"),
    [
        ({"fits": "yes"}, "correct"),
        ({"fits": " Y. "}, "correct"),
        ({"fits": "no"}, "wrong"),
        ({"fits": "perhaps"}, "unreadable"),
        ({"d_req": "25 mm", "fits": "No"}, "follow_through"),
        ({"sigma": "60 MPa", "fits": "no"}, "follow_through"),
        ({"d_req": "15 mm", "fits": "no"}, "wrong"),
    ],
)
def test_a_conclusion_follows_through(rod, answers, verdict):
    mark = mark_script(paper_variant(rod), answers).steps["fits"]
    assert (mark.verdict, mark.expected) == (verdict, "Yes")


def test_rounding_never_decides_a_drawn_conclusion(rod):
    needs = [variant.values["d_req"] for variant in draw_variants(rod, 100)]
    assert min(needs) < 0.022 < max(needs)
    assert all(abs(need / 0.022 - 1) > 0.019 for need in needs)


def test_the_options_are_offered_without_their_conditions(rod):
    assert present(paper_variant(rod)).prompts[-1].control == (("yes", "Yes"), ("no", "No"))


def test_only_the_last_option_has_no_condition(tie_rod_source):
    options = "options: [{id: a, text: A}, {id: b, text: B}]"
    with pytest.raises(SheetError, match="every option needs `when`"):
        load_source(tie_rod_source + FITS.replace("yes_if: d_req <= 22 mm", options))
