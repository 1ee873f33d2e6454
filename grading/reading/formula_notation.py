"""Bring LaTeX and typographers' signs in a formula down to what a keyboard has."""

import re
import unicodedata

from grading.reading.errors import UnreadableError
from question_bank.maths.symbols import GREEK

_RAISED = re.compile("[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣʸᐟ]+")
_LOWERED = re.compile("[₀-₉ₐ-ₜᵢ-ᵪⱼ]+")
_VULGAR_FRACTION = re.compile(r"(\d*)([¼-¾⅐-⅞])")
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("×✕✖⨯∗·⋅∙•", "*"),
        **dict.fromkeys("÷⁄∕ᐟ", "/"),
        **dict.fromkeys("º˚∘", "°"),
        **dict.fromkeys("øØ∅ɸ", "φ"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff$&", ""),
        **{"√": " sqrt ", "∛": " cbrt ", "ˆ": "^", "∆": "Δ", "∣": "|", "≈": "=", "~": " "},
    }
)

_STYLE = re.compile(r"\\(?:text(?:rm|it|bf)?|math(?:rm|it|bf)|operatorname|boxed)\s*(?=\{)")
_DEGREE = re.compile(r"\^\s*(?:\\circ|\{\s*\\circ\s*\})")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)", re.DOTALL)
_WITH_ARGUMENTS = re.compile(r"\\(?:(?P<fraction>[dtc]?frac)|sqrt\s*\[(?P<index>[^\[\]]*)\])")
_ONE_THING = re.compile(r"\\[A-Za-z]+|\w")
_SUBSCRIPT = re.compile(r"\s*_\s*(?:\{([\w\s,]*)\}|\(([\w\s,]*)\))")
# fmt: off
_COMMANDS = {
    **GREEK, **{f"var{name}": GREEK[name] for name in ("phi", "epsilon", "theta", "rho")},
    "cdot": "*", "times": "*", "ast": "*", "div": "/", "approx": "=", "degree": "°",
    "{": "{", "}": "}", "lbrack": "[", "rbrack": "]",
    "lfloor": " floor(", "rfloor": ")", "lceil": " ceil(", "rceil": ")",
    **dict.fromkeys(["vert", "lvert", "rvert"], "|"),
    **dict.fromkeys([*",;: !()[]", "quad", "qquad", "displaystyle", "rm", "left", "right"], " "),
    **{size + side: " " for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")},
}
# fmt: on


def plain_formula(text: str) -> str:
    r"""The formula on one line, with carets, underscores and one form of each Greek letter.

    >>> plain_formula(r"$\frac{\sigma_{x}}{2}$"), plain_formula("µT₁²")
    ('((σ_x )/(2))', 'μT_1 ^(2)')
    """
    text = _VULGAR_FRACTION.sub(lambda m: f"({m[1]}+{m[2]})" if m[1] else f"({m[2]})", text)
    text = _LOWERED.sub(r"_\g<0> ", _RAISED.sub(r"^(\g<0>)", text))
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)
    if "\\" in text:
        text = _without_latex(text)
    text = _SUBSCRIPT.sub(
        lambda m: "_" + "_".join(re.findall(r"\w+", m[1] or m[2] or "")) + " ", text
    )
    return re.sub(r" ?_ ?", "_", " ".join(text.replace("**", "^").split()))


def _without_latex(text: str) -> str:
    text = _DEGREE.sub("°", text).replace("{,}", ",")
    while found := _STYLE.search(text):
        content, rest = _argument(text[found.end() :])
        is_word = content.strip().isalnum() and not text[: found.start()].endswith(("_", "^"))
        text = text[: found.start()] + (f" {content} " if is_word else f"{{{content}}}") + rest
    while found := _WITH_ARGUMENTS.search(text):
        first, rest = _argument(text[found.end() :])
        if found["fraction"]:
            second, rest = _argument(rest)
            plain = f"(({first})/({second}))"
        elif found["index"].strip() == "3":
            plain = f" cbrt({first})"
        else:
            plain = f"(({first})^(1/({found['index']})))"
        text = text[: found.start()] + plain + rest
    # Any other command stands for its own name: \sqrt, \tan.
    return _COMMAND.sub(lambda m: _COMMANDS.get(m[1]) or _spelt(m[1]), text)


def _spelt(command: str) -> str:
    if command.isalpha() and command not in ("pm", "mp", "infty", "int", "sum", "le", "ge", "ne"):
        return f" {command} "
    raise UnreadableError(
        "not_a_formula", f"This has \\{command}, which has no place in a formula."
    )


def _argument(text: str) -> tuple[str, str]:
    """The argument of a LaTeX command that the text starts with, and the rest."""
    text = text.lstrip()
    if found := _ONE_THING.match(text):
        return found[0], text[found.end() :]
    depth = 0
    for position, character in enumerate(text):
        depth += (character in "{(") - (character in "})")
        if depth <= 0:
            if position:
                return text[1:position], text[position + 1 :]
            break
    raise UnreadableError("not_a_formula", "A LaTeX command here lacks a part, or a closing brace.")
