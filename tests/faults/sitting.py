"""An exam on real servers, and students who sit it over HTTP as the exam page does."""

import json
import os
import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from decimal import Decimal
from itertools import count
from pathlib import Path
from threading import Event

import psycopg
import requests

from tests.processes import free_port, wait_for

FATAL, ENDLESS = "613 MPa", "617 MPa"

_TRAP = """
import os, signal, time

from question_bank.solvers.core import solver
from question_bank.solvers.measures import Stress


@solver
def through(sigma: Stress) -> Stress:
    "The same stress, unless it is one of two that no sound answer comes near."
    if isinstance(sigma, float) and round(sigma / 1e6) in (613, 617):
        with open("sprung", "a") as record:
            print(round(sigma / 1e6), "MPa", file=record)
        if round(sigma / 1e6) == 613:
            os.kill(os.getpid(), signal.SIGKILL)
        time.sleep(600)
    return sigma
"""

_SET_UP = """
import json, pathlib
from tests.classroom import Classroom, signed_in
from tests.exam_hall import set_exam

room = Classroom("design", pathlib.Path("rod.yaml").read_text())
exam = set_exam(room, sections=((None, 2),))
visitors = [signed_in(room.enrol()) for _ in range(20)]
cookies = [{name: x.value for name, x in visitor.cookies.items()} for visitor in visitors]
print(json.dumps([room.url("exams:start", exam.pk), cookies]))
"""

_SCRIPTS = """
SELECT part.id, script.id, script.answers, variant.given
FROM exams_attemptpart part
JOIN grading_submission script ON script.id = part.submission_id
JOIN question_bank_storedvariant variant ON variant.id = script.variant_id
WHERE part.attempt_id = %s ORDER BY part.part_id
"""
_MARKS = """
SELECT step_id, verdict, score, id FROM grading_mark WHERE submission_id = %s ORDER BY position
"""


class Hall:
    """An installation with an exam of two tie rods, whose diameter passes through a trap."""

    def __init__(self, installation, postgres, redis, tie_rod_source):
        self.installation, self.postgres, self.redis = installation, postgres, redis
        self._database_url, self._port = postgres.new_database(), free_port()
        self.address = f"http://127.0.0.1:{self._port}"
        folder = installation.folder
        installation.environment |= {
            "DATABASE_URL": self._database_url,
            "REDIS_URL": redis.url,
            "PYTHONPATH": f"{_plug_in(folder)}{os.pathsep}{Path(__file__).parents[2]}",
        }
        (folder / "rod.yaml").write_text(tie_rod_source.replace("*sigma", "*trap.through(sigma)"))
        (folder / "sprung").touch()
        self._audited = []

        self.start_web()
        self.start_worker()
        self._start_path, self._cookies = json.loads(installation.python(_SET_UP))

    def start_web(self):
        self.web = self.installation.start("serve", "--port", self._port)
        self.web.wait_to_print("Serving at")

    def start_worker(self):
        self.worker = self.installation.start("worker", "--processes", "2")

    def admit(self):
        """A student who has started, and has answered every step."""
        student = Student(self, self._cookies.pop(), self._start_path)
        for _ in range(4):
            student.type_on()
        return student

    def query(self, sql, *values):
        """The rows of a statement, for which it outwaits a restart of the database."""

        def tried():
            try:
                with psycopg.connect(self._database_url, autocommit=True) as connection:
                    return [connection.execute(sql, values).fetchall()]
            except psycopg.OperationalError:
                return None

        return wait_for(tried)[0]

    @contextmanager
    def holding(self, lock):
        """Take a lock, and give a function which waits until somebody is stuck behind it."""
        connection = psycopg.connect(self._database_url)
        connection.execute(lock)
        stuck = "SELECT 1 FROM pg_stat_activity WHERE %s = ANY(pg_blocking_pids(pid))"
        try:
            yield lambda: self.wait_until(lambda: self.query(stuck, connection.info.backend_pid))
        finally:
            connection.close()

    def wait_until(self, condition):
        return self.worker.wait_until(lambda: condition() or time.sleep(0.25))

    def times_sprung(self, poison):
        return (self.installation.folder / "sprung").read_text().count(poison)

    def audit(self, *students):
        """Wait for their totals, check what is stored, and note the marks for `final_audit`."""
        for student in students:
            self.wait_until(lambda student=student: student.column("score") is not None)
            total = student.column("score")
            student.assert_nothing_is_lost()
            assert student.column("closed_by_server") == student.ran_out_of_time
            marks = student.marks()
            assert [[mark[0] for mark in each] for each in marks] == [["sigma", "d_req"]] * 2
            assert total == 2 * sum(mark[2] for each in marks for mark in each)
            self._audited.append((student, marks))

    def final_audit(self):
        """No mark was written again, and each is the one that `mdexam mark` gives."""
        lines, stored = [], []
        for student, marks in self._audited:
            student.assert_nothing_is_lost()
            assert student.marks() == marks
            for (*_, answers, given), its_marks in zip(student.scripts(), marks, strict=True):
                if answers["sigma"] not in (FATAL, ENDLESS):
                    lines.append({"question": "rod.yaml", "given": given, "answers": answers})
                    stored.append({step: (verdict, score) for step, verdict, score, _ in its_marks})
        result = self.installation.run(
            "mark", "-", stdin="\n".join(map(json.dumps, lines)).encode()
        )
        assert result.returncode == 0, result.stderr
        replies = [json.loads(line, parse_float=Decimal) for line in result.stdout.splitlines()]
        assert stored == [
            {step: (mark["verdict"], mark["score"]) for step, mark in reply["steps"].items()}
            for reply in replies
        ]
        verdicts = {verdict for marks in stored for verdict, _ in marks.values()}
        assert verdicts == {"correct", "wrong", "follow_through"}


