"""Moodle's PHP-style formulas, rewritten in our grammar. They are parsed, and never run."""

import re
from collections.abc import Callable

from question_bank.exchange.readers.drafts import UnfitError
from question_bank.maths.parser import MAX_DEPTH
from question_bank.maths.tokens import MAX_LENGTH

_TOKEN = re.compile(
    r"\{[^{}]*\}|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|\w+|\*\*|[<>=!]=|&&|\|\||\S"
)
# Loosest first. In PHP ^ is exclusive or, so it is not among them.
_OPERATORS = (("||",), ("&&",), ("==", "!=", "<", "<=", ">", ">="), ("+", "-"), ("*", "/", "%"))
_WORDS = {"||": "or", "&&": "and"}
_SAME = "abs acos acosh asin asinh atan atanh ceil cos cosh exp floor log10 sin sinh sqrt tan tanh"
_TRUNCATED = "(if({0} < 0, -1, 1) * floor(abs({0})))"
_REMAINDER = "({0} - {1} * if({0} / {1} < 0, -1, 1) * floor(abs({0} / {1})))"
_FUNCTIONS = {
    **{(name, 1): f"{name}({{0}})" for name in _SAME.split()},
    ("pi", 0): "pi",
    ("log", 1): "ln({0})",
    ("log", 2): "(ln({0}) / ln({1}))",
    ("log1p", 1): "ln(1 + {0})",
    ("expm1", 1): "(exp({0}) - 1)",
    ("pow", 2): "({0}^{1})",
    ("atan2", 2): "atan2({0}, {1})",
    ("deg2rad", 1): "({0} * pi / 180)",
    ("rad2deg", 1): "({0} * 180 / pi)",
    ("fmod", 2): _REMAINDER,
    ("round", 1): "(if({0} < 0, -1, 1) * floor(abs({0}) + 0.5))",
    ("round", 2): "(if({0} < 0, -1, 1) * floor(abs({0}) * 10^{1} + 0.5) / 10^{1})",
}


def translate(formula: str, name_of: Callable[[str], str]) -> str:
    """A formula in our grammar. `name_of` gives our name for each {wildcard}.

    >>> translate("4*{F}/(pi()*pow({d} - 1, 2))", str)
    '4 * F / (pi * ((d - 1)^2))'
    """
    if len(formula) > MAX_LENGTH:
        raise UnfitError(f"a formula is longer than {MAX_LENGTH:,} characters")
    return _Translator(formula, name_of).whole()


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"[\w.]+", text) else f"({text})"


class _Translator:
    def __init__(self, formula: str, name_of: Callable[[str], str]) -> None:
        self._formula, self._name_of = formula, name_of
        plain = formula.replace("−", "-").strip().removeprefix("=")
        self._tokens = ["", *reversed(_TOKEN.findall(plain))]
        self._depth = 0

    def whole(self) -> str:
        text = self._conditional()
        self._expect("")
        return text

    def _error(self, cause: str) -> UnfitError:
        return UnfitError(f"the formula “{self._formula.strip()[:80]}” {cause}")

    def _unexpected(self) -> UnfitError:
        token = self._tokens[-1]
        if token == "^":
            return self._error("has ^, which is no power in Moodle; write pow(a, b)")
        return self._error(f"has “{token}” where it does not belong" if token else "is incomplete")

    def _accept(self, token: str) -> bool:
        found = self._tokens[-1] == token
        if found:
            self._tokens.pop()
        return found

    def _expect(self, token: str) -> None:
        if not self._accept(token):
            raise self._unexpected()

    def _filled(self, template: str, *arguments: str) -> str:
        # A template may repeat its arguments, so nesting could double the length at each level.
        if len(text := template.format(*arguments)) > MAX_LENGTH:
            raise self._error("is too long when written out")
        return text

    def _deeper(self, rule: Callable[[], str]) -> str:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise self._error(f"is nested more than {MAX_DEPTH} deep")
        text = rule()
        self._depth -= 1
        return text

    def _conditional(self) -> str:
        condition = self._chain(0)
        if not self._accept("?"):
            return condition
        then = self._deeper(self._conditional)
        self._expect(":")
        return f"if({condition}, {then}, {self._deeper(self._conditional)})"

    def _chain(self, level: int) -> str:
        if level == len(_OPERATORS):
            return self._signed()
        left = self._chain(level + 1)
        while self._tokens[-1] in _OPERATORS[level]:
            operator, right = self._tokens.pop(), self._chain(level + 1)
            if operator == "%":  # PHP takes the whole part of both sides first
                whole = (self._filled(_TRUNCATED, _grouped(side)) for side in (left, right))
                left = self._filled(_REMAINDER, *whole)
            else:
                left = f"{left} {_WORDS.get(operator, operator)} {right}"
        return left

    def _signed(self) -> str:
        if self._tokens[-1] in ("+", "-"):
            return self._tokens.pop() + self._deeper(self._signed)
        base = self._atom()
        return f"{base}^{_grouped(self._deeper(self._signed))}" if self._accept("**") else base

    def _atom(self) -> str:
        if self._accept("("):
            inner = self._deeper(self._conditional)
            self._expect(")")
            return f"({inner})"
        if not re.match(r"\w|\.[0-9]|\{.", self._tokens[-1]):
            raise self._unexpected()
        token: str = self._tokens.pop()
        if token.startswith("{"):
            return self._name_of(token[1:-1])
        if token[0] in ".0123456789":
            return token
        return "pi" if token == "M_PI" else self._call(token.lower())

    def _call(self, name: str) -> str:
        if not self._accept("("):
            raise self._error(f"uses “{name}”, which is neither a {{wildcard}} nor a function")
        arguments: list[str] = []
        while not self._accept(")"):
            if arguments:
                self._expect(",")
            arguments.append(self._deeper(self._conditional))
        if name in ("min", "max"):
            return f"{name}({', '.join(arguments)})"
        if (template := _FUNCTIONS.get((name, len(arguments)))) is None:
            raise self._error(f"uses {name}() in a way that has no counterpart here")
        is_plain_call = template.startswith((f"{name}(", "ln({0})"))
        return self._filled(template, *(arguments if is_plain_call else map(_grouped, arguments)))
