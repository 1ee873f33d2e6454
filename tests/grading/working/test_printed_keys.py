from pathlib import Path

import pytest
from ruamel.yaml import YAML

from grading.working import mark_working
from tests.papers import PAPERS, paper, printed_key

KEYS = YAML(typ="safe").load(Path(__file__).parents[2] / "data" / "keys_as_working.yaml")


@pytest.mark.parametrize("question", [each for each in PAPERS if printed_key(each)])
def test_a_printed_key_as_working_earns_its_listed_verdicts(question):
    marks, steps = mark_working(paper(question), KEYS[question]).steps, PAPERS[question]["steps"]
    found = {name: marks[name].verdict.value for name in printed_key(question)}
    assert found == {name: steps[name]["verdict"] for name in found}
