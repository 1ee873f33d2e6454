"""Forgives a misspelling. A real word is never changed, so "tighter" cannot become "lighter"."""

import functools
from collections.abc import Iterable

from rapidfuzz import process
from rapidfuzz.distance import OSA
from spellchecker import SpellChecker

from grading.prose.lexicon import OPPOSITES, stem, synonyms

_SHORTEST = 4
_LONG = 7  # a word of this many letters may have two slips
_ENDINGS = ("s", "es", "ed", "ing", "ly", "al", "ion", "ation", "ment", "ness", "ity")
_REVERSING_PREFIXES = ("un", "in", "im", "ir", "non", "dis", "mis", "de", "a")


@functools.cache
def _english() -> SpellChecker:
    return SpellChecker(language="en")


class Speller:
    """Corrects towards the words of one marking scheme."""

    def __init__(self, words: Iterable[str]) -> None:
        known = {word for word in words if word.isalpha()}
        self._stems = frozenset(map(stem, known))
        roots = known | {word.removesuffix("e") for word in known}
        forms = (root + ending for root in roots for ending in _ENDINGS)
        self._words = sorted(known | {form for form in forms if form in _english()})

    def corrected(self, word: str) -> str:
        """The word that was meant, or this one if it is real or its meaning is in doubt.

        >>> speller = Speller(["lighter"])
        >>> speller.corrected("ligther"), speller.corrected("tighter")
        ('lighter', 'tighter')
        """
        if len(word) < _SHORTEST or stem(word) in self._stems or word in _english():
            return word
        slips = 1 if len(word) < _LONG else 2
        near = process.extract(word, self._words, scorer=OSA.distance, score_cutoff=slips, limit=8)
        best = [each for each, distance, _ in near if distance == near[0][1]]
        best = [each for each in best if each[0] == word[0] and not _reverses(word, each)]
        if not best or _holds_opposites(best):
            return word
        return max(best, key=lambda each: (stem(each) in self._stems, _english()[each]))


def _reverses(typed: str, meant: str) -> bool:
    """Whether the difference is a prefix such as "un", which is no slip."""
    return any(typed == prefix + meant or meant == prefix + typed for prefix in _REVERSING_PREFIXES)


def _holds_opposites(words: list[str]) -> bool:
    stems = set(map(stem, words))
    senses = {sense for sense in OPPOSITES if stems.intersection(map(stem, synonyms(sense)))}
    return any(OPPOSITES[sense] in senses for sense in senses)
