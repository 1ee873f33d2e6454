"""Queries that are built and compiled once, for the requests that a whole room makes at once.

Writing a query's SQL, and PostgreSQL's planning of its joins, take longer than answering it.
"""

from collections.abc import Callable, Sequence
from itertools import count
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet
from django.db.models.query import get_related_populators

from grading.rows import cursor_for

_Row = TypeVar("_Row")
_Argument = int | str | list[int]

_LONGEST_LIST = 30  # each length has its own SQL; beyond this, the rows cost more than the query


class Prepared(Generic[_Row]):
    """Wraps a function that returns a queryset. Calling it gives that queryset's rows.

    The function is called with stand-ins. So it may use its arguments, which are ids, slugs and
    lists of ids, only in `exact` and `in` lookups, and may depend on nothing else that changes.
    Its plan is kept too, so it should not join a table that can go from empty to large in a minute.
    """

    def __init__(self, build: Callable[..., QuerySet[Any, _Row]]) -> None:
        self._build = build
        self._statements: dict[tuple[int, ...], _Statement] = {}

    def __call__(self, *arguments: _Argument) -> list[_Row]:
        lengths = tuple(len(each) for each in arguments if isinstance(each, list))
        if not all(0 < length <= _LONGEST_LIST for length in lengths):
            return list(self._build(*arguments))
        values = _flat(arguments)
        if any(isinstance(each, int) and abs(each) >= 2**63 for each in values):
            return []  # no id is so large, and SQLite would raise
        if lengths not in self._statements:
            self._statements[lengths] = _Statement(self._build, arguments)
        return self._statements[lengths].rows(values)

    def first(self, *arguments: _Argument) -> _Row | None:
        return next(iter(self(*arguments)), None)


class _Statement:
    """It uses Django's compiler, which is not a public interface. `test_prepared` guards that."""

    def __init__(self, build: Callable[..., QuerySet[Any, Any]], like: Sequence[_Argument]) -> None:
        numbers = count(-(2**30), -1)
        stand_ins = [
            [next(numbers) for _ in each] if isinstance(each, list) else type(each)(next(numbers))
            for each in like
        ]
        queryset = build(*stand_ins)
        compiler: Any = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._values = compiler.as_sql()
        flat = _flat(stand_ins)
        self._places = [flat.index(x) if x in flat else None for x in self._values]
        for place, each in enumerate(stand_ins, 1):
            if not all(value in self._values for value in _flat([each])):
                raise ValueError(f"Argument {place} does not reach the query as it is.")
        columns = [x[0] for x in compiler.select[: compiler.col_count]]
        self._width, self._converters = len(columns), compiler.get_converters(columns)
        self._make = _maker(queryset, compiler)

    def rows(self, arguments: Sequence[int | str]) -> list[Any]:
        values = [
            value if place is None else arguments[place]
            for value, place in zip(self._values, self._places, strict=True)
        ]
        cursor = cursor_for(connections[DEFAULT_DB_ALIAS], self._sql)
        cursor.execute(self._sql, values)
        rows = [list(row[: self._width]) for row in cursor.fetchall()]
        for place, (converters, column) in self._converters.items():
            for convert in converters:
                for row in rows:
                    row[place] = convert(row[place], column, cursor.db)
        return [self._make(row) for row in rows]


def _maker(queryset: Any, compiler: Any) -> Callable[[list[Any]], Any]:
    """How a row of columns becomes what the queryset yields."""
    match queryset._iterable_class.__name__:
        case "FlatValuesListIterable":
            return lambda row: row[0]
        case "ValuesListIterable":
            return tuple
        case "ValuesIterable":
            return lambda row: dict(zip(queryset.query.selected, row, strict=True))
        case "ModelIterable":
            return _instance_maker(compiler)
    raise TypeError("A prepared query cannot give named tuples.")


def _instance_maker(compiler: Any) -> Callable[[list[Any]], Model]:
    model, places = compiler.klass_info["model"], compiler.klass_info["select_fields"]
    names = [compiler.select[place][0].target.attname for place in places]
    related = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]

    def make(row: list[Any]) -> Model:
        instance: Model = model.from_db(DEFAULT_DB_ALIAS, names, row[places[0] : places[-1] + 1])
        for each in related:
            each.populate(row, instance)
        for name, place in compiler.annotation_col_map.items():
            setattr(instance, name, row[place])
        return instance

    return make


def _flat(arguments: Sequence[_Argument]) -> list[int | str]:
    return [x for each in arguments for x in (each if isinstance(each, list) else [each])]
