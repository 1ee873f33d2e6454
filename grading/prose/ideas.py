"""Which ideas an answer holds, which it gets the wrong way round, and what is left unexplained."""

import functools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from grading.prose.lexicon import COMPARERS, FUNCTION_WORDS, NEGATORS, PLACERS, SHARED_STEMS
from grading.prose.phrases import Match, Passage, Phrase, Term
from grading.prose.spelling import Speller
from grading.prose.words import Word, read_words
from question_bank.sheets.steps.written import Idea, WrittenStep

#: So many words in a row, with nothing to hold them together, are a heap and not a statement.
HEAP = 8
_LOOSE_WORDS = 5  # the same, for single words between commas where no list was asked for
_COMPARER_REACH = 3


@dataclass(frozen=True)
class Findings:
    words: list[Word]
    earned: Mapping[str, tuple[int, ...]]  # by idea, the positions of the words that say it
    reversed: Mapping[str, tuple[int, ...]]  # denied, or said of the wrong thing
    heaped: bool  # some idea's words occur only in a heap
    unexplained: frozenset[str]  # the stems of substance in clauses that bear on no idea


@dataclass(frozen=True)
class _Scheme:
    phrases: Mapping[str, tuple[Phrase, ...]]
    subjects: Mapping[str, Term]
    speller: Speller


@functools.lru_cache(maxsize=256)
def _scheme(
    ideas: tuple[Idea, ...],
    subjects: tuple[tuple[str, str], ...],
    accepted: tuple[tuple[str, str], ...],
) -> _Scheme:
    phrases = {
        idea.id: (
            *(Phrase.of_plain_words(text) for idea_id, text in accepted if idea_id == idea.id),
            *map(Phrase.parse, idea.phrases),
        )
        for idea in ideas
    }
    names = {name: Term.parse(words) for name, words in subjects}
    terms = [*names.values(), *(t for each in phrases.values() for p in each for t in p.terms)]
    spellings = {word for term in terms for word in term.spellings}
    return _Scheme(phrases, names, Speller(spellings | NEGATORS | FUNCTION_WORDS))


def find_ideas(step: WrittenStep, text: str, accepted: Iterable[tuple[str, str]] = ()) -> Findings:
    """Search an answer. `accepted` gives further phrasings, as an idea's id and plain words."""
    scheme = _scheme(step.ideas, tuple(step.subjects.items()), tuple(accepted))
    passage = Passage(words := read_words(text, scheme.speller.corrected))
    mentions, heap = _mentions(passage, scheme.subjects), _heap(words, step.is_list)
    said: list[tuple[bool, Idea, Match]] = []
    reversed_: dict[str, tuple[int, ...]] = {}
    heaped: set[str] = set()
    for idea in step.ideas:
        for phrase in _phrases(step, scheme.phrases[idea.id]):
            for match in passage.matches(phrase):
                subject = _subject(match, mentions, words, carries_over=not step.about)
                astray = (
                    bool(idea.about) and subject not in ("", idea.about) and not phrase.verbatim
                )
                if heap.intersection(match.positions) and not phrase.verbatim:
                    heaped.add(idea.id)
                elif match.reversed == astray and (step.about or not astray):
                    said.append((not phrase.verbatim, idea, match))
                elif not phrase.reversed and match.slack <= 2:
                    reversed_.setdefault(idea.id, match.positions)
    # Accepted phrasings claim their words first; then the dearest ideas, most closely put.
    said.sort(key=lambda x: (x[0], -x[1].marks, x[2].slack // 3, -len(x[2].positions), x[2].slack))
    earned = _share_out(((idea, match) for _, idea, match in said), words)
    used = {position for *_, match in said for position in match.positions}
    reversed_ = {k: v for k, v in reversed_.items() if k not in earned and not used.issuperset(v)}
    clauses = {words[position].clause for position in used.union(*reversed_.values())}
    unexplained = frozenset(w.stem for w in words if w.has_content and w.clause not in clauses)
    return Findings(words, earned, reversed_, bool(heaped - set(earned)), unexplained)


def _phrases(step: WrittenStep, phrases: Iterable[Phrase]) -> Iterator[Phrase]:
    for phrase in phrases:
        yield phrase
        if step.about and not phrase.verbatim and (reverse := phrase.without_denial()):
            yield reverse


def _share_out(said: Iterable[tuple[Idea, Match]], words: list[Word]) -> dict[str, tuple[int, ...]]:
    """Give each word to one idea, the first to claim it. Only common words may serve two."""
    earned: dict[str, tuple[int, ...]] = {}
    claimed: set[int] = set()
    for idea, match in said:
        taken = [words[position] for position in claimed.intersection(match.positions)]
        is_own = len(taken) < len(match.positions) and all(
            word.stem in SHARED_STEMS or not word.has_content for word in taken
        )
        if is_own and idea.id not in earned:
            earned[idea.id] = match.positions
            claimed.update(match.positions)
    return earned


def _mentions(passage: Passage, subjects: Mapping[str, Term]) -> list[tuple[int, str]]:
    """Where each subject is spoken of. In "lighter than a riveted joint", none is."""
    words, mentions = passage.words, []
    for name, term in subjects.items():
        for hit in passage.hits(term):
            word, before = words[hit.first], words[max(hit.first - _COMPARER_REACH, 0) : hit.first]
            compared = any(w.text in COMPARERS and w.sentence == word.sentence for w in before)
            placed = any(w.text in PLACERS and w.clause == word.clause for w in before[-1:])
            if not compared and not placed and (word.negator is None or word.negator > hit.first):
                mentions.append((hit.first, name))
    return sorted(mentions)


def _subject(
    match: Match, mentions: list[tuple[int, str]], words: list[Word], *, carries_over: bool
) -> str:
    """What a match is said of: the subject named in its clause, or else the last one before."""
    first, last = words[match.positions[0]], words[match.positions[-1]]
    earlier = [(words[at], name) for at, name in reversed(mentions) if at <= match.positions[0]]
    later = [(words[at], name) for at, name in mentions if at > match.positions[0]]
    choices = (
        *(name for word, name in earlier if word.clause == first.clause),
        *(name for word, name in later if word.clause <= last.clause and carries_over),
        *(name for word, name in earlier if word.sentence == first.sentence),
        *(name for word, name in later if word.clause <= last.clause),
        *(name for word, name in later if word.sentence == first.sentence and not earlier),
        *(name for _, name in earlier if carries_over),
    )
    return choices[0] if choices else ""


def _heap(words: list[Word], is_list: bool) -> set[int]:
    """The positions of words that are only piled up."""
    heap: set[int] = set()
    for (_, bare), group in groupby(enumerate(words), lambda x: (x[1].clause, _is_bare(x[1]))):
        run = [position for position, _ in group]
        if bare and len(run) >= HEAP:
            heap.update(run)
    unbound = len(words) >= _LOOSE_WORDS and all(map(_is_bare, words))
    if unbound and not is_list:
        clauses = len({word.clause for word in words})
        if clauses == 1 or len(words) < 1.5 * clauses:
            heap.update(range(len(words)))
    return heap


def _is_bare(word: Word) -> bool:
    return (
        word.has_content and word.text.isalpha() and len(word.text) > 2 and not word.after_article
    )
