"""Django's backend, with a cheaper test of a pooled connection.

Django's health check is a round trip for each request. But a server that stops or crashes hangs up,
and that can be seen without asking it anything.
"""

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


def _has_hung_up(connection: psycopg.Connection) -> bool:
    try:
        connection.pgconn.consume_input()  # its last words, if it had time for any
        connection.pgconn.consume_input()
    except psycopg.OperationalError:
        return True
    return False
