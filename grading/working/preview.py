"""Show each line of working as it is read. It has no variant, so it cannot hint at rightness."""

import re
from collections import defaultdict
from collections.abc import Mapping

from grading.checks.base import TypesetLine
from grading.policy import DEFAULT_POLICY, Policy
from grading.preview import Preview
from grading.reading.arithmetic import Arithmetic, name_key
from grading.reading.errors import UnreadableError
from grading.reading.formula_names import spelt_name
from grading.reading.statements import Part
from grading.reading.working import Result, read_working
from question_bank.maths.printing import latex_text, to_latex
from question_bank.maths.quantities import Quantity
from question_bank.maths.symbols import GREEK, symbol_latex
from question_bank.maths.units import ONE
from question_bank.sheets import Sheet

_LINKS = {"": "", "≈": r"\approx", "~": r"\approx", ">=": r"\ge", "≥": r"\ge", "<=": r"\le"}
_LINKS |= {"≤": r"\le", "<": "<", ">": ">", ":": r"\colon", ":-": r"\colon"}
_GREEK = "|".join([*GREEK, *GREEK.values()])
_SYMBOL = re.compile(rf"({_GREEK}|[A-Za-z])(?:_?(\d+)|_([^\W_]+(?:_[^\W_]+)*)|(?<=[α-ω])([a-z]+))?")
_WORDS = re.compile(r"[^\W\d_]{3,} [^\W\d_]{2,}|^[^\W\d_]{4,}$")
_MAX_TYPESET = 12_000  # characters of arithmetic; any more is shown as it was typed


def preview_working(sheet: Sheet, text: str, policy: Policy = DEFAULT_POLICY) -> Preview:
    r"""One typeset line for each line of the text. Working past the limits is not readable.

    >>> from question_bank.sheets import find_sheet
    >>> print(preview_working(find_sheet("impact-beam"), "M = WL/4 = 6.25 kN-m").lines[0].latex)
    M = \frac{W\,L}{4} = 6.25\,\mathrm{kN{\cdot}m}
    """
    try:
        working = read_working(text, sheet, decimal_comma=policy.decimal_comma)
    except UnreadableError as error:
        return Preview(False, str(error))
    results = {result.source: result for result in working.results}
    symbols = {name_key(name): latex for name, latex in sheet.symbols.items() if "_" in name}
    pieces: dict[int, list[str]] = defaultdict(list)
    room = _MAX_TYPESET
    for statement in working.statements:
        for part in statement.parts:
            link = _LINKS.get(part.link, "=") or (r"\quad" if pieces[part.line] else "")
            arithmetic = working.arithmetic.get(part) if room > 0 else None
            room -= len(part.text) if arithmetic else 0
            latex = _part_latex(part, results.get(part), arithmetic, symbols)
            pieces[part.line].append(f"{link} {latex}".strip())
    faults = {line: str(error) for _, line, error in working.faults}
    count = len(text.replace("\r\n", "\n").replace("\r", "\n").rstrip().split("\n"))
    lines = (TypesetLine(" ".join(pieces[n]), faults.get(n, "")) for n in range(count))
    return Preview(True, "", lines=tuple(lines))


def _part_latex(
    part: Part, result: Result | None, arithmetic: Arithmetic | None, symbols: Mapping[str, str]
) -> str:
    if result and result.reading and not result.is_designation:
        before, _, after = part.text.partition(result.text)
        if result.text not in part.text:  # its unit was lent by a neighbour
            before = ""
        value = Quantity(result.reading.number, result.reading.unit or ONE).latex(6)
        return r"\ ".join(
            filter(None, (_label_latex(before, symbols), value, _label_latex(after, symbols)))
        )
    if arithmetic and arithmetic.expression and not _WORDS.search(part.text):
        return to_latex(arithmetic.expression)
    return latex_text(part.text) if result else _label_latex(part.text, symbols)


def _label_latex(label: str, symbols: Mapping[str, str]) -> str:
    return r"\ ".join(
        "/".join(_word_latex(name, symbols) for name in word.split("/")) for word in label.split()
    )


def _word_latex(word: str, symbols: Mapping[str, str]) -> str:
    symbol = _SYMBOL.fullmatch(word)
    if not symbol or word == "a":
        return symbols.get(name_key(word)) or latex_text(word)
    name = spelt_name("_".join(filter(None, symbol.groups())))
    return symbol_latex(name) if name.isascii() else latex_text(word)
