"""Undo what keyboards, word processors and LaTeX do to an answer."""

from __future__ import annotations

import re
import unicodedata

from question_bank.maths.unit_syntax import with_carets

# Folding would turn º into a letter and ″ into two primes, so these go first.
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("×✕✖⨯∗·⋅∙•", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("º˚ᵒ∘", "°"),
        **dict.fromkeys("’‘′´`", "'"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("≃≅∼≒", "≈"),
        "ˆ": "^",
        "٫": ".",
    }
)
_RAISED_DOT = re.compile(r"(?<=[^\W\d]) ?[·⋅∙•] ?(?=[^\W\d])")
_RAISED_POINT = re.compile(
    r"^(\D*\d+)·(?!10\^)(?=\d{1,3}(?: ?[^\W\dπ]|°|$))"
)  # 48·62, as in old books
_SLASH_REVERSED = re.compile(r"(?<=[A-Za-z])\\(?=(?:[mc]?m|s|sec|min)(?![a-z]))")
_VULGAR_FRACTION = re.compile(r"(\d ?)?([¼-¾⅐-⅞])")
_NUMBERS_ON_TWO_LINES = re.compile(r"(?<=\d) ?[\n\r\t]\s*(?=\d)")
_PLUS_OR_MINUS = re.compile(r"\+ ?/ ?-|\+-")

_LATEX_WRAPPER = re.compile(
    r"\\(?:text|textrm|textbf|mathrm|mathbf|boxed|unit|si|num) ?\{([^{}]*)\}"
)
_LATEX_FRACTION = re.compile(r"\\[dt]?frac ?\{([^{}]*)\} ?\{([^{}]*)\}")
_LATEX_GROUP = re.compile(r"(\^|\\sqrt) ?\{([^{}]*)\}")
_LATEX_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
_LATEX_DEGREE = re.compile(r"(?:\{\})?\^ ?(?:\\circ|\{\\circ\})")
_LATEX_COMMAND = re.compile(r"\\mu |\\[A-Za-z]+|\\.|\$")
_LATEX_DEPTH = 6
# fmt: off
_LATEX = {
    r"\times": "*", r"\cdot": "·", r"\div": "/", r"\approx": "≈", r"\sim": "≈",
    r"\pm": "±", r"\geq": "≥", r"\ge": "≥", r"\leq": "≤", r"\le": "≤", r"\degree": "°",
    r"\%": "%", r"\mu ": "μ", r"\mu": "μ", r"\pi": "π", r"\infty": "∞", r"\therefore": "∴",
    **dict.fromkeys([r"\,", r"\;", r"\:", "\\ ", r"\quad", r"\qquad", r"\rm"], " "),
    **dict.fromkeys([r"\!", r"\left", r"\right", r"\(", r"\)", r"\[", r"\]", "$"], ""),
}
# fmt: on


def plain_text(text: str) -> str:
    r"""One line with single spaces, ordinary digits and signs, and powers written with a caret.

    >>> plain_text("−1.2×10⁶\u00a0N·mm")
    '-1.2*10^6 N.mm'
    >>> plain_text(r"$1.2 \times 10^{6}\,\text{N}$")
    '1.2 * 10^(6) N'
    """
    if "\\" in text or "$" in text or "{" in text:
        text = _without_latex(_SLASH_REVERSED.sub("/", text))
    if not text.isascii():
        text = _VULGAR_FRACTION.sub(_spelt_fraction, with_carets(text))
        text = _RAISED_POINT.sub(r"\1.", text)
        text = _RAISED_DOT.sub(_product_sign, text).translate(_LOOKALIKES)
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    if not (text.isascii() and text.isprintable()):
        text = "".join(map(_plain_character, _NUMBERS_ON_TWO_LINES.sub("; ", text)))
    return " ".join(_PLUS_OR_MINUS.sub("±", text).replace("**", "^").split())


def _product_sign(dot: re.Match[str]) -> str:
    # Between units the dot binds tightly (J/kg·K); after π it is arithmetic.
    return "*" if "π" in dot.string[dot.start() - 1 : dot.end() + 1] else "."


def _spelt_fraction(match: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", match[2])
    return f"{match[1]} {fraction}" if match[1] else f"({fraction})"


def _plain_character(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    if character.isspace():
        return " "
    if unicodedata.category(character) == "Cf":  # zero-width spaces and marks of direction
        return ""
    # What is left may be quoted back, so it must be safe to store and to print.
    return character if character.isprintable() else "\ufffd"


def _without_latex(text: str) -> str:
    text = _LATEX_DEGREE.sub("°", text).replace(r"{\cdot}", "·").replace("{,}", ",")
    for _ in range(_LATEX_DEPTH):
        if "{" not in text:
            break
        text = _LATEX_WRAPPER.sub(r"\1", text)
        text = _LATEX_SUBSCRIPT.sub(r"_\1", text)
        text = _LATEX_GROUP.sub(r"\1(\2)", text)
        text = _LATEX_FRACTION.sub(r"((\1)/(\2))", text)
    text = re.sub(r"(?<=[\d)])~", " ", text)
    # Any other command stands for its own name: \sigma, \sqrt, \tan.
    return _LATEX_COMMAND.sub(lambda command: _LATEX.get(command[0], " " + command[0][1:]), text)
