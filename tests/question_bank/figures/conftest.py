import pytest
from ruamel.yaml import YAML

from question_bank.figures import FigureSpec, compile_figure
from question_bank.maths.formulas import Scope
from question_bank.maths.quantities import parse_quantity


@pytest.fixture(scope="session")
def draw():
    """Draws the YAML of a figure's mapping, for givens written as an author would."""

    def draw(source, **given):
        quantities = {name: parse_quantity(text) for name, text in given.items()}
        scope = Scope({name: quantity.unit.dimension for name, quantity in quantities.items()})
        spec = FigureSpec.model_validate({"alt": "A figure", **YAML(typ="safe").load(source)})
        values = {name: quantity.si for name, quantity in quantities.items()}
        return compile_figure(spec, scope).draw(values, quantities)

    return draw
