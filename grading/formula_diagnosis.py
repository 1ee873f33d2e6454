"""Say how a formula that is not the right one differs from it."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from fractions import Fraction
from itertools import islice

from grading.results import Judgement, Verdict
from question_bank.maths.checking import common_type, type_of
from question_bank.maths.dimensions import Dimension
from question_bank.maths.domains import Domain, sample_points
from question_bank.maths.expressions import Constant, Expression, FormulaError, names_in, walk
from question_bank.maths.precision import evaluate_precisely
from question_bank.maths.signatures import describe
from question_bank.maths.symbols import symbol_parts

UNDECIDED = Judgement(
    Verdict.REVIEW,
    "undecided",
    "This formula could not be checked, so your instructor will mark it.",
)

_RATIO_POINTS = 12
_ROUNDING = 0.02


def diagnose_formula(
    answer: Expression,
    expected: Expression,
    domains: Mapping[str, Domain],
    dimensions: Mapping[str, Dimension] | None = None,
) -> Judgement:
    """The judgement on a wrong formula. `domains` has every declared symbol."""
    if note := unknown_symbol_note(answer, domains):
        return Judgement(Verdict.WRONG, "unknown_symbol", note)
    if (ratio := _constant_ratio(answer, expected, domains)) is not None:
        return _scaled(ratio)
    fault = _dimension_fault(answer, expected, dimensions) if dimensions else ""
    if missing := [name for name in names_in(expected) if name not in names_in(answer)]:
        note = f"The formula should also depend on {_listed(missing)}. {fault}"
        return Judgement(Verdict.WRONG, "missing_symbol", note.strip())
    if fault:
        return Judgement(Verdict.WRONG, "dimension", fault)
    return Judgement(Verdict.WRONG, "mismatch", "This is not equal to the right formula.")


def unknown_symbol_note(answer: Expression, symbols: Collection[str]) -> str:
    """A sentence on the first symbol that is not declared, or an empty string."""
    strangers = [name for name in names_in(answer) if name not in symbols]
    if "E" in symbols and "E" not in names_in(answer) and Constant("e") in walk(answer):
        strangers.append("e")
    for name in strangers:
        for known in symbols:
            if known.lower() == name.lower():
                return f"{_shown(name)} is not {_shown(known)}: capital and small letters differ."
    if not strangers:
        return ""
    offer = f" Use {_listed(sorted(symbols, key=str.lower))}." if symbols else ""
    return f"{_shown(strangers[0])} is not one of the symbols here.{offer}"


def _constant_ratio(
    answer: Expression, expected: Expression, domains: Mapping[str, Domain]
) -> float | None:
    ratios: list[float] = []
    for point in islice(sample_points(domains, extreme=False), _RATIO_POINTS):
        with suppress(ArithmeticError, ValueError):
            ratio = evaluate_precisely(answer, point) / evaluate_precisely(expected, point)
            ratios.append(float(ratio))
            if not (1e-15 < abs(ratios[-1]) < 1e15 and abs(ratios[-1] / ratios[0] - 1) < 1e-14):
                return None
    return ratios[0] if len(ratios) > 2 and abs(ratios[0] - 1) > 1e-13 else None


def _scaled(ratio: float) -> Judgement:
    if abs(ratio + 1) < 1e-13:
        return Judgement(Verdict.WRONG, "sign", "The formula has the wrong sign.")
    if abs(ratio - 1) < _ROUNDING:
        note = "A coefficient is near, but not near enough. Keep fractions, roots and π exact."
        return Judgement(Verdict.WRONG, "rounding", note)
    fraction = Fraction(ratio).limit_denominator(64)
    factor = str(fraction) if abs(fraction / ratio - 1) < 1e-12 else f"{ratio:.4g}"
    note = f"The form is right, but this is {factor} times the right formula."
    return Judgement(Verdict.WRONG, "constant_factor", note)


def _dimension_fault(
    answer: Expression, expected: Expression, dimensions: Mapping[str, Dimension]
) -> str:
    needed = type_of(expected, dimensions, {})
    try:
        found = type_of(answer, dimensions, {})
    except FormulaError as error:
        return f"This {error}."
    if common_type(found, needed) is not None:
        return ""
    return f"This gives {describe(found)}, but {describe(needed)} is needed."


def _shown(name: str) -> str:
    return "_".join(filter(None, symbol_parts(name)))


def _listed(names: list[str]) -> str:
    *others, last = map(_shown, names)
    return f"{', '.join(others)} and {last}" if others else last
