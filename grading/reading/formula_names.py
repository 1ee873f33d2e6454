"""Split letters that run together, such as 2hEW or πdsinφ, into the names that they stand for."""

import functools
import itertools
import re
from collections.abc import Iterator, Mapping

from question_bank.maths.functions import BUILT_IN
from question_bank.maths.symbols import GREEK
from question_bank.maths.tokens import Token

_SPELT = {letter: name for name, letter in GREEK.items()}
_FUNCTIONS = {name: name for name in BUILT_IN if name != "if"}
_FUNCTIONS |= {f"arc{name}": f"a{name}" for name in BUILT_IN if f"a{name}" in BUILT_IN}
_FUNCTIONS |= {f"ar{name}": f"a{name}" for name in ("sinh", "cosh", "tanh")}
_FUNCTIONS |= {"cosec": "csc", "cosech": "csch"}
_FUNCTIONS |= {"log_2": "log2", "log_10": "log10", "log_e": "ln", "lg": "log10"}
_LONGEST_FUNCTION = max(map(len, _FUNCTIONS))

_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_PART = re.compile(rf"{'|'.join(GREEK)}|[^\W\d_]+|\d+")
_SUBSCRIPT = r"(?P<subscript>[0-9]+|(?:_(?:[0-9]+|[A-Za-z]+|[^\W_]))*)"
_STRANGERS = (
    re.compile(rf"(?P<letter>{'|'.join(GREEK)}){_SUBSCRIPT}"),
    re.compile(rf"(?P<letter>[^\W\d_]){_SUBSCRIPT}"),
)
# The split that costs least is taken: few names, and known ones before strangers.
_SYMBOL, _BUILT_IN, _MISCASED, _GREEK_WORD, _LETTER = 10, 11, 25, 45, 100


def is_function(name: str) -> bool:
    """Whether a word is some spelling of a function."""
    return name in _FUNCTIONS


def spelt_name(word: str) -> str:
    """A name as a question file has it.

    >>> spelt_name("σ_max")
    'sigma_max'
    """
    return "_".join(_SPELT.get(part, part) for part in word.split("_"))


@functools.lru_cache(maxsize=4096)  # a derivation names the same few symbols on every line
def split_names(run: str, symbols: frozenset[str], following: str) -> tuple[Token, ...] | None:
    """The tokens in a run of letters, or None. `following` is the next character, if any.

    >>> [token.text for token in split_names("μT1sinθ", frozenset({"mu", "T_1"}), "")]
    ['mu', 'T_1', 'sin', 'theta']
    """
    spellings = _spellings(symbols)
    if run in spellings:
        return (Token("name", spellings[run]),)
    best: dict[int, tuple[int, tuple[Token, ...]]] = {len(run): (0, ())}
    for start in reversed(range(len(run))):
        splits = [
            (cost + best[end][0], (token, *best[end][1]))
            for cost, token, end in _openings(run, start, spellings, following)
            # Digits after a symbol are its subscript, and never a factor.
            if end in best and (cost in (_BUILT_IN, _MISCASED) or not run[end : end + 1].isdigit())
        ]
        if splits:
            best[start] = min(splits)
    return best[0][1] if 0 in best else None


def _openings(
    run: str, start: int, spellings: Mapping[str, str], following: str
) -> Iterator[tuple[int, Token, int]]:
    """Each token that could start here, with its cost and its end."""
    if number := _NUMBER.match(run, start):
        yield _SYMBOL, Token("number", number[0]), number.end()
        return
    for spelling, name in spellings.items():
        if run.startswith(spelling, start):
            yield _SYMBOL, Token("name", name), start + len(spelling)
    for end in range(start + 1, min(start + _LONGEST_FUNCTION, len(run)) + 1):
        word, after = run[start:end], run[end : end + 1] or following
        cost = _BUILT_IN if word.islower() else _MISCASED
        if word in ("π", "pi", "Pi", "PI"):
            yield cost, Token("name", "pi"), end
        elif (function := _FUNCTIONS.get(word.lower())) and after not in "*/+)]},=":
            # With a symbol a, “acosθ” is a product, and only “acos(” the inverse.
            inverse = word[0] == "a" and word[1:] in BUILT_IN
            if not (inverse and "a" in spellings and after != "("):
                yield cost, Token("name", function), end
    for cost, pattern in zip((_GREEK_WORD, _LETTER), _STRANGERS, strict=True):
        if found := pattern.match(run, start):
            parts = filter(None, (found["letter"], found["subscript"].lstrip("_")))
            yield cost, Token("name", spelt_name("_".join(parts))), found.end()


@functools.lru_cache(maxsize=256)
def _spellings(symbols: frozenset[str]) -> Mapping[str, str]:
    """Every way to type each symbol. Its own name wins over another symbol's loose spelling."""
    spellings = {}
    for name in sorted(symbols):
        parts = _PART.findall(name)
        if not 0 < len(parts) <= 4:
            continue
        for forms in itertools.product(*({part, GREEK.get(part, part)} for part in parts)):
            base, *subscripts = forms
            for spelling in ("_".join(forms), "".join(forms), f"{base}_{''.join(subscripts)}"):
                spellings[spelling.rstrip("_")] = name
        if name.isalpha() and len(name) > 1 and len(parts) == 1 and name not in GREEK:
            spellings.setdefault(f"{name[0]}_{name[1:]}", name)  # S_ut for Sut
    spellings.pop("pi", None)  # π, even where there is a p_i
    return spellings | {name: name for name in symbols}
