"""An installation of the benchmark's own, on loopback, and a view into its database."""

import json
import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psycopg

from benchmarks.exam_day.plan import Plan
from tests.processes import Installation, Process, free_port
from tests.servers import PostgresServer, RedisServer

_ROOT = Path(__file__).parents[2]


@dataclass(frozen=True)
class Site:
    installation: Installation
    port: int
    processes: list[Process]

    def set_exam(self, students: int, seconds: float) -> Plan:
        code = (
            f"import sys; sys.path.append({str(_ROOT)!r})\n"
            f"from benchmarks.exam_day.hall import set_up; set_up({students}, {seconds})"
        )
        plan = Plan.from_json(self.installation.python(code, timeout=180 + students))
        self._query("ANALYZE")  # as a database that has been in use would have been
        return plan

    def marked(self) -> int:
        return int(self._query("SELECT count(score) FROM exams_attempt")[0][0])

    def answers(self) -> dict[tuple[int, str], str]:
        rows = self._query(
            "SELECT part.id, CAST(answers AS text) FROM exams_attemptpart part"
            " JOIN grading_submission script ON script.id = part.submission_id"
        )
        return {(pk, step): text for pk, saved in rows for step, text in json.loads(saved).items()}

    def verdicts(self) -> dict[str, int]:
        return dict(self._query("SELECT verdict, count(*) FROM grading_mark GROUP BY 1 ORDER BY 1"))

    def logged_errors(self) -> list[str]:
        lines = (line for each in self.processes for line in each.output().splitlines())
        return [line for line in lines if "ERROR" in line]

    def _query(self, sql: str) -> list[Any]:
        url = self.installation.environment.get("DATABASE_URL")
        database: Any = (
            psycopg.connect(url, autocommit=True)
            if url
            else sqlite3.connect(self.installation.home / "db.sqlite3", timeout=20)
        )
        with closing(database):
            cursor = database.execute(sql)
            return list(cursor.fetchall()) if cursor.description else []


@contextmanager
def running_site(*, embedded: bool, web_processes: int) -> Iterator[Site]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="mdexam-exam-day-")))
        installation = Installation(folder)
        environment = installation.environment
        for name in os.environ:  # the shell may point to a real installation
            if name.startswith(("DATABASE_URL", "REDIS_URL", "MDEXAM_", "CELERY_")):
                del environment[name]
        environment["MDEXAM_HOME"] = str(installation.home)
        if not embedded:
            postgres, redis = PostgresServer(), RedisServer(folder)
            postgres.start(durable=True)
            stack.callback(postgres.remove)
            redis.start()
            stack.callback(redis.kill)
            environment |= {"DATABASE_URL": postgres.new_database(), "REDIS_URL": redis.url}
        stack.callback(installation.close)
        installation.python("from mdexam.cli import installation; installation.upgrade_database()")
        port = free_port()  # only now, or a connection made meanwhile might take it
        processes = [installation.start("serve", "--port", port, "--processes", web_processes)]
        heartbeat = folder / "heartbeat"
        if not embedded:
            processes.append(installation.start("worker", "--heartbeat", heartbeat))
            processes[1].wait_until(heartbeat.exists)
        processes[0].wait_to_print("Serving at")
        yield Site(installation, port, processes)
