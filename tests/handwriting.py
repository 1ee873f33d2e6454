"""A variant's values, written out in the ways that students write."""

import random

from grading.checks import check_for
from question_bank.maths.symbols import symbol_parts
from question_bank.sheets.prose import plain_text


def numerical_answers(variant):
    steps = (step for step in variant.sheet.numerical.values() if step.asked)
    return {step: check_for(step.kind).model_answer(step, variant) for step in steps}


def in_symbols(variant):
    return [f"{step.id} = {value}" for step, value in numerical_answers(variant).items()]


def in_greek_three_to_a_line(variant):
    results = [
        f"{''.join(symbol_parts(step.id)).replace(',', '')}={value.replace('*', '·')}"
        for step, value in numerical_answers(variant).items()
    ]
    return [", ".join(results[start : start + 3]) for start in range(0, len(results), 3)]


def in_words(variant):
    return [
        f"{plain_text(step.title, variant.data)} is {value.replace('*', '-')}."
        for step, value in numerical_answers(variant).items()
    ]


def bare_and_shuffled(variant):
    values = list(numerical_answers(variant).values())
    return random.Random(1).sample(values, len(values))


def with_own_names_backwards(variant):
    return [f"q{n} = {value}" for n, value in enumerate(numerical_answers(variant).values())][::-1]


def as_a_textbook(variant):
    """The data, then each step over several lines, with the working between the steps too."""
    lines = ["Given: " + ", ".join(f"{name} = {text}" for name, text in variant.given.items())]
    for number, step in enumerate(variant.sheet.numerical.values(), 1):
        lines.append(f"{number}) {plain_text(step.title, variant.data)}")
        lines += [f"   {line.text}" for line in step.working(variant)]
    return lines


STYLES = [
    in_symbols,
    in_greek_three_to_a_line,
    in_words,
    bare_and_shuffled,
    with_own_names_backwards,
    as_a_textbook,
]
