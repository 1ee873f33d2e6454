import fnmatch
import itertools
import random
from decimal import Decimal

import pytest

from grading.checks import model_answers
from grading.marking import mark_script
from grading.preview import preview_answer
from question_bank.sheets import SheetError, load_source, make_variant, present

CHOICE = """choice, options: [{text: 'Steel, mild', right: true, id: good},
  {text: Iron, share: 0.25, say: Nearly., id: iron}, Glass, {text: None, pinned: true}]"""
MULTI = "multichoice, options: [{text: A, right: true}, {text: B, right: true}, C, D, E]"
MATCHING = """matching, distractors: [z], pairs: [{text: A, match: x = 1, say: Look again.},
  {text: B, match: {text: y, id: why}}, {text: C, match: y}, {text: D, match: w}]"""
PHRASE = r"""phrase, accept: [von Mises, '*distortion*energy*', 'a\*b',
  {text: 'Tres*', share: 0.5, say: Close.}]"""


def ordering(letters):
    return f"ordering, items: [{', '.join(letters)}]"


def variant_of(step, shuffle=0):
    source = (
        f"id: q\ntitle: Q\ntext: Answer.\nsteps:\n- {{id: s, ask: It, marks: 12, kind: {step}}}"
    )
    return make_variant(load_source(source), {}, shuffle)


def mark(variant, answer):
    return mark_script(variant, {"s": answer}).steps["s"]


def control(step, shuffle):
    return present(variant_of(step, shuffle)).prompts[0].control


