import math
import re

import pytest

from question_bank.sheets import (
    VariantError,
    draw_variant,
    draw_variants,
    find_sheet,
    load_source,
    make_variant,
    paper_variant,
    present,
    solution_text,
    worked_solution,
)


def test_every_variant_is_found_and_meets_the_requirements(tie_rod_source):
    variants = draw_variants(load_source(tie_rod_source + "require: d_req > 20 mm"), 100)
    expected = {
        (f"{P} kN", f"{S_y} MPa")
        for P in range(20, 81, 5)
        for S_y in (250, 300, 380)
        if math.sqrt(4000 * P * 2.5 / (math.pi * S_y)) > 20
    }
    assert sorted((each.given["P"], each.given["S_y"]) for each in variants) == sorted(expected)


def test_a_seed_draws_the_same_variant_and_its_data_rebuild_it():
    sheet = find_sheet("shaft-overhung-pulley")
    variant = draw_variant(sheet, 7)
    assert draw_variant(sheet, 7).given == variant.given != draw_variant(sheet, -7).given
    assert make_variant(sheet, variant.given).values == variant.values


def test_an_impossible_requirement_says_how_near_it_came(tie_rod_source):
    with pytest.raises(VariantError, match=r"meets `d_req > 40 mm`: the largest is 31\.9 mm"):
        draw_variant(load_source(tie_rod_source + "require: d_req > 40 mm"), 1)


def test_no_mistake_lands_on_the_right_answer(tie_rod_source):
    mistake = "mistakes: [{formula: 120 MPa, say: No.}]"
    variants = draw_variants(load_source(tie_rod_source.replace("marks: 1", mistake)), 100)
    assert {each.given["S_y"] for each in variants} == {"250 MPa", "380 MPa"}


def test_no_needed_size_sits_on_a_standard_one():
    for variant in draw_variants(find_sheet("bolts-bracket-tilting"), 300):
        need = variant.values["d_c"] / 0.85 * 1000
        assert all(abs(need / size - 1) > 0.009 for size in (14, 16, 18, 20, 22, 24, 27, 30, 33))


def test_a_given_may_follow_from_others(tie_rod_source):
    source = tie_rod_source.replace("paper: 2.5", "paper: 2.5, formula: P / 10 kN")
    variant = draw_variant(load_source(source), 3)
    assert variant.values["n"] == pytest.approx(variant.values["P"] / 10_000)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"Theta": "90 deg"}, "did you mean theta"),
        ({"D": "5 kN"}, "is a force, but a length is needed"),
        ({"theta": 180}, "needs a unit"),
        ({"D": "wide"}, "given D"),
    ],
)
def test_bad_data_are_refused(given, cause):
    with pytest.raises(VariantError, match=cause):
        make_variant(find_sheet("shaft-overhung-pulley"), given)


def test_data_outside_a_solver_have_no_solution():
    variant = make_variant(find_sheet("impact-beam"), {"sigma_allow": "10 MPa"})
    with pytest.raises(VariantError, match="step h cannot be worked out: even with no fall"):
        solution_text(variant)
    assert [step.step_id for step in worked_solution(variant)] == ["M", "sigma_st", "delta_st"]


def test_a_solution_gives_the_formula_then_the_numbers_then_the_result(tie_rod_source):
    text = solution_text(paper_variant(load_source(tie_rod_source)))
    assert "  sigma = S_y / n\n        = 300 MPa / 2.5\n        = 120 MPa" in text


def test_an_authors_text_stays_text(tie_rod_source):
    hostile = "<script>x</script> [a](javascript:x) $</span><b>$ {% debug %} {{ P.si }}"
    sheet = load_source(tie_rod_source.replace("A round", hostile))
    html = present(paper_variant(sheet)).text_html
    assert not any(markup in html for markup in ("<script", "<b>", "href"))
    assert "{% debug %} {{ P.si }}" in html
    assert '<span class="math inline">n = {2.5}</span>' in html


def test_a_text_shows_only_the_banks_own_pictures(tie_rod_source):
    pictures = "![a](images/rod.png) ![b](https://example.org/x.png) ![c](images/../x.png)"
    html = present(
        paper_variant(load_source(tie_rod_source.replace("A round", pictures)))
    ).text_html
    assert re.findall(r'src="(.*?)"', html) == ["/images/rod.png"]
