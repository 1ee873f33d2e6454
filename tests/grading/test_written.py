import json
import random

import pytest

from benchmarks.written import LEAST_CLOSE, MOST_REVIEWED, measure
from grading.marking import mark_script
from grading.policy import DEFAULT_POLICY, Phrasing, Policy
from grading.prose.lexicon import OPPOSITES, synonyms
from grading.prose.spelling import Speller
from mdexam.templatetags.written import stretches
from question_bank.sheets import find_sheet, load_source, paper_variant, present
from question_bank.sheets.errors import SheetError

WELDING = "welding-advantages"
PIECES = ["not", "less", "hole", "light", "riveted joint", "1.", "n't", *"/-(’ßİﬁ½中\u0301\n"]


def mark(question, text, policy=DEFAULT_POLICY):
    variant = paper_variant(find_sheet(question))
    return mark_script(variant, {"answer": text}, policy).steps["answer"]


@pytest.mark.parametrize(
    ("question", "text", "points"),
    [
        (WELDING, "lighter, cheaper, quicker", "light cost fast"),
        (WELDING, "1) ligther 2) cheapr 3) leak-proof", "light cost tight"),
        (WELDING, "They are heavier.", ""),
        (WELDING, "They are not heavy.", "light"),
        (WELDING, "They aren't lighter.", ""),
        (WELDING, "They are less expensive but less strong.", "cost"),
        (WELDING, "Not only lighter but also cheaper.", "light cost"),
        (WELDING, "Low cost and high weight.", "cost"),
        (WELDING, "Riveted joints are lighter.", ""),
        (WELDING, "Riveted joints are heavier.", "light"),
        (WELDING, "Riveted joints need holes.", "no-holes"),
        (WELDING, "Welding needs holes.", ""),
        (WELDING, "Compared with riveted joints they are lighter.", "light"),
        (WELDING, "They are tighter.", ""),
        (WELDING, "Light, lighter, and of low weight.", "light"),
        ("endurance-limit-factors", "Size does not matter, but temperature does.", "temperature"),
        ("factor-of-safety-definition", "yield stress / working stress", "ratio"),
        ("factor-of-safety-definition", "working stress / yield stress", ""),
        ("riveted-joint-types", "In a lap joint the plates overlap.", "lap"),
        ("riveted-joint-types", "In a butt joint the plates overlap.", ""),
        ("riveted-joint-types", "Take a butt joint. Its plates overlap.", ""),
        ("bolt-tightening-stresses", "Torsional shear stress", "torsion"),
        ("bolt-tightening-stresses", "Tensile and bending stresses", "tension bending"),
        ("material-classes", "Some are non-ferrous.", "non-ferrous"),
        ("perfect-frame", "m = 2 j − 3", "condition"),
        ("perfect-frame", "m = 2j + 3", ""),
    ],
)
def test_the_ideas_in_an_answer(question, text, points):
    assert mark(question, text).detail["points"] == points.split()


def test_any_four_earn_full_marks_and_a_group_has_its_limit():
    text = "lighter, cheaper, quicker, stronger, leakproof"
    assert mark(WELDING, text).score == 4
    marked = mark("welding-pros-and-cons", text)
    assert [idea["marks"] for idea in marked.detail["earned"]] == [1, 1, 0, 0, 0]
    assert (marked.score, marked.detail["missed"][0]["id"]) == (2, "distortion")


@pytest.mark.parametrize(
    ("question", "text", "verdict", "reason", "score"),
    [
        (WELDING, "Lighter.", "partial", "ideas_missing", 1),
        (WELDING, "They are heavier.", "wrong", "idea_reversed", 0),
        (WELDING, "No idea.", "wrong", "no_ideas", 0),
        (WELDING, "The parent pieces fuse into a single body.", "review", "no_idea_recognised", 0),
        (WELDING, "Lighter. The pieces fuse into a single body.", "review", "partly_recognised", 1),
        (WELDING, "light cheap rigid strong quick smooth hole leak", "review", "keyword_heap", 0),
        ("shaft-definition", "power, torque, rotate, gear, axle", "review", "keyword_heap", 0),
        (WELDING, "light " * 501, "unreadable", "too_long", 0),
    ],
    ids=lambda value: str(value)[:20],
)
def test_verdicts(question, text, verdict, reason, score):
    marked = mark(question, text)
    assert (marked.verdict, marked.reason, marked.score) == (verdict, reason, score)


