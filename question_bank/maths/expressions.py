"""The tree that a formula is parsed into."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from question_bank.maths.quantities import Quantity


class FormulaError(ValueError):
    """A formula cannot be read or makes no sense. The message is for whoever wrote it."""


@dataclass(frozen=True, slots=True)
class Number:
    text: str  # as written, so that a decimal stays exact


@dataclass(frozen=True, slots=True)
class Measure:
    quantity: Quantity


@dataclass(frozen=True, slots=True)
class Text:
    value: str


@dataclass(frozen=True, slots=True)
class Constant:
    name: str  # pi or e


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Negation:
    operand: Expression


@dataclass(frozen=True, slots=True)
class Binary:
    operator: str  # + - * / ^ < <= > >= == != and or
    left: Expression
    right: Expression


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True, slots=True)
class Listing:
    items: tuple[Expression, ...]


Expression: TypeAlias = (
    Number | Measure | Text | Constant | Name | Negation | Binary | Call | Listing
)

COMPARISONS = frozenset({"<", "<=", ">", ">=", "==", "!="})


def walk(expression: Expression) -> Iterator[Expression]:
    """Every node of a tree, in reading order."""
    pending = [expression]
    while pending:
        node = pending.pop()
        yield node
        match node:
            case Negation(operand):
                pending.append(operand)
            case Binary(_, left, right):
                pending += (right, left)
            case Call(_, children) | Listing(children):
                pending += reversed(children)


def names_in(expression: Expression) -> tuple[str, ...]:
    """The symbols that an expression reads, in order of first use."""
    return tuple(dict.fromkeys(node.name for node in walk(expression) if isinstance(node, Name)))


def substitute(expression: Expression, replacements: Mapping[str, Expression]) -> Expression:
    """The expression with some of its symbols replaced."""

    def visit(node: Expression) -> Expression:
        match node:
            case Name(name):
                return replacements.get(name, node)
            case Negation(operand):
                return Negation(visit(operand))
            case Binary(operator, left, right):
                return Binary(operator, visit(left), visit(right))
            case Call(_, arguments):
                return replace(node, arguments=tuple(map(visit, arguments)))
            case Listing(items):
                return Listing(tuple(map(visit, items)))
        return node

    return visit(expression)
