"""A little of `benchmarks.fuzz`, and the inputs with which it has found faults."""

import math
import random

import pytest

from benchmarks.fuzz import mutated, nothing_forgiven
from benchmarks.fuzz_targets import TARGETS
from grading.checks import model_answers
from grading.marking import mark_script
from grading.reading.working import read_working
from grading.working import mark_working, preview_working
from question_bank.exchange.importing import read_bank
from question_bank.sheets import (
    SheetError,
    find_sheet,
    load_source,
    make_variant,
    paper_variant,
    present,
)

BENDING = "B.M. = 5000 x 5000/4 = 6.25e6 Nmm"


@pytest.mark.parametrize("name", TARGETS)
def test_a_parser_reads_or_refuses_a_damaged_sample(name):
    target, draw = TARGETS[name](), random.Random(name)
    texts = {mutated(draw, target) for _ in range(20)}
    assert len(texts - set(target.samples)) > 5
    with nothing_forgiven():
        for text in sorted(texts):
            target.feed(text)


@pytest.mark.parametrize("run", [".", "-", "and ", ", ", "s give FBD = 11.54 k", "m" * 60 + "; "])
def test_a_line_of_the_greatest_length_does_not_hide_the_result_below_it(run):
    page = f"a {run * (39_900 // len(run))} zzzz\n{BENDING}"
    variant = paper_variant(find_sheet("impact-beam"))
    assert mark_working(variant, page).steps["M"].verdict == "correct"


def test_arithmetic_past_what_is_typeset_is_still_shown():
    page = "".join(f"Cp = {'m' * 55}{n}\n" for n in range(590))
    lines = preview_working(find_sheet("impact-beam"), page).lines
    assert [str(n) in line.latex for n, line in enumerate(lines)] == [True] * 590


def test_a_page_of_values_among_unknown_words_goes_to_a_person():
    page = "".join(f"a {n} zq zq zq zq (z) zq zq;" for n in range(1400))
    mark = mark_working(paper_variant(find_sheet("impact-beam")), page).steps["M"]
    assert (mark.verdict, mark.reason) == ("review", "too_long")


def test_the_longest_page_of_values_among_words_is_read():
    page = "\n".join(f"the pull on the tight side comes to {n} N as before" for n in range(1, 601))
    results = read_working(page, find_sheet("impact-beam")).results
    assert [result.reading.value for result in results] == list(range(1, 601))


def test_data_that_overflow_in_a_steps_own_unit_are_marked():
    sheet = find_sheet("rivet-lap-joint")
    answers = model_answers(paper_variant(sheet))
    with nothing_forgiven():
        marked = mark_script(make_variant(sheet, {"t": "1e308 mm"}), answers)
    assert "wrong" in {mark.verdict for mark in marked.steps.values()}


@pytest.mark.parametrize("run", ["m_r", "[a", "*a", "$a"])
def test_a_text_too_thick_with_markdown_is_refused(tie_rod_source, run):
    with pytest.raises(SheetError, match="more than 20,000 values and signs"):
        load_source(tie_rod_source.replace("A round", run * 60_000))


@pytest.mark.parametrize("line", ["√(50² + 50²) = 70.7", "18.46×10³ + 151.15×1"])
def test_a_page_full_of_sums_does_not_hide_a_labelled_result(line):
    page = "".join(f"{line}{n}\n" for n in range(590)) + BENDING
    variant = paper_variant(find_sheet("impact-beam"))
    assert mark_working(variant, page).steps["M"].verdict == "correct"


def test_a_gift_question_too_thick_with_markdown_is_left_out_alone():
    text = f"[markdown]Steel is magnetic.{{T#No#{'true_' * 39_000}}}\n\n::Fatigue::Explain it.{{}}"
    bundle = read_bank(text.encode(), "bank.gift")
    assert list(bundle.questions) == ["general/fatigue.yaml"]
    assert "more than 10,000 signs" in str(bundle.report)


def test_a_board_has_a_finite_scale_for_any_data():
    variant = make_variant(find_sheet("shaft-two-pulleys"), {"L": "1e308 mm"})
    boards = [x.control for x in present(variant, draw=False).prompts if x.kind == "moments"]
    ticks = [at for board in boards for at, _ in board.scale.ticks]
    assert ticks
    assert all(map(math.isfinite, ticks))


def test_a_value_may_be_named_by_an_underscore_alone():
    page = f"_= 6.575 mm\nd = dc/0.8 = 8.218 mm\n{BENDING}"
    variant = paper_variant(find_sheet("impact-beam"))
    assert preview_working(variant.sheet, page).readable
    assert mark_working(variant, page).steps["M"].verdict == "correct"
