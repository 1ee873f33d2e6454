"""`docker-compose.yml`, read as Compose reads it, and run as plain processes."""

import json
import os
import re
import secrets
import shlex
import shutil
import subprocess
import sys
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from pathlib import Path

import psycopg
import pytest
from ruamel.yaml import YAML

from mdexam.celery import queue_names
from tests.processes import Process, free_port

CHECKOUT = Path(__file__).parents[3]
SOURCE = (CHECKOUT / "docker-compose.yml").read_text(encoding="utf-8")
EXAMPLE = (CHECKOUT / ".env.example").read_text(encoding="utf-8")
VARIABLE = re.compile(r"\$\{(\w+):([-?])([^}]*)\}")
REQUIRED = {
    "MDEXAM_URL": "https://exams.example.edu",
    "MDEXAM_SECRET_KEY": secrets.token_hex(32),
    "POSTGRES_PASSWORD": secrets.token_hex(32),
}


def compose(**chosen):
    def value(match):
        name, kind, default = match.groups()
        return REQUIRED[name] if kind == "?" else chosen.get(name, default)

    return json.loads(VARIABLE.sub(value, json.dumps(YAML(typ="safe").load(SOURCE))))


def test_no_secret_has_a_default_and_every_variable_is_in_the_example():
    used = VARIABLE.findall(SOURCE)
    assert len(used) == SOURCE.count("$")
    assert {name for name, kind, _ in used if kind == "?"} == set(REQUIRED)
    assert not {name for name, kind, _ in used if kind == "-"} & set(REQUIRED)
    assert set(re.findall(r"^#?(\w+)=", EXAMPLE, re.M)) == {name for name, _, _ in used}
    assert dict(re.findall(r"^(\w+)=(.*)", EXAMPLE, re.M)) == dict.fromkeys(REQUIRED, "")


def test_every_service_is_watched_unprivileged_and_private():
    file = compose()
    assert re.findall(r"^USER (\w+)", (CHECKOUT / "Dockerfile").read_text(), re.M) == ["mdexam"]
    for service in file["services"].values():
        assert service["healthcheck"]["test"][0] in ("CMD", "CMD-SHELL")
        assert service["restart"] == "unless-stopped"
        assert "build" in service or service["user"] in ("postgres", "redis")
        assert set(service.get("depends_on", ())) <= set(file["services"])
        assert all(port.startswith("127.0.0.1:") for port in service.get("ports", ()))
        assert all(each.split(":")[0] in file["volumes"] for each in service.get("volumes", ()))


def test_each_queue_has_a_service_of_its_own_and_marking_scales_by_count():
    services = compose(MARKING_WORKERS="5")["services"]
    commands = " ".join(str(service.get("command")) for service in services.values())
    assert sorted(re.findall(r"--queues (\S+)", commands)) == queue_names()
    assert services["marking-worker"]["deploy"]["replicas"] == "5"


def test_compose_itself_accepts_the_file():
    version = ["docker", "compose", "version"]
    if not shutil.which("docker") or subprocess.run(version, capture_output=True).returncode:
        pytest.skip("Docker Compose is not installed")
    command = ["docker", "compose", "--env-file", os.devnull, "config", "--quiet"]
    result = subprocess.run(command, cwd=CHECKOUT, env=os.environ | REQUIRED, capture_output=True)
    assert result.returncode == 0, result.stderr


class Container:
    """A service as a process. Only its addresses differ from the file's."""

    def __init__(self, service, folder, port, addresses):
        folder.mkdir()
        self._service, self._port = service, port
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        self.environment = {"PATH": path, "HOME": str(folder), **service["environment"]} | addresses
        self._options = {"env": self.environment, "cwd": folder}
        self.process = Process(
            shlex.split(self._local(service["command"])), folder / "log", **self._options
        )

    def _local(self, text):
        return text.replace("0.0.0.0", "127.0.0.1").replace("8000", str(self._port))

    def is_healthy(self):
        kind, *words = map(self._local, self._service["healthcheck"]["test"])
        command = words if kind == "CMD" else ["sh", "-c", *words]
        return subprocess.run(command, capture_output=True, **self._options).returncode == 0


def get(port, path, **headers):
    with closing(HTTPConnection("127.0.0.1", port)) as site:
        site.request("GET", path, headers=headers)
        response = site.getresponse()
        return response.status, response.headers, response.read()


def test_the_services_mark_a_script(postgres_server, redis_server, installation, tie_rod_source):
    services = compose(WEB_PROCESSES="1")["services"]
    port, database = free_port(), postgres_server.new_database()
    addresses = {"DATABASE_URL": database, "REDIS_URL": redis_server.url}

    def marks():
        with psycopg.connect(database) as connection:
            return connection.execute("SELECT step_id, score FROM grading_mark").fetchall()

    with ExitStack() as running:

        def start(name):
            container = Container(services[name], installation.folder / name, port, addresses)
            running.callback(container.process.kill)
            return container

        web = start("web")
        web.process.wait_to_print("Serving at")
        assert web.is_healthy()
        workers = [start(name) for name in services if "build" in services[name] and name != "web"]

        # No worker is told of this script, so it takes the scheduler as well to get it marked.
        installation.environment |= web.environment
        checked = installation.python(f"""
            from datetime import timedelta
            from django.core.management import call_command
            from django.utils import timezone
            from grading.models import Submission
            from mdexam.accounts.models import User
            from question_bank.models import Bank, StoredVariant
            from question_bank.publishing import publish
            from question_bank.sheets import load_source, paper_variant

            sheet = load_source({tie_rod_source!r}, "tie-rod.yaml")
            version = publish(Bank.objects.create(slug="own"), sheet)
            given, then = paper_variant(sheet).given, timezone.now() - timedelta(minutes=1)
            Submission.objects.create(
                student=User.objects.create_user("student"),
                variant=StoredVariant.objects.create(version=version, given=given),
                answers={{"sigma": "120 MPa", "d_req": "20.6 mm"}},
                status="queued", submitted_at=then, enqueued_at=then,
            )
            call_command("check", "--deploy", "--fail-level", "DEBUG")
        """)
        assert "no issues (0 silenced)" in checked
        for worker in workers:
            worker.process.wait_to_print(r"\[queues\]")
            worker.process.wait_until(worker.is_healthy)
        assert sorted(web.process.wait_until(marks)) == [("d_req", 2), ("sigma", 1)]

        status, headers, _ = get(port, "/status/")
        assert (status, headers["Location"]) == (301, "https://exams.example.edu/status/")
        proxied = {"Host": "exams.example.edu", "X-Forwarded-Proto": "https"}
        _, headers, _ = get(port, get(port, "/status/", **proxied)[1]["Location"], **proxied)
        assert headers["Strict-Transport-Security"].startswith("max-age=31536000")
        assert "; Secure" in headers["Set-Cookie"]
        assert json.loads(get(port, "/readyz")[2])["queue"] == "up"
        assert not any("Traceback" in each.process.output() for each in (web, *workers))

        redis_server.kill()
        assert web.is_healthy()
        assert json.loads(get(port, "/readyz")[2])["queue"] == "down"
        logged = workers[0].process.wait_to_print(r'(?m)^\{.*"celery\..*\}$')[0]
        assert json.loads(logged)["level"] in ("WARNING", "ERROR")
