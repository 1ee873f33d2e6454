"""The papers' numerical problems, as the tests know them."""

from pathlib import Path

from ruamel.yaml import YAML

from question_bank.sheets import find_sheet, make_variant

PAPERS = YAML(typ="safe").load(Path(__file__).parent / "data" / "papers.yaml")


def paper(question):
    """The variant with the data that the paper gives."""
    return make_variant(find_sheet(question), PAPERS[question]["given"])


def right_answers(question):
    return {name: step["value"] for name, step in PAPERS[question]["steps"].items()}


def printed_key(question):
    steps = PAPERS[question]["steps"]
    return {name: step["printed"] for name, step in steps.items() if "printed" in step}
