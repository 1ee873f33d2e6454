"""The solver reference, written from the solvers' own signatures and docstrings."""

import inspect
import sys
from itertools import groupby

from question_bank.maths.signatures import Solver, describe
from question_bank.solvers.registry import all_series, all_solvers

_INTRODUCTION = """\
# Solvers

Generated from the code by `scripts/update-docs`. A formula calls a solver by the name in its
heading. Every value is in SI, with angles in radians, and so are the examples, which run as tests.
An argument in square brackets may be left out. Outside its range a solver raises an error that
says why, and no variant is drawn there."""


def signature(solver: Solver) -> str:
    """How a formula calls it.

    >>> signature(all_solvers()["shafts.diameter"])
    'shafts.diameter(T, tau, [k])'
    """
    names = (f"[{each.name}]" if each.optional else each.name for each in solver.parameters)
    return f"{solver.name}({', '.join(names)})"


def solver_reference() -> str:
    """The reference, as Markdown."""
    blocks = [_INTRODUCTION]
    solvers = sorted(all_solvers().values(), key=_topic)
    for topic, members in groupby(solvers, key=_topic):
        listed = list(members)
        blocks += [f"## {topic}", inspect.getdoc(sys.modules[listed[0].function.__module__]) or ""]
        blocks += map(_entry, listed)
    rows = (f"| `{name}` | {series.title} |" for name, series in sorted(all_series().items()))
    blocks += [
        "## Series of standard sizes",
        "\n".join(["| `series` | Holds |", "|---|---|", *rows]),
    ]
    return "\n\n".join(blocks)


def _topic(solver: Solver) -> str:
    return solver.name.partition(".")[0]


def _entry(solver: Solver) -> str:
    text, prompt, example = (inspect.getdoc(solver.function) or "").partition(">>>")
    takes = "; ".join(f"`{each.name}`, {describe(each.type)}" for each in solver.parameters)
    types = f"Takes {takes}. Gives {describe(solver.returns)}."
    code = f"```pycon\n{prompt}{example}\n```"
    return "\n\n".join([f"### `{signature(solver)}`", text.strip(), types, code])
