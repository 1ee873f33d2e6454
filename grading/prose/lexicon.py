"""The shared words of `lexicon.toml`, and the stems by which words are compared."""

import functools
import re
import tomllib
from importlib import resources

import snowballstemmer

_DATA = tomllib.loads(resources.files(__package__).joinpath("lexicon.toml").read_text("utf-8"))
_BRITISH = re.compile(r"(?<=\w{3}[iy])s(?=(e|es|ed|ing|ation)$)")


@functools.lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    """The same for every form of a word.

    >>> stem("minimised") == stem("minimizing")
    True
    """
    # A stemmer keeps state while it works, so threads cannot share one.
    return str(snowballstemmer.stemmer("english").stemWord(_BRITISH.sub("z", word)))


def _grammar(name: str) -> frozenset[str]:
    return frozenset(_DATA["grammar"][name].split())


def synonyms(word: str) -> list[str]:
    """The word, and whatever may stand for it."""
    return [word, *_DATA["synonyms"].get(word, "").split()]


NEGATORS = _grammar("negators")
JOINERS = _grammar("joiners")
COMPARERS = _grammar("comparers")
PLACERS = _grammar("placers")
FUNCTION_WORDS = _grammar("function") | JOINERS | {"than"}
PREDICATE_STEMS = frozenset(map(stem, _grammar("predicates")))
DIMINISHERS = frozenset({"less", "least", "lesser", "hardly", "poorly"})
OPPOSITES: dict[str, str] = {a: b for pair in _DATA["opposites"] for a, b in (pair, pair[::-1])}
SHARED_STEMS = frozenset(
    map(stem, [*_grammar("shared"), *synonyms("less"), *synonyms("more"), *NEGATORS])
)
