def test_a_pooled_connection_whose_server_has_gone_is_never_lent(installation, postgres_server):
    installation.environment["DATABASE_URL"] = postgres_server.new_database()
    printed = installation.python("""
        import os, psycopg
        from django.db import connection

        def process():
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_backend_pid()")
                (pid,) = cursor.fetchone()
            connection.close()  # back to the pool
            return pid

        before = {process() for _ in range(10)}
        with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as other:
            other.execute(
                "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity"
                " WHERE datname = current_database() AND pid <> pg_backend_pid()"
            )
        print(len(before) <= 2, before.isdisjoint(process() for _ in range(10)))
        connection.close_pool()
    """)
    assert printed.split() == ["True", "True"]
