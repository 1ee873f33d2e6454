"""Turn a pasted worked solution into the draft of a question."""

import io
import math
import re
from dataclasses import dataclass, field
from typing import Any

from django.utils.text import slugify
from ruamel.yaml import YAML

from grading.reading.errors import UnreadableError
from grading.reading.formula_names import spelt_name
from grading.reading.formulas import read_formula
from grading.reading.quantities import read_quantity
from grading.reading.statements import Statement, split_statements
from mdexam.authoring.suggestions import suggested_label, suggested_range, suggested_unit
from question_bank.maths.dimensions import Dimension
from question_bank.maths.formulas import Formula, FormulaError, Scope
from question_bank.maths.printing import to_text
from question_bank.maths.quantities import Quantity
from question_bank.maths.symbols import symbol_latex
from question_bank.maths.units import ONE
from question_bank.solvers import all_series, all_solvers

MAX_LENGTH = 10_000

_NAME = re.compile(r"(?P<words>.*?)\(?(?P<name>[^\W\d]\w*)\)?")
_BARE_NUMBER = re.compile(r"[-+]?[\d.,]+(?: ?[*xe] ?(?:10\^)?[-+]?\d+)?(?![\d.]| ?[-+*/^(])")
_COMMENT = re.compile(r"(?<=\S)\s+(?:#|//)\s*(.*)")
_ROUND_STEPS = (5, 2, 1, 0.5)
_AGREEMENT = 0.02


class PasteError(ValueError):
    """No question can be made from the text. The message names the line."""


@dataclass(frozen=True)
class PastedDraft:
    source: str
    notes: tuple[str, ...]  # what the author should look at


@dataclass
class _Line:
    number: int
    name: str
    label: str
    parts: list[str]
    adopted: str = ""  # the "say 22 mm" that follows it

    def error(self, cause: str) -> PasteError:
        return PasteError(f"Line {self.number}: {self.name} {cause}.")


@dataclass
class _Draft:
    scope: Scope = field(default_factory=lambda: Scope({}, all_solvers()))
    values: dict[str, float] = field(default_factory=dict)
    given: dict[str, dict[str, str]] = field(default_factory=dict)
    steps: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def learn(self, name: str, quantity: Quantity) -> None:
        self.scope = self.scope.extended({name: quantity.unit.dimension})
        self.values[name] = quantity.si


def draft_from_solution(text: str, title: str = "") -> PastedDraft:
    """A line with a value becomes a given with a range, and one with a formula becomes a step.

    Lines of words become the question's text. Raises PasteError.
    """
    if len(text) > MAX_LENGTH:
        raise PasteError(f"Paste at most {MAX_LENGTH:,} characters.")
    lines, prose = _read_lines(text)
    draft = _Draft()
    draft.scope = Scope({}, all_solvers(), reserved=frozenset(line.name for line in lines))
    worked = [line for line in lines if not _add_given(line, draft)]
    for line in worked:
        _add_step(line, draft)
    if not draft.steps:
        raise PasteError("No line has a formula. Add one, such as: d = sqrt(4 P/(pi sigma))")
    title = title.strip() or draft.steps[-1]["ask"]
    question = {
        "id": slugify(title)[:60].strip("-_") or "question",
        "title": title,
        "given": draft.given,
        "text": _text(prose, draft),
        "steps": draft.steps,
    }
    yaml, source = YAML(), io.StringIO()
    yaml.indent(sequence=4, offset=2)
    yaml.width = 100
    yaml.dump(question, source)
    return PastedDraft(source.getvalue(), tuple(draft.notes))


def _read_lines(text: str) -> tuple[list[_Line], list[str]]:
    raw = text.splitlines()
    comments = {n: found[1] for n, line in enumerate(raw) if (found := _COMMENT.search(line))}
    lines: list[_Line] = []
    for statement in split_statements("\n".join(_COMMENT.sub("", line) for line in raw)):
        number = statement.parts[0].line
        if statement.is_choice and lines and lines[-1].number >= number and _is_value(statement):
            lines[-1].adopted = statement.parts[-1].text
        elif "=" in raw[number] and len(statement.parts) > 1:
            line = _line(statement, comments.get(number, ""))
            if any(other.name == line.name for other in lines):
                raise line.error("is defined twice; give the second a name of its own")
            lines.append(line)
        elif "=" in raw[number] and lines and lines[-1].number == number + 1:
            lines[-1].parts[-1] += f", {statement.parts[0].text}"
    prose = [line.strip() for line in raw if "=" not in line and len(line.split()) > 3]
    return lines, prose


def _is_value(statement: Statement) -> bool:
    return len(statement.parts) == 1 and bool(re.search(r"\d", statement.parts[0].text))


