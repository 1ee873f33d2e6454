"""The marking rules. Values are worked by hand from the papers' data."""

import math
import random
from dataclasses import replace
from decimal import Decimal

import pytest

from grading.checks import model_answers
from grading.marking import mark_script
from grading.policy import Policy
from grading.preview import preview_answer
from question_bank.sheets import draw_variants, load_source, loading, paper_variant
from question_bank.solvers import all_solvers
from tests.papers import PAPERS, paper, right_answers


def verdicts(question, policy=None, **answers):
    marks = mark_script(paper(question), answers, policy or Policy()).steps
    return [marks[name].verdict for name in answers]


def mark(question, step, **answers):
    return mark_script(paper(question), answers).steps[step]


class TestOneSlipCostsOneStep:
    def test_a_slip_carried_through(self):
        script = {"M": "5e6 N mm", "sigma_st": "7.813 MPa", "delta_st": ".6459 mm", "h": "78.7 mm"}
        expected = ["wrong", "follow_through", "correct", "follow_through"]
        assert verdicts("impact-beam", **script) == expected

    def test_a_slip_that_was_only_miscopied(self):
        assert verdicts("impact-beam", M="5e6 N mm", sigma_st="9.766 MPa") == ["wrong", "correct"]

    def test_any_mix_of_own_and_true_values(self):
        script = {"sigma_st": "7.813 MPa", "delta_st": "2 mm", "h": "78.7 mm"}
        assert verdicts("impact-beam", **script) == ["wrong", "wrong", "follow_through"]

    @pytest.mark.parametrize(("gap", "verdict"), [("", "blank"), ("no idea", "unreadable")])
    def test_a_gap_is_filled_from_the_students_own_values(self, gap, verdict):
        script = {"M": "5e6 N mm", "sigma_st": gap, "h": "78.7 mm"}
        assert verdicts("impact-beam", **script) == ["wrong", verdict, "follow_through"]

    def test_right_but_rounded_values_stay_correct(self):
        # 9.68 is 0.9 % low, which puts h 1.9 % high.
        assert verdicts("impact-beam", sigma_st="9.68 MPa", h="49.57 mm") == ["correct"] * 2

    def test_a_value_without_its_unit_is_carried(self):
        assert verdicts("impact-beam", M="6250", sigma_st="9.77 MPa") == ["partial", "correct"]
        assert verdicts("impact-beam", M="5e6", sigma_st="7.81 MPa") == ["wrong", "follow_through"]

    def test_the_instructor_sets_the_shares(self):
        policy = Policy(follow_through_share=Decimal("0.7"), unit_missing_share=Decimal("0.1"))
        script = {"M": "5e6 N mm", "sigma_st": "7.813 MPa", "delta_st": "0.646"}
        assert mark_script(paper("impact-beam"), script, policy).score == Decimal("2.4")


class TestFollowThroughCannotBeFarmed:
    def test_zero_is_not_carried(self):
        assert verdicts("impact-beam", M="0 N mm", sigma_st="0 MPa") == ["wrong", "wrong"]

    def test_an_impossible_value_is_not_carried(self):
        script = {"ratio": "0.5", "T_1": "254 N"}
        assert verdicts("shaft-overhung-pulley", **script) == ["wrong", "wrong"]
        assert verdicts("spring-design", d="-3 mm", D="-15 mm") == ["wrong", "wrong"]

    def test_a_stress_of_the_wrong_sign_is_carried(self):
        script = {"sigma_2": "15.44 MPa", "n_mises": "2.562"}
        assert verdicts("failure-theories", **script) == ["wrong", "follow_through"]

    def test_a_slip_that_a_later_step_repeats_is_carried(self):
        script = {"M_CH": "2.345e7 N mm", "M": "2.345e7 N mm"}
        assert verdicts("shaft-two-pulleys", **script) == ["wrong", "follow_through"]

    def test_one_copied_given_is_an_honest_slip(self):
        script = {"d_m": "36 mm", "T_R": "57.63 N m"}
        assert verdicts("sluice-valve-screw", **script) == ["wrong", "follow_through"]

    @pytest.mark.parametrize(
        ("number", "share"),
        [
            (lambda chance, variant: 0, 0),
            (lambda chance, variant: 1, 0.01),
            (lambda chance, variant: chance.choice(list(variant.data.values())).number, 0.05),
            (lambda chance, variant: chance.randint(1, 100), 0.05),
            (lambda chance, variant: 10 ** chance.uniform(-1, 6), 0.05),
        ],
        ids=["zeros", "ones", "copied givens", "small numbers", "any numbers"],
    )
    def test_scripts_without_work(self, number, share):
        chance, scripts = random.Random(1), []
        for question in PAPERS:
            for variant in draw_variants(paper(question).sheet, 10):
                steps = [step for step in variant.sheet.numerical.values() if step.asked]
                answers = {s.id: f"{number(chance, variant):.4f} {s.unit.text}" for s in steps}
                scripts.append(mark_script(variant, answers))
        assert sum(each.score for each in scripts) / sum(each.max for each in scripts) <= share


