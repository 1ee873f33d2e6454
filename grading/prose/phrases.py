"""A phrase of a marking scheme, and the places where an answer says it or says its reverse."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from grading.prose.lexicon import DIMINISHERS, OPPOSITES, stem, synonyms
from grading.prose.words import Word, read_words
from question_bank.sheets.steps.written import IN_ORDER

_MAX_GAP = 9  # in words, between neighbours in a phrase
_CLAUSE_GAP = 2  # what a comma or an "and" counts for
_MAX_PLACES = 24  # of one word, so that repeating it cannot keep the marker busy

_Run = tuple[str, ...]


@dataclass(frozen=True)
class Term:
    """One word of a phrase: the runs of stems that say it, and those that say its opposite."""

    same: frozenset[_Run]
    opposite: frozenset[_Run] = frozenset()
    spellings: frozenset[str] = frozenset()

    @classmethod
    def parse(cls, text: str) -> Term:
        heads = text.lower().split("|")
        same = [each for head in heads for each in synonyms(head)]
        opposite = [
            each for head in heads if head in OPPOSITES for each in synonyms(OPPOSITES[head])
        ]
        spellings = frozenset(word.text for each in same + opposite for word in read_words(each))
        return cls(_runs(same), _runs(opposite) - _runs(same), spellings)


def _runs(alternatives: Iterable[str]) -> frozenset[_Run]:
    runs = set()
    for alternative in alternatives:
        if words := read_words(alternative):
            runs.add(tuple(word.stem for word in words))
            if all(word.text.isalpha() for word in words):  # "zig-zag" is also "zigzag"
                runs.add((stem("".join(word.text for word in words)),))
    return frozenset(runs)


@dataclass(frozen=True)
class Phrase:
    terms: tuple[Term, ...]
    ordered: bool = False
    verbatim: bool = False  # an instructor accepted these very words
    reversed: bool = False
    reach: int = _MAX_GAP

    @classmethod
    def parse(cls, text: str) -> Phrase:
        return cls(tuple(map(Term.parse, text.replace(IN_ORDER, " ").split())), IN_ORDER in text)

    @classmethod
    def of_plain_words(cls, text: str) -> Phrase:
        """A phrase in which no character has a special meaning."""
        words = read_words(text)
        kept = [word for word in words if word.has_content or not word.text.isalpha()]
        terms = (Term(frozenset({(w.stem,)}), spellings=frozenset({w.text})) for w in kept)
        reach = _MAX_GAP + len(words) - len(kept) + _CLAUSE_GAP * (words[-1].clause if words else 0)
        return cls(tuple(terms), ordered=True, verbatim=True, reach=reach)

    def without_denial(self) -> Phrase | None:
        """For "no holes", the phrase "holes", marked as its reverse."""
        rest = tuple(term for term in self.terms if ("no",) not in term.same)
        return replace(self, terms=rest, reversed=True) if 0 < len(rest) < len(self.terms) else None


class Hit(NamedTuple):
    first: int
    last: int
    opposite: bool
    gradable: bool  # so "less" before it turns it round


class Match(NamedTuple):
    positions: tuple[int, ...]
    reversed: bool
    slack: int  # how far apart its words lie


class Passage:
    """An answer's words, indexed for search."""

    def __init__(self, words: list[Word]) -> None:
        self.words = words
        self._places: dict[str, list[int]] = defaultdict(list)
        self._hits: dict[Term, list[Hit]] = {}
        for position, word in enumerate(words):
            self._places[word.stem].append(position)

    def hits(self, term: Term) -> list[Hit]:
        if term not in self._hits:
            self._hits[term] = sorted(
                Hit(first, first + len(run) - 1, run in term.opposite, bool(term.opposite))
                for run in term.same | term.opposite
                for first in self._places.get(run[0], ())[:_MAX_PLACES]
                if self._stands_at(run, first)
            )[: 2 * _MAX_PLACES]
        return self._hits[term]

    def matches(self, phrase: Phrase) -> Iterator[Match]:
        if not phrase.terms or not all(map(self.hits, phrase.terms)):
            return
        # In "low cost and high weight", each noun takes the adjective that is nearest to it.
        terms = phrase.terms
        if not phrase.ordered:
            terms = tuple(sorted(terms, key=lambda term: bool(term.opposite)))
        for anchor in self.hits(terms[0]):
            if hits := self._gather(anchor, terms[1:], phrase):
                yield self._match(hits, phrase)

    def _stands_at(self, run: _Run, first: int) -> bool:
        words = self.words[first : first + len(run)]
        return tuple(w.stem for w in words) == run and words[0].sentence == words[-1].sentence

    def _gather(self, anchor: Hit, terms: Iterable[Term], phrase: Phrase) -> list[Hit]:
        chosen = [anchor]
        for term in terms:
            neighbours = chosen[-1:] if phrase.ordered else chosen
            near = [
                (min(self._gap(hit, other) for other in neighbours), hit.first - hit.last, hit)
                for hit in self.hits(term)
                if (hit.first > chosen[-1].last or not phrase.ordered)
                and (phrase.verbatim or self._sentence(hit) == self._sentence(anchor))
                and all(hit.first > other.last or hit.last < other.first for other in neighbours)
            ]
            if not near or min(near)[0] > phrase.reach:
                return []
            chosen.append(min(near)[-1])
        return sorted(chosen)

    def _sentence(self, hit: Hit) -> int:
        return self.words[hit.first].sentence

    def _gap(self, a: Hit, b: Hit) -> int:
        left, right = min(a.last, b.last), max(a.first, b.first)
        return right - left - 1 + _CLAUSE_GAP * (self.words[right].clause - self.words[left].clause)

    def _match(self, hits: list[Hit], phrase: Phrase) -> Match:
        positions = tuple(p for hit in hits for p in range(hit.first, hit.last + 1))
        reversers = {self.words[p].negator for p in positions} - {None}
        reversers |= {
            hit.first - 1
            for hit in hits
            if hit.gradable and hit.first and self.words[hit.first - 1].text in DIMINISHERS
        }
        turns = len(reversers.difference(positions)) + sum(hit.opposite for hit in hits)
        slack = sum(self._gap(a, b) for a, b in pairwise(hits))
        return Match(positions, bool((turns + phrase.reversed) % 2), slack)