def _line(statement: Statement, comment: str) -> _Line:
    first, *rest = statement.parts
    words = ""
    if first.text.isascii() and rest[0].link.startswith(":") and len(rest) > 1:
        words, (first, *rest) = first.text, rest
    found = _NAME.fullmatch(first.text)
    name = (
        spelt_name(re.sub(r"(?<=^[α-ω])(?=[^\W_])|(?<=[^\W\d_])(?=\d+$)", "_", found["name"]))
        if found
        else ""
    )
    if not (found and name.isascii()) or re.search(r"[-+*/^]$", found["words"].strip()):
        raise PasteError(f"Line {first.line + 1}: put a single symbol before the equals sign.")
    label = comment or words or found["words"].strip(" ,:")
    line = _Line(rest[-1].line + 1, name, label[:1].upper() + label[1:], [p.text for p in rest])
    if len(rest) > 2 and rest[-1].link == "≈":
        line.adopted = line.parts.pop()
    return line


def _stated(text: str) -> Quantity | None:
    """The value of a text that is a number and perhaps a unit."""
    try:
        reading = read_quantity(text) if _BARE_NUMBER.match(text) else None
    except UnreadableError:
        return None
    return Quantity(reading.number, reading.unit or ONE) if reading else None


def _add_given(line: _Line, draft: _Draft) -> bool:
    quantity = _stated(line.parts[0])
    # "2 W" is twice the load where there is a W, and otherwise two watts.
    words = re.findall(r"[A-Za-z]\w*", _BARE_NUMBER.sub("", line.parts[0], count=1))
    if quantity is None or (words and all(word in draft.values for word in words)):
        return False
    label = line.label or suggested_label(line.name, quantity.unit)
    draft.given[line.name] = {
        "label": label,
        "paper": quantity.text(10),
        **suggested_range(quantity),
    }
    draft.learn(line.name, quantity)
    return True


def _formula(line: _Line, scope: Scope) -> Formula:
    text = line.parts[0]
    try:
        return scope.compile(text)
    except FormulaError as error:
        fault = error
    try:  # it may be written as on paper, with letters run together
        written = to_text(read_formula(text, scope.reserved))
        return scope.compile(written.replace(" × ", "*").replace("π", "pi"))
    except UnreadableError:
        raise line.error(f"{fault}") from None
    except FormulaError as error:
        raise line.error(f"{fault if ' ' in text.strip() else error}") from None


def _add_step(line: _Line, draft: _Draft) -> None:
    formula = _formula(line, draft.scope)
    if not isinstance(formula.type, Dimension):
        raise line.error("must come to a quantity")
    try:
        value = float(formula(draft.values))
    except (ArithmeticError, ValueError) as error:
        raise line.error(f"cannot be worked out: {error}") from None
    stated = _stated(line.parts[-1]) if len(line.parts) > 1 else None
    fits = stated is not None and stated.unit.dimension == formula.type
    unit = stated.unit if stated and fits else suggested_unit(formula, value)
    result = Quantity.from_si(value, unit)
    if not formula.names:
        draft.notes.append(f"{line.name} uses no given, so it is the same in every variant.")
    if stated and not (fits and math.isclose(stated.si, value, rel_tol=_AGREEMENT)):
        draft.notes.append(
            f"{line.name} comes to {result.pretty()}, not {stated.pretty()}. Units are converted "
            "for you, so leave out factors such as 1000 or 2π/60."
        )
    label = line.label or suggested_label(line.name, unit)
    step = {"id": line.name, "ask": label, "formula": formula.text, "unit": unit.text, "marks": 1}
    draft.steps.append(step)
    draft.learn(line.name, result)
    if line.adopted and (sizes := _sizes(line.adopted, result)):
        step |= {"id": f"{line.name}_req", "ask": f"{label} needed"}
        choice = {"id": line.name, "kind": "size", "ask": f"{label} to use", "at_least": step["id"]}
        draft.steps.append(choice | sizes[0] | {"unit": unit.text, "marks": 1})
        draft.values[line.name] = sizes[1]


def _sizes(adopted: str, need: Quantity) -> tuple[dict[str, str], float] | None:
    """The sizes from which the author seems to have chosen, and the usual one."""
    for name, series in all_series().items():
        is_named = series.designation and series.designation.search(adopted)
        if is_named and series.dimension == need.unit.dimension:
            return {"series": name}, series.at_least(need.si)
    chosen = _stated(re.sub(r"^\D+", "", adopted))
    if chosen is None:
        return None
    number = chosen.si / need.unit.factor if chosen.unit.text else chosen.number
    steps = (s for s in _ROUND_STEPS if math.isclose(math.ceil(need.number / s) * s, number))
    step = next(steps, 1) if need.unit.text else 1
    usual = math.ceil(need.number / step) * step
    return {"multiple_of": Quantity(step, need.unit).text()}, usual * need.unit.factor


def _text(prose: list[str], draft: _Draft) -> str:
    if prose:
        draft.notes.append(
            "Put {{ name }} in the text for each number, so that it follows the variant."
        )
    data = ", ".join(f"${symbol_latex(name)} = {{{{ {name} }}}}$" for name in draft.given)
    last = draft.steps[-1]
    task = f"find the {last['ask'][:1].lower()}{last['ask'][1:]}, ${symbol_latex(last['id'])}$."
    return "\n\n".join([*prose, f"Given {data}, {task}" if data else task.capitalize()])
