"""Write out the solvers that a formula calls, for a worked solution."""

from collections.abc import Mapping
from itertools import islice
from typing import Any

from question_bank.maths.evaluation import Values, evaluator
from question_bank.maths.expressions import (
    Binary,
    Call,
    Expression,
    Listing,
    Name,
    Negation,
    Text,
    names_in,
    walk,
)
from question_bank.maths.signatures import Solver
from question_bank.maths.traced import Traced, traced

_MAX_SHOWN_NODES = 70


def unfold(expression: Expression, values: Values, solvers: Mapping[str, Solver]) -> Expression:
    """The expression with each solver replaced by its formula, and each `if` by its branch.

    A solver that iterates, reads a table or has a very long formula stays a named function.
    """
    return _Unfolder(values, solvers).visit(expression)


class _Unfolder:
    def __init__(self, values: Values, solvers: Mapping[str, Solver]) -> None:
        self._values = values
        self._solvers = solvers

    def visit(self, node: Expression) -> Expression:
        match node:
            case Negation(operand):
                return Negation(self.visit(operand))
            case Binary(sign, left, right):
                return Binary(sign, self.visit(left), self.visit(right))
            case Call("if", (condition, if_true, if_false)):
                return self.visit(if_true if self._value(condition) else if_false)
            case Call(name) if name in self._solvers:
                return self._formula(node) or self._named(node)
            case Call(name, arguments):
                return Call(name, tuple(map(self.visit, arguments)))
        return node

    def _value(self, node: Expression) -> Any:
        return evaluator(node, self._solvers)(self._values)

    def _formula(self, call: Call) -> Expression | None:
        try:
            result = self._run(call)
        except (TypeError, AttributeError):  # it needs real numbers, so it has no closed form
            return None
        formula = traced(result).expression
        return None if any(islice(walk(formula), _MAX_SHOWN_NODES, None)) else formula

    def _named(self, call: Call) -> Expression:
        if all(isinstance(self._value(each), float | str) for each in call.arguments):
            return Call(call.function, tuple(map(self.visit, call.arguments)))
        return Call(call.function, tuple(map(Name, names_in(call))))

    def _run(self, call: Call) -> Any:
        return self._solvers[call.function].function(*map(self._argument, call.arguments))

    def _argument(self, node: Expression) -> Any:
        if isinstance(node, Text):
            return node.value
        if isinstance(node, Listing):
            return [self._argument(item) for item in node.items]
        value = self._value(node)
        if isinstance(node, Call) and not isinstance(value, float | int):
            return self._run(node)
        return Traced(self.visit(node), value)
