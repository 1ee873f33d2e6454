"""Writing plain values to rows with SQL that is made once, and that PostgreSQL plans once.

The ORM takes several times as long to spell such a statement as the database takes to run it.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Model

_MOST_AT_ONCE = 20


class Change(NamedTuple):
    """New values for some fields of one row."""

    model: type[Model]
    pk: int
    values: Mapping[str, object]

    @classmethod
    def of(cls, row: Model, *fields: str) -> "Change":
        """These fields, as the instance now has them."""
        return cls(type(row), row.pk, {name: getattr(row, name) for name in fields})


def update_rows(changes: Sequence[Change]) -> None:
    """Make the changes, each to a different row. PostgreSQL takes a few in one round trip."""
    database = connections[DEFAULT_DB_ALIAS]
    statements = [_update(each, database) for each in changes]
    if database.vendor == "postgresql" and 1 < len(statements) <= _MOST_AT_ONCE:
        steps = ", ".join(f"step{n} AS ({sql})" for n, (sql, _) in enumerate(statements))
        statements = [(f"WITH {steps} SELECT", [x for _, its in statements for x in its])]
    for sql, values in statements:
        cursor_for(database, sql).execute(sql, values)


def insert_rows(rows: Sequence[Model]) -> None:
    """Store new instances of one model, as `bulk_create` does, but without learning their ids."""
    if not rows:
        return
    database = connections[DEFAULT_DB_ALIAS]
    sql, fields = _insert_sql(type(rows[0]))
    values = [
        [each.get_db_prep_save(each.pre_save(row, True), database) for each in fields]
        for row in rows
    ]
    cursor_for(database, sql).executemany(sql, values)


def cursor_for(database: Any, sql: str) -> Any:
    """The backend's cursor for a statement that recurs, if it keeps such. Do not close it."""
    return database.cursor_for(sql) if hasattr(database, "cursor_for") else database.cursor()


def _update(change: Change, database: Any) -> tuple[str, list[Any]]:
    sql, fields = _update_sql(change.model, tuple(change.values))
    values = zip(fields, change.values.values(), strict=True)
    return sql, [*(field.get_db_prep_save(value, database) for field, value in values), change.pk]


@cache
def _update_sql(model: type[Model], names: tuple[str, ...]) -> tuple[str, list[Any]]:
    quote = connection.ops.quote_name
    fields: list[Any] = [model._meta.get_field(name) for name in names]
    changes = ", ".join(f"{quote(each.column)} = %s" for each in fields)
    table, key = quote(model._meta.db_table), quote(str(model._meta.pk.column))
    return f"UPDATE {table} SET {changes} WHERE {key} = %s", fields


@cache
def _insert_sql(model: type[Model]) -> tuple[str, list[Any]]:
    quote = connection.ops.quote_name
    fields = [each for each in model._meta.concrete_fields if each is not model._meta.auto_field]
    columns = ", ".join(quote(str(each.column)) for each in fields)
    blanks = ", ".join(["%s"] * len(fields))
    return f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({blanks})", fields