def test_spans_hold_the_words_that_earned_each_mark():
    text = "Straße 🙂: they are NOT heavy,\nand of low cost."
    parts = stretches(text, mark(WELDING, text).detail)
    assert [part for part in parts if part.number] == [("NOT heavy", 1), ("low cost", 2)]


def test_a_slip_never_makes_a_word_its_opposite():
    speller = Speller(word for sense in OPPOSITES for word in synonyms(sense))
    for sense, opposite in OPPOSITES.items():
        for word in synonyms(sense):
            slips = {word[:at] + word[at + 1 :] for at in range(len(word))}
            slips -= set(synonyms(opposite))
            assert not set(map(speller.corrected, slips)) & set(synonyms(opposite)), word


def test_any_text_is_marked_and_shown_whole():
    generator = random.Random(4)
    for _ in range(200):
        text = "".join(generator.choice(PIECES) + generator.choice(["", " "]) for _ in range(30))
        marked = mark(WELDING, text)
        assert marked.reason != "marker_fault"
        assert "".join(part.text for part in stretches(text, marked.detail)) == text


def test_an_accepted_phrasing_is_plain_words_for_its_own_step():
    text = "The pieces fuse into a single body"
    policy = Policy(phrasings=(Phrasing("answer", "rigid", "fuse into a single body"),))
    assert Policy.from_json(json.loads(json.dumps(policy.as_json()))) == policy
    assert mark(WELDING, text, policy).detail["points"] == ["rigid"]
    assert mark(WELDING, "They never fuse into a single body", policy).score == 0
    for phrasing in [("other", "rigid", "fuse"), ("answer", "rigid", "fuse|melt")]:
        assert mark(WELDING, text, Policy(phrasings=(Phrasing(*phrasing),))).score == 0


@pytest.mark.parametrize(
    "text",
    [
        "Nothing sticks out. It doesn't snag, and can't catch.",
        "It is one of those that we would all of us like to have had by then, a single body.",
    ],
)
def test_a_whole_answer_can_be_accepted(text):
    policy = Policy(phrasings=(Phrasing("answer", "looks", text),))
    assert mark(WELDING, text, policy).detail["points"] == ["looks"]


@pytest.mark.parametrize(
    "value", ["a", [1], [{"step": "a"}], [{"step": "a", "idea": "b", "text": " "}]]
)
def test_bad_phrasings_are_refused(value):
    with pytest.raises(ValueError, match="phrasing"):
        Policy.from_json({"phrasings": value})


@pytest.mark.parametrize(
    ("idea", "cause"),
    [
        ("phrases: a | b", "empty alternative"),
        ("phrases: []", "at least one phrase"),
        ("phrases: light, group: pros", "not among the step's `groups`"),
        ("phrases: light, about: lap", "not among the step's `subjects`"),
        ("phrases: light, marks: 0.5", "earn only 0.5 of 1"),
    ],
)
def test_a_broken_scheme_names_its_cause(idea, cause):
    step = f"{{id: a, kind: written, ask: Why, model: M, ideas: [{{id: i, idea: I, {idea}}}]}}"
    with pytest.raises(SheetError, match=cause):
        load_source(f"id: q\ntitle: Q\ntext: Why\nsteps: [{step}]")


def test_the_question_as_shown_holds_no_key():
    assert "lighter" not in repr(present(paper_variant(find_sheet(WELDING))))


@pytest.mark.parametrize("name", ["tuning", "held-out"])
def test_agreement_with_the_model_labelled_answers(name):
    result = measure(name)
    assert result.close_share >= LEAST_CLOSE
    assert result.reviewed_share <= MOST_REVIEWED
