"""Cuts text into words, each knowing its sentence, its clause and whether it is denied."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from grading.prose.lexicon import FUNCTION_WORDS, JOINERS, NEGATORS, PREDICATE_STEMS, stem

_TOKEN = re.compile(
    r"""(?P<bullet>(?:^|(?<=[\s,;:]))\(?(?:\d{1,2}|[ivx]{1,4})\)\s
                   |(?:^|(?<=[\n:])|(?<=[.;,]\s))\s?(?:\d{1,2}\.(?!\d)|[-*•]\s|\(?[a-h]\)\s))
      | (?P<skip>\b[ei]\.[ge]\.|(?<=\bmax)\.|(?<=\bdia)\.|(?<=\bno)\.(?=\sof)
                   |(?<=[^\W\d]{2})-(?=[^\W\d]{2}))
      | (?P<word>\bno(?=\.?\sof\b)|(?:\bnon[-\s]?)?[^\W\d_²³]+(?:['’][a-z]+)?
                   |\d+(?:\.\d+)?|[-−–+/=÷√%&²])
      | (?P<stop>[.;!?\n•])
      | (?P<pause>[,:—])""",
    re.VERBOSE | re.IGNORECASE,
)
_SIGNS = {"−": "-", "–": "-", "÷": "/", "√": "sqrt", "π": "pi", "&": "and", "%": "percent"}
_ARTICLES = frozenset({"a", "an", "the"})
_NOT_DENIALS = frozenset({"only", "just", "more", "less", "exceed"})  # "not more than two"
_NEGATOR_REACH = 5


@dataclass(slots=True)
class Word:
    text: str
    stem: str
    start: int
    end: int
    sentence: int
    clause: int
    after_article: bool
    negator: int | None = None  # the position of the word that denies this one

    @property
    def has_content(self) -> bool:
        return self.text not in FUNCTION_WORDS and self.text[0].isalnum()


def read_words(text: str, correct: Callable[[str], str] = str) -> list[Word]:
    """The words, numbers and signs of a text, less its articles.

    >>> [word.text for word in read_words("A non-ferrous hub isn't 1.5d")]
    ['nonferrous', 'hub', 'not', '1.5', 'd']
    """
    words = list(_words(text, correct))
    for position, word in enumerate(words):
        if word.text in NEGATORS:
            _deny(words, position)
    return words


def _words(text: str, correct: Callable[[str], str]) -> Iterator[Word]:
    sentence = clause = 0
    previous = ""
    for token in _TOKEN.finditer(text):
        if token.lastgroup == "word":
            plain = _plain(token[0])
            if plain == "no" and re.match(r"\.?\sof\b", text[token.end() : token.end() + 5]):
                plain = "number"
            plain = correct(plain) if plain.isalpha() else plain
            clause += plain in JOINERS
            if plain and plain not in _ARTICLES:
                yield Word(
                    plain, stem(plain), *token.span(), sentence, clause, previous in _ARTICLES
                )
            previous = plain
        elif token.lastgroup != "skip":
            sentence += token.lastgroup != "pause"
            clause += 1


def _plain(token: str) -> str:
    token = token.casefold().replace("’", "'")
    if token.endswith("n't"):
        return "not"
    letters = unicodedata.normalize("NFKD", _SIGNS.get(token, token).partition("'")[0])
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.sub(r"^non[-\s]", "non", plain)


def _deny(words: list[Word], position: int) -> None:
    clause = words[position].clause
    after = [w for w in words[position + 1 : position + 1 + _NEGATOR_REACH] if w.clause == clause]
    if after and after[0].text in _NOT_DENIALS and words[position].text != "never":
        is_bound = any(word.text in ("than", "two", "2") for word in after[1:2])
        if is_bound or after[0].text in ("only", "just"):
            return
    content = [word for word in after if word.has_content]
    before = []
    if not content or content[0].stem in PREDICATE_STEMS:
        before = [
            w for w in words[max(position - _NEGATOR_REACH, 0) : position] if w.clause == clause
        ]
    if len(content) > 2 or words[position].text == "without":
        before = []  # "rigid couplings do not need exact alignment" still names them
    for word in (*before, *after):
        word.negator = position