class Student:
    def __init__(self, hall, cookies, start_path):
        self._hall, self._cookies = hall, cookies | {"csrftoken": "t" * 32}
        self.saves = self.retries = 0
        self._path = self._post(start_path).headers["Location"]
        self.attempt = int(self._path.split("/")[-2])
        self._parts = [(part, given) for part, *_, given in self.scripts()]
        self._acknowledged = [{}, {}]
        self._numbers, self._draw = count(1), random.Random(self.attempt)
        self.ran_out_of_time = False

    def save(self, part, entry, text):
        edit = {"script": self._parts[part][0], "entry": entry, "text": text}
        edit |= {"writer": "a", "number": next(self._numbers)}
        (outcome,) = self._post(f"{self._path}save/", json={"edits": [edit]}).json()["outcomes"]
        assert outcome["state"] == "saved"
        self._acknowledged[part][entry] = text
        self.saves += 1

    def type_on(self):
        """Change the next of the four entries, to a text that it has never had."""
        part, is_diameter = divmod(self.saves % 4, 2)
        given = {name: float(text.split()[0]) for name, text in self._parts[part][1].items()}
        if is_diameter:
            sigma = float(self._acknowledged[part]["sigma"].split()[0])
            entry, value, unit = "d_req", (4000 * given["P"] / (3.1416 * sigma)) ** 0.5, "mm"
        else:
            entry, value, unit = "sigma", given["S_y"] / self._draw.choice((2.5, 2)), "MPa"
        self.save(part, entry, f"{value:.3f}{self.saves:04} {unit}")

    @contextmanager
    def typing(self):
        """Type throughout a block. Three entries rest at each save, so a loss is not typed over."""
        enough = Event()

        def keep_typing():
            while not enough.wait(0.3):
                self.type_on()
                self.assert_nothing_is_lost()

        with ThreadPoolExecutor(1) as pool:
            typist = pool.submit(keep_typing)
            try:
                yield
            finally:
                enough.set()
            typist.result()

    def hand_in(self):
        assert not self._post(f"{self._path}hand-in/").json()["clock"]["open"]

    def hand_in_poison(self, stress):
        """Only a wrong diameter makes the marker follow the stress through."""
        self.save(0, "sigma", stress)
        self.save(0, "d_req", "3.21 mm")
        self.hand_in()

    def run_out_of_time(self):
        self.ran_out_of_time = True
        self._hall.query(
            """UPDATE exams_attempt SET started_at = started_at - interval '2 h',
            deadline = deadline - interval '2 h', last_saved_at = last_saved_at - interval '2 h'
            WHERE id = %s RETURNING id""",
            self.attempt,
        )

    def wait_a_minute(self):
        """Spare the test the wait for a claim to lapse."""
        self._hall.query(
            """UPDATE grading_submission SET enqueued_at = enqueued_at - interval '1 min',
            claimed_at = claimed_at - interval '1 min' WHERE id = ANY(%s) RETURNING id""",
            [script for _, script, *_ in self.scripts()],
        )

    def assert_nothing_is_lost(self):
        assert [answers for _, _, answers, _ in self.scripts()] == self._acknowledged

    def column(self, name):
        sql = f"SELECT {name} FROM exams_attempt WHERE id = %s"
        return self._hall.query(sql, self.attempt)[0][0]

    def script_column(self, name):
        sql = f"SELECT {name} FROM grading_submission WHERE id = %s"
        return [self._hall.query(sql, script)[0][0] for _, script, *_ in self.scripts()]

    def scripts(self):
        return self._hall.query(_SCRIPTS, self.attempt)

    def marks(self):
        return [self._hall.query(_MARKS, script) for _, script, *_ in self.scripts()]

    def _post(self, path, **body):
        """Send the same request until the server answers it."""

        def answered():
            with requests.Session() as session:
                session.trust_env = False  # no proxy
                try:
                    reply = session.post(
                        self._hall.address + path,
                        cookies=self._cookies,
                        headers={"X-CSRFToken": self._cookies["csrftoken"]},
                        allow_redirects=False,
                        timeout=20,
                        **body,
                    )
                    if reply.status_code < 500:
                        reply.raise_for_status()
                        return reply
                except (requests.ConnectionError, requests.Timeout):
                    pass
            self.retries += 1
            return time.sleep(0.3)

        return wait_for(answered, self._hall.web.output)


def _plug_in(folder):
    """Install the trap as a package of solvers, and return the folder to import it from."""
    metadata = folder / "plug-in" / "trap-1.dist-info"
    metadata.mkdir(parents=True)
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: trap\nVersion: 1\n")
    (metadata / "entry_points.txt").write_text("[mdexam.solvers]\ntrap = trap\n")
    (metadata.parent / "trap.py").write_text(_TRAP)
    return metadata.parent
