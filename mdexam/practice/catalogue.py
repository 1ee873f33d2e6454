"""Questions grouped by topic, and found by their words."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

import snowballstemmer

from question_bank.models import Question
from question_bank.topics import teaching_order, topic_title

_MAX_SEARCH = 200  # characters


@dataclass(frozen=True, slots=True)
class Topic:
    slug: str
    questions: tuple[Question, ...]

    @property
    def title(self) -> str:
        return topic_title(self.slug)


def by_topic(questions: Iterable[Question]) -> list[Topic]:
    """In teaching order. Within a topic, the questions keep the order that they came in."""
    ordered = sorted(questions, key=lambda each: teaching_order(each.topic))
    return [Topic(slug, tuple(each)) for slug, each in groupby(ordered, lambda each: each.topic)]


def search(questions: Iterable[Question], words: str) -> list[Question]:
    """The questions in which every word, or its stem, begins a word."""
    stemmer = snowballstemmer.stemmer("english")
    patterns = [
        re.compile(rf"\b(?:{word}|{stemmer.stemWord(word)})", re.IGNORECASE)
        for word in re.findall(r"[^\W_]+", words[:_MAX_SEARCH].lower())
    ]
    return [each for each in questions if all(p.search(_wording(each)) for p in patterns)]


def _wording(question: Question) -> str:
    """Only what a student is shown before marking, so that a search is no way to the key."""
    parts = [question.title, topic_title(question.topic)]
    if version := question.current_version:
        sheet = version.sheet
        parts += [sheet.text, sheet.origin, *sheet.tags, *(step.title for step in sheet.asked)]
    return " ".join(parts)