class TestDesignChoices:
    @pytest.mark.parametrize(
        ("size", "verdict", "reason"),
        [
            ("M24", "correct", "match"),
            ("m24x3", "correct", "match"),
            ("24 mm", "correct", "match"),
            ("M 27 bolts", "correct", "other_size"),
            ("M30", "correct", "other_size"),
            ("M33", "wrong", "oversized"),
            ("M22", "wrong", "unsafe"),
            ("M25", "wrong", "not_standard"),
            ("23.1 mm", "wrong", "not_standard"),
            ("24", "partial", "unit_missing"),
            ("24 kN", "wrong", "dimension"),
            ("M24 or M27", "unreadable", "several_values"),
        ],
    )
    def test_threads(self, size, verdict, reason):
        result = mark("bolts-bracket-tilting", "size", size=size)
        assert (result.verdict, result.reason, result.expected) == (verdict, reason, "M24")

    @pytest.mark.parametrize(
        "wire", ["SWG 3", "3 swg", "S.W.G. No. 3", "SWG 3 (6.401 mm)", "6.4 mm", "0.252 in"]
    )
    def test_gauges(self, wire):
        assert mark("spring-design", "d", d=wire).reason == "match"

    def test_an_undersized_choice_is_called_unsafe_and_is_carried(self):
        marks = mark_script(paper("spring-design"), {"d": "SWG 4", "D": "29.47 mm"}).steps
        assert "unsafe" in marks["d"].feedback
        assert marks["D"].verdict == "follow_through"

    def test_later_steps_are_marked_for_the_size_chosen(self):
        script = {"d": "SWG 2", "D": "35.05 mm", "n": "16", "L_f": "154.9 mm", "pitch": "9.11 mm"}
        assert verdicts("spring-design", **script) == ["correct"] * 5
        stale = mark("spring-design", "D", d="SWG 2", D="32.005 mm")
        assert (stale.verdict, stale.expected) == ("wrong", "35.05 mm")

    def test_rounding_turns_down_is_unsafe(self):
        assert mark("spring-design", "n", n="13").reason == "unsafe"


class TestTextbooksDiffer:
    @pytest.fixture
    def rod(self, tie_rod_source):
        also = "also: [{formula: 0.8*S_y/n, say: the older code}]"
        return paper_variant(load_source(tie_rod_source.replace("marks: 1", also)))

    def test_the_method_used_carries_on(self, rod):
        marks = mark_script(rod, {"sigma": "96 MPa", "d_req": "23.03 mm"}).steps
        assert [each.verdict for each in marks.values()] == ["correct", "correct"]
        assert marks["sigma"].feedback == "Correct, by the older code."
        assert marks["d_req"].expected == "23.03 mm"

    def test_a_method_need_not_be_shown(self, rod):
        assert mark_script(rod, {"d_req": "23.03 mm"}).steps["d_req"].verdict == "correct"


