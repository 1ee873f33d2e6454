"""One JSON request to `mdexam mark` or `mdexam compare`, and its reply."""

import functools
import math
import re
from collections.abc import Mapping
from typing import Any

from grading.compare import compare_formula, compare_quantity
from grading.marking import mark_script
from grading.policy import Policy
from grading.working import mark_working
from question_bank.maths.checking import suggestion
from question_bank.maths.quantities import parse_quantity
from question_bank.maths.tolerance import Tolerance
from question_bank.maths.units import ONE, Unit
from question_bank.sheets import Sheet, Variant, draw_variant, find_sheet, make_variant

_MARK_KEYS = ("question", "given", "seed", "answers", "working", "policy")
_COMPARE_KEYS = ("kind", "answer", "expected", "tolerance", "policy")


def mark_request(request: Mapping[str, Any]) -> dict[str, Any]:
    """Mark a script. Raises ValueError, naming the cause, for a request that makes no sense."""
    _check_keys(request, _MARK_KEYS, required=("question",))
    if "answers" not in request and "working" not in request:
        raise ValueError("“answers” or “working” is missing")
    answers = {key: _text(value, key) for key, value in _mapping(request, "answers").items()}
    variant, policy = _variant(request), Policy.from_json(_mapping(request, "policy"))
    if request.get("working") is None:
        marked = mark_script(variant, answers, policy)
    else:
        marked = mark_working(variant, _text(request["working"], "working"), answers, policy)
    return _echo(request) | marked.as_json()


def compare_request(request: Mapping[str, Any]) -> dict[str, Any]:
    """Compare an answer with an expected one. Raises ValueError as `mark_request` does."""
    _check_keys(request, _COMPARE_KEYS, required=("answer", "expected"))
    answer, expected = (_text(request[key], key) for key in ("answer", "expected"))
    policy = Policy.from_json(_mapping(request, "policy"))
    kind = request.get("kind", "quantity")
    if kind == "formula":
        share = _tolerance(request.get("tolerance") or 0, ONE).relative
        return _echo(request) | compare_formula(answer, expected, share).as_json()
    if kind != "quantity":
        raise ValueError(f"“{kind}” is no kind that can be compared; use quantity or formula")
    quantity = parse_quantity(expected)
    tolerance = _tolerance(request.get("tolerance"), quantity.unit)
    return _echo(request) | compare_quantity(answer, quantity, tolerance, policy).as_json()


def _check_keys(request: object, known: tuple[str, ...], required: tuple[str, ...]) -> None:
    if not isinstance(request, Mapping):
        raise ValueError("a line must be a JSON object")
    for key in request:
        if key != "id" and key not in known:
            hint = suggestion(key, known) or f"; the keys are {', '.join(known)}"
            raise ValueError(f"“{key}” is not a key of this request{hint}")
    for key in required:
        if key not in request:
            raise ValueError(f"“{key}” is missing")


def _echo(request: Mapping[str, Any]) -> dict[str, Any]:
    """The caller's own label for the line, if it has one."""
    return {"id": request["id"]} if "id" in request else {}


def _mapping(request: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    value = request.get(key)
    if not isinstance(value, Mapping | None):
        raise ValueError(f"“{key}” must be an object of names and values")
    return value or {}


def _text(value: object, name: str) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float | None):
        raise ValueError(f"“{name}” must be text or a number")
    return "" if value is None else str(value)


@functools.lru_cache(maxsize=256)
def _sheet(question: str) -> Sheet:
    return find_sheet(question)


def _variant(request: Mapping[str, Any]) -> Variant:
    sheet = _sheet(_text(request["question"], "question"))
    given = {key: _text(value, key) for key, value in _mapping(request, "given").items()}
    seed = request.get("seed")
    if seed is None:
        return make_variant(sheet, given)
    if given:
        raise ValueError("give “seed” or “given”, not both")
    if not (whole := re.fullmatch(r"\s*(-?[0-9]{1,40})(?:\.0*)?\s*", str(seed))):
        raise ValueError("“seed” must be a whole number")
    return draw_variant(sheet, int(whole[1]))


def _tolerance(value: object, unit: Unit) -> Tolerance:
    """A share such as 0.01 or "1 %", or an amount such as "0.5 mm"."""
    amount = parse_quantity(_text(0.01 if value is None else value, "tolerance"))
    if not 0 <= amount.si < math.inf:
        raise ValueError("“tolerance” must be zero or more")
    if amount.unit.text in ("", "%"):
        return Tolerance(relative=amount.si)
    if amount.unit.dimension != unit.dimension:
        raise ValueError(f"“tolerance” must be a share, or {unit.dimension.name}")
    return Tolerance(absolute=amount.si)
