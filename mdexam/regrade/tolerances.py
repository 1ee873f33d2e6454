"""Changing a step's tolerance in a question's source, and nothing else in it."""

import json

from ruamel.yaml import YAML

from mdexam.regrade.errors import RegradeError
from question_bank.sheets import Sheet, SheetError, Step
from question_bank.sheets.document import read_document
from question_bank.sheets.steps import step_specs


def tolerances(sheet: Sheet) -> dict[Step, str]:
    """Each asked step that can have a tolerance, with the one in force, as an author writes it."""
    return {
        step: str(written.get("tolerance", field.default))
        for step, written in zip(sheet.steps, sheet.document.data["steps"], strict=True)
        if step.asked and (field := step_specs()[step.kind].model_fields.get("tolerance"))
    }


def with_tolerance(sheet: Sheet, step: Step, tolerance: str) -> str:
    """The sheet's source with this tolerance. Its layout and its comments are kept."""
    source, index, text = sheet.source, sheet.steps.index(step), json.dumps(tolerance)
    top = {key.value: value for key, value in YAML(pure=True).compose(source).value}
    node = top["steps"].value[index]
    keys = {key.value: (key, value) for key, value in node.value}
    if "tolerance" in keys:
        value = keys["tolerance"][1]
        start, end = value.start_mark.index, value.end_mark.index
    else:
        last = node.value[-1][0].start_mark
        start = end = last.index
        text = f"tolerance: {text}" + (", " if node.flow_style else "\n" + " " * last.column)
    edited = source[:start] + text + source[end:]

    steps = list(sheet.document.data["steps"])
    steps[index] = {**steps[index], "tolerance": tolerance}
    if _data(edited) != {**sheet.document.data, "steps": steps}:  # as when anchors share it
        raise RegradeError("This tolerance cannot be changed on its own. Edit the question.")
    return edited


def _data(source: str) -> object:
    try:
        return read_document(source, "question").data
    except SheetError:
        return None