@pytest.mark.parametrize(
    ("step", "answer", "score", "reason"),
    [
        (CHOICE, "steel,  MILD.", 12, "match"),
        (CHOICE, "good", 12, "match"),
        (CHOICE, "Iron", 3, "partly_right"),
        (CHOICE, "Glass", 0, "mismatch"),
        (CHOICE, "good, Glass", 0, "several_options"),
        (CHOICE, "wood", 0, "unknown_option"),
        (CHOICE, ",", 0, "unknown_option"),
        (CHOICE, "good," * 3000, 0, "too_long"),
        ("choice, is_true: false", "false", 12, "match"),
        ("choice, is_true: false", "True", 0, "mismatch"),
        ("choice, options: [mN, {text: MN, right: true}]", "MN", 12, "match"),
        ("choice, options: [mN, {text: MN, right: true}]", "mn", 0, "unknown_option"),
        (MULTI, "b; a", 12, "match"),
        (MULTI, "A,A,A", 6, "partly_right"),
        (MULTI, "A,B,C", 8, "partly_right"),
        (MULTI, "A,B,C,D,E", 0, "mismatch"),
        (MULTI, "C", 0, "mismatch"),
        (MULTI, "", 0, "blank"),
        (ordering("ABCDEF"), "A\nB\nC\nD\nE\nF", 12, "match"),
        (ordering("ABCDEF"), "A,B,C,E,F", 10, "partly_right"),
        (ordering("ABCDEF"), "F,E,D,C,B,A", 0, "mismatch"),
        (ordering("ABCDEF"), "A,B,A,B", 0, "repeated_item"),
        (MATCHING, "A = x = 1; B -> why; C: y; D = w", 12, "match"),
        (MATCHING, "A=z,B=y", 3, "partly_right"),
        (MATCHING, "B=y,B=w", 0, "repeated_item"),
        (MATCHING, "B=y,C", 0, "unpaired_item"),
        (PHRASE, " VONMISES. ", 12, "match"),
        (PHRASE, "the distortion-energy theory", 12, "match"),
        (PHRASE, "energy of distortion", 0, "mismatch"),
        (PHRASE, "a*b", 12, "match"),
        (PHRASE, "axb", 0, "mismatch"),
        (PHRASE, "tresca", 6, "partly_right"),
        (PHRASE, "x" * 201, 0, "too_long"),
        (PHRASE + ", match_case: true", "von mises", 0, "mismatch"),
        (PHRASE + ", match_spacing: true", "vonmises", 0, "mismatch"),
        (f"phrase, accept: ['{'*a' * 90}*b']", "a" * 200, 0, "mismatch"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_an_answer_earns(step, answer, score, reason):
    found = mark(variant_of(step), answer)
    assert (found.score, found.reason) == (score, reason)


def test_an_option_gives_its_own_feedback():
    found = mark(variant_of(CHOICE), "Iron")
    assert (found.feedback, found.mistake, found.expected) == ("Nearly.", "iron", "Steel, mild")
    assert "Look again." in mark(variant_of(MATCHING), "A=z").feedback


@pytest.mark.parametrize("count", [3, 4, 6, 12])
def test_one_misplaced_item_costs_one_item_wherever_it_goes(count):
    letters = "ABCDEFGHIJKL"[:count]
    variant = variant_of(ordering(letters))
    for start, end in itertools.permutations(range(count), 2):
        order = list(letters)
        order.insert(end, order.pop(start))
        assert mark(variant, ",".join(order)).score == 12 - Decimal(12) / count


@pytest.mark.parametrize("count", [5, 6, 7, 8, 9, 10, 14, 20])
def test_a_random_order_earns_little(count):
    items, generator = [f"item{number}" for number in range(count)], random.Random(count)
    variant = variant_of(ordering(items))
    scores = [mark(variant, ",".join(generator.sample(items, count))).score for _ in range(300)]
    assert sum(scores) / len(scores) < 12 * 0.15


def test_two_items_may_not_share_a_place():
    variant = variant_of(ordering("ABC"))
    entry = ",".join(item.places[0] for item in present(variant).prompts[0].control)
    assert mark(variant, entry).reason == "repeated_place"


def test_an_ordering_is_shown_in_every_order_but_the_right_one():
    sheet = variant_of(ordering("ABC")).sheet
    controls = (present(make_variant(sheet, {}, seed)).prompts[0].control for seed in range(60))
    shown = {"".join(item.html for item in each) for each in controls}
    assert shown == {"ACB", "BAC", "BCA", "CAB", "CBA"}


def test_options_are_shuffled_round_a_pinned_one():
    orders = [[offer.html for offer in control(CHOICE, seed)] for seed in range(20)]
    assert {order[0] for order in orders} == {"Steel, mild", "Iron", "Glass"}
    assert {order[-1] for order in orders} == {"None"}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (
            "choice, options: [{text: A, right: true, id: right}, B, C]",
            "choice, options: [C, {text: B, right: true}, A]",
        ),
        (MULTI, "multichoice, options: [E, D, {text: C, right: true}, B, A]"),
        (ordering("ABCDEFG"), ordering("GCAFBED")),
        (
            "matching, distractors: [z], pairs: [{text: A, match: x}, {text: B, match: y}]",
            "matching, distractors: [y], pairs: [{text: B, match: x}, {text: A, match: z}]",
        ),
    ],
)
def test_questions_that_differ_only_in_their_keys_look_the_same(one, other):
    for shuffle in range(5):
        assert control(one, shuffle) == control(other, shuffle)
    for entry in (model_answers(variant_of(one))["s"], "nonsense"):
        first, second = (preview_answer(variant_of(s).sheet.step("s"), entry) for s in (one, other))
        assert first == second


@pytest.mark.parametrize(
    ("step", "typed"),
    [(CHOICE, "good"), (MULTI, "A,B"), (ordering("ABC"), "A,B,C"), (MATCHING, "B=why")],
)
def test_a_page_may_send_only_opaque_ids(step, typed):
    variant = variant_of(step)
    assert variant.sheet.step("s").can_be_entered(model_answers(variant)["s"])
    assert not variant.sheet.step("s").can_be_entered(typed)


def test_wildcards_agree_with_the_standard_library():
    generator = random.Random(1)
    for _ in range(40):
        pattern = "".join(generator.sample("aabb**", 4))
        step = variant_of(f"phrase, accept: ['{pattern}']").sheet.step("s")
        for length in range(1, 6):
            for text in map("".join, itertools.product("ab", repeat=length)):
                assert bool(step.first_match(text)) == fnmatch.fnmatchcase(text, pattern)


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("choice, options: [A, B]", "needs an option with `right: true`"),
        ("choice, options: [A, B], is_true: true", "either is_true"),
        ("choice, options: [A, {text: B, right: true, share: 0.5}]", "not both"),
        ("multichoice, options: [{text: A, right: true}, {text: B, right: true}]", "one without"),
        (ordering("ABA"), "“A” is listed twice"),
        ("ordering, items: [{text: A, id: a}, {text: B, id: a}, C]", "id a is used twice"),
        (MATCHING.replace("[z]", "[y]"), "offered already"),
        ("matching, pairs: [{text: A, match: x}, {text: B, match: x}]", "two different matches"),
        ("phrase, accept: ['*']", "other than"),
        ("sketch, rubric: [{id: a, text: A, marks: 11}]", "only 11 of the step's 12"),
    ],
)
def test_a_faulty_step_is_refused(step, cause):
    with pytest.raises(SheetError, match=cause):
        variant_of(step)
