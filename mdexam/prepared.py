"""Queries that are built and compiled once, for the requests that a whole room makes at once.

Writing a query's SQL, and PostgreSQL's planning of its joins, take longer than answering it.
"""

from collections.abc import Callable
from copy import copy
from typing import Any, Generic, TypeVar

import psycopg
from django.db import connections
from django.db.models import QuerySet

_Row = TypeVar("_Row")
_Argument = int | str


class Prepared(Generic[_Row]):
    """Wraps a function that returns a queryset. Calling it gives that queryset's rows.

    The function is called once, with stand-ins. So it may use its arguments, which are ids and
    slugs, only in exact lookups, and may depend on nothing else that changes.
    """

    def __init__(self, build: Callable[..., QuerySet[Any, _Row]]) -> None:
        self._build = build
        self._statement: _Statement | None = None

    def __call__(self, *arguments: _Argument) -> list[_Row]:
        if any(isinstance(each, int) and abs(each) >= 2**63 for each in arguments):
            return []  # no id is so large, and SQLite would raise
        self._statement = self._statement or _Statement(self._build, arguments)
        return self._statement.rows(arguments)

    def first(self, *arguments: _Argument) -> _Row | None:
        return next(iter(self(*arguments)), None)


class _Statement:
    def __init__(
        self, build: Callable[..., QuerySet[Any, Any]], like: tuple[_Argument, ...]
    ) -> None:
        stand_ins = [type(each)(-(2**30) - place) for place, each in enumerate(like)]
        self._queryset = build(*stand_ins)
        compiler: Any = self._queryset.all().query.get_compiler(self._queryset.db)
        self._compiler = compiler
        self._sql, self._values = compiler.as_sql()
        self._converters = compiler.get_converters(
            [x[0] for x in compiler.select[: compiler.col_count]]
        )
        self._places = [stand_ins.index(x) if x in stand_ins else None for x in self._values]
        if unused := set(range(len(like))).difference(self._places):
            raise ValueError(f"Argument {min(unused) + 1} does not reach the query as it is.")

    def rows(self, arguments: tuple[_Argument, ...]) -> list[Any]:
        values = [
            value if place is None else arguments[place]
            for value, place in zip(self._values, self._places, strict=True)
        ]
        # The ORM still makes the rows, on copies, since threads share this statement.
        compiler: Any = copy(self._compiler)
        queryset: Any = self._queryset.all()
        compiler.connection = connections[queryset.db]
        found = [
            row[: compiler.col_count] for row in _fetch(compiler.connection, self._sql, values)
        ]
        compiler.execute_sql = lambda *_, **__: [found]
        compiler.get_converters = lambda _: self._converters
        queryset.query.get_compiler = lambda using: compiler
        return list(queryset)


def _fetch(connection: Any, sql: str, values: list[Any]) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # Django's own cursors write values into the SQL, so every such query is planned anew.
            cursor.cursor = psycopg.Cursor(connection.connection)
        cursor.execute(sql, values)
        return list(cursor.fetchall())
