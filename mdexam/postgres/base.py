"""Django's backend, with cursors for statements that recur, and a cheaper test of a connection."""

from typing import Any

import psycopg
from django.db.backends.postgresql import base


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        connection = super().get_new_connection(conn_params)
        while self.pool and _has_hung_up(connection):
            connection.close()
            self.pool.putconn(connection)  # which replaces it
            connection = super().get_new_connection(conn_params)
        return connection

    def cursor_for(self, sql: str) -> Any:
        """A cursor on which this statement is planned once. It stays open with its connection.

        Django's own cursors write values into the SQL, so each of their queries is planned anew.
        """
        self.ensure_connection()
        kept = vars(self.connection).setdefault("kept_cursors", {})
        if sql not in kept:
            with self.wrap_database_errors:
                kept[sql] = psycopg.Cursor(self.connection)
        wrap = self.make_debug_cursor if self.queries_logged else self.make_cursor
        return wrap(kept[sql])


def _has_hung_up(connection: psycopg.Connection) -> bool:
    """A server that stops or crashes hangs up, and that can be seen without a round trip."""
    try:
        connection.pgconn.consume_input()  # its last words, if it had time for any
        connection.pgconn.consume_input()
    except psycopg.OperationalError:
        return True
    return False