@pytest.mark.parametrize(
    ("question", "step", "answer", "reason"),
    [
        ("failure-theories", "sigma_2", "15.44 MPa", "sign"),
        ("impact-beam", "M", "6.25e6 N m", "power_of_ten"),
        ("impact-beam", "M", "6.25e6 N", "dimension"),
        ("impact-beam", "M", "6.25e6", "unit_missing"),
        ("impact-beam", "h", "49.5 mm", "rounding"),
        ("impact-beam", "h", "300 mm", "mismatch"),
        ("impact-beam", "M", "3.125e6 N mm", "named_mistake"),
        ("shaft-overhung-pulley", "d", "25.57 mm", "radius_for_diameter"),
        ("sluice-valve-screw", "T_L", "26.3 N m", "radius_for_diameter"),
        ("shaft-overhung-pulley", "ratio", f"{math.exp(54):.4g}", "degrees_for_radians"),
        ("shaft-overhung-pulley", "T", "8.333 N m", "rpm_for_rad_s"),
        ("sluice-valve-screw", "eta", "0.128", "match"),
        ("sluice-valve-screw", "eta", "12.8 %", "match"),
        ("sluice-valve-screw", "eta", "12.8", "unit_missing"),
        ("failure-theories", "n_mises", "2.32 MPa", "dimension"),
    ],
)
def test_what_went_wrong_is_said(question, step, answer, reason):
    assert mark(question, step, **{step: answer}).reason == reason


class TestBadInput:
    @pytest.mark.parametrize(
        "answer", ["9^9^9^9", "1" * 10**6, "(" * 140 + "1" + ")" * 140, "1e999 MPa", "nan"], ids=len
    )
    def test_it_is_unreadable_and_affects_no_other_step(self, answer):
        script = right_answers("impact-beam") | {"sigma_st": answer}
        assert verdicts("impact-beam", **script) == ["correct", "unreadable", "correct", "correct"]

    @pytest.mark.parametrize("answer", ["1e300", "-1e300", "1e-300", "5e-324"])
    @pytest.mark.parametrize("question", PAPERS)
    def test_an_extreme_value_is_only_wrong(self, question, answer):
        variant, right = paper(question), right_answers(question)
        for name in right:
            script = right | {name: f"{answer} {variant.sheet.step(name).unit.text}"}
            marks = mark_script(variant, script).steps
            assert [each for each in right if marks[each].verdict != "correct"] == [name]
            assert marks[name].verdict in ("wrong", "unreadable")

    def test_an_unknown_step_is_refused(self):
        with pytest.raises(ValueError, match="has no step “H”; its steps are M,"):
            mark_script(paper("impact-beam"), {"H": "1 mm"})

    @pytest.mark.parametrize("fails_for_the_reference", [True, False])
    def test_a_faulty_solver_sends_its_step_to_review(self, monkeypatch, fails_for_the_reference):
        def faulty(M, y, I):
            if fails_for_the_reference or M != 6250:
                raise RuntimeError("bug")
            return M * y / I

        name = "beams.bending_stress"
        solvers = {**all_solvers(), name: replace(all_solvers()[name], function=faulty)}
        monkeypatch.setattr(loading, "all_solvers", lambda: solvers)
        variant = paper_variant(load_source(paper("impact-beam").sheet.source))
        script = {"M": "5e6 N mm", "sigma_st": "7.813 MPa", "delta_st": "0.646 mm", "h": "78.7 mm"}
        found = [each.verdict for each in mark_script(variant, script).steps.values()]
        assert found == ["wrong", "review", "correct", "follow_through"]


@pytest.mark.parametrize("question", PAPERS)
def test_the_model_answers_earn_full_marks(question):
    for variant in draw_variants(paper(question).sheet, 20):
        marked = mark_script(variant, model_answers(variant))
        assert marked.score == marked.max == variant.sheet.marks


def test_the_preview_shows_how_an_entry_is_read():
    step = paper("impact-beam").sheet.step("M")
    assert preview_answer(step, "1,230,000 nmm").text == "1.23 × 10⁶ N·mm"
    assert preview_answer(step, "5").note == "no unit"
    assert not preview_answer(step, "5 or 6").readable


@pytest.mark.parametrize(
    ("step", "text", "uses_one"), [("M", "1.7 kN m", False), ("sigma_st", "1.7 MPa", True)]
)
def test_only_a_step_that_uses_earlier_answers_is_told_of_them(step, text, uses_one):
    wrong = mark("impact-beam", step, **{step: text})
    assert (wrong.reason, "earlier answers" in wrong.feedback) == ("mismatch", uses_one)
