"""Writes Moodle XML: a category of cloze variants for each question, and one for each essay."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape
from xml.etree.ElementTree import Element

from question_bank.exchange.portable import (
    Answer,
    Essay,
    Match,
    Number,
    Pick,
    Pictures,
    PortableQuestion,
    PortableVariant,
    Task,
    Words,
    relinked,
)
from question_bank.exchange.xml_writing import add, document

SUFFIX = ".xml"


def write(questions: Sequence[PortableQuestion], pictures: Pictures) -> bytes:
    quiz = Element("quiz")
    for question in questions:
        first = question.variants[0]
        names = [f"{question.title} ({n + 1})" for n in range(len(question.variants))]
        if _gapped(first):
            _category(quiz, question, question.id)
            for name, variant in zip(names, question.variants, strict=True):
                _question(quiz, "cloze", name, _cloze(variant), variant.solution_html, pictures)
        for index, task in enumerate(first.tasks):
            if isinstance(task.response, Essay):
                step = f" ({task.step_id})" if len(first.tasks) > 1 else ""
                _category(quiz, question, question.id + step)
                for name, variant in zip(names, question.variants, strict=True):
                    _essay(quiz, name + step, variant.stem_html, variant.tasks[index], pictures)
    return document(quiz)


def losses(question: PortableQuestion) -> Iterator[str]:
    variant = question.variants[0]
    gapped = _gapped(variant)
    if len(variant.tasks) > max(len(gapped), 1):
        yield "each essay has a category of its own, since a cloze question cannot hold one"
    marks = sum(task.marks for task in gapped)
    if (total := sum(_weights(gapped))) != marks:
        yield f"cloze weights are whole, so it is out of {total}: set it to {marks:g} in the quiz"


def _category(quiz: Element, question: PortableQuestion, name: str) -> None:
    names = (each.replace("/", "-") for each in ("mdexam", question.topic, name) if each)
    add(add(quiz, "question", type="category"), "category/text", "/".join(["$course$/top", *names]))


def _question(
    quiz: Element, kind: str, name: str, text: str, solution: str, pictures: Pictures
) -> Element:
    element = add(quiz, "question", type=kind)
    add(element, "name/text", name)
    _html(element, "questiontext", text, pictures)
    _html(element, "generalfeedback", solution, pictures)
    return element


def _html(parent: Element, tag: str, html: str, pictures: Pictures) -> None:
    element = add(parent, tag, format="html")
    add(element, "text", relinked(html, "@@PLUGINFILE@@"))
    for name, data in pictures.shown_in(html):
        add(element, "file", b64encode(data).decode(), name=name, path="/", encoding="base64")


def _essay(quiz: Element, name: str, stem: str, task: Task, pictures: Pictures) -> None:
    assert isinstance(task.response, Essay)
    text = f"{stem}<div>{task.ask_html}</div>"
    element = _question(quiz, "essay", name, text, task.solution_html, pictures)
    add(element, "defaultgrade", f"{task.marks:f}")
    add(element, "responseformat", "editor")
    add(element, "responserequired", "0" if task.response.is_drawn else "1")
    add(element, "responsefieldlines", "15")
    add(element, "attachments", "1" if task.response.is_drawn else "0")
    _html(element, "graderinfo", task.response.notes_html, pictures)


def _gapped(variant: PortableVariant) -> list[Task]:
    return [task for task in variant.tasks if not isinstance(task.response, Essay)]


def _weights(tasks: Sequence[Task]) -> list[int]:
    """A whole number for each gap, in proportion to the marks, and equal to them if it can be."""
    shares: list[Fraction] = []
    for task in tasks:
        gaps = len(task.response.rows) if isinstance(task.response, Match) else 1
        shares += [Fraction(task.marks) / gaps] * gaps
    scale = math.lcm(*(share.denominator for share in shares))
    return [int(share * scale) for share in shares]


def _cloze(variant: PortableVariant) -> str:
    tasks = _gapped(variant)
    weights = iter(_weights(tasks))
    steps = (f"<p>{_outside(task.ask_html)} {_gaps(task, weights)}</p>" for task in tasks)
    return _outside(variant.stem_html) + "".join(steps)


def _gaps(task: Task, weights: Iterator[int]) -> str:
    def gap(kind: str, alternatives: Iterator[str]) -> str:
        return f"{{{next(weights)}:{kind}:{'~'.join(alternatives)}}}"

    match task.response:
        case Number(answers, unit):
            numbers = (_alternative(a, f"{a.text}:{a.tolerance}") for a in answers)
            return f"= {gap('NM', numbers)} {escape(unit)}".rstrip()
        case Words(answers, match_case):
            texts = (_alternative(a, _inside(a.text)) for a in answers)
            return gap("SAC" if match_case else "SA", texts)
        case Pick(answers, several=True):
            penalty = f"%{-round(100 / max(1, sum(not a.share for a in answers)))}%"
            return gap("MR", (_alternative(a, _inside(a.text), penalty) for a in answers))
        case Pick(answers):
            # A menu cannot show maths or markup; radio buttons can.
            is_plain = not any(re.search(r"[<&\\]", a.text) for a in answers)
            return gap(
                "MC" if is_plain else "MCV", (_alternative(a, _inside(a.text)) for a in answers)
            )
        case Match(rows, candidates):
            menu = [_inside(escape(each, quote=False)) for each in candidates]
            return "".join(
                f"<br>{_outside(html)} "
                + gap("MC", ("=" * (i == right) + each for i, each in enumerate(menu)))
                for html, right in rows
            )
    raise TypeError("an essay has no gap")


def _alternative(answer: Answer, text: str, if_wrong: str = "%0%") -> str:
    share = "=" if answer.share == 1 else f"%{round(100 * answer.share)}%"
    share = share if answer.share else if_wrong
    feedback = _inside(escape(answer.feedback, quote=False))
    return f"{share}{text}#{feedback}" if feedback else f"{share}{text}"


def _inside(text: str) -> str:
    """Text within a gap. Moodle decodes entities once, then drops a backslash before } or #."""
    text = re.sub(r"\\(?=[}#])", r"\\\\", " ".join(text.split()))
    return re.sub(r"[&~#{}\\]|^[=%]", lambda match: f"&#{ord(match[0])};", text)


def _outside(html: str) -> str:
    """Text between gaps, in which nothing may look like a gap or like Moodle's {#1} for one."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html)
