"""The subcommands that run an installation, as real processes."""

import csv
import io
import re
import socket
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from mdexam.cli.errors import CommandError
from mdexam.cli.server import free_address
from question_bank.sheets import find_sheet
from tests.processes import free_port

CHECKOUT = Path(__file__).parents[3]


def browser():
    return build_opener(ProxyHandler({}), HTTPCookieProcessor())


def install_wheel(folder):
    """Build the wheel and install it in a new environment, offline. Return its `mdexam`."""
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    offline = ["--no-deps", "--no-index"]
    subprocess.run(
        [*pip, "wheel", *offline, "--no-build-isolation", "-w", folder, CHECKOUT], check=True
    )
    [wheel] = folder.glob("*.whl")
    venv.create(folder / "venv", symlinks=True)
    python = folder / "venv/bin/python"
    subprocess.run([*pip, "--python", python, "install", *offline, wheel], check=True)
    # The libraries are borrowed. Their folder's own .pth files, one of which leads to the
    # checkout, are not followed.
    [packages] = folder.glob("venv/lib/*/site-packages")
    (packages / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    return python.with_name("mdexam")


def test_the_demo_runs_from_a_wheel_outside_the_checkout(installation, tmp_path):
    installation.command = [install_wheel(tmp_path)]
    demo = installation.start("demo", "--port", "0")
    url = demo.wait_to_print(r"http://\S+")[0]
    username, password = re.search(r"student +(\S+) +(\S+)", demo.output()).groups()

    student = browser()
    with student.open(url) as response:
        sign_in_url, page = response.url, response.read().decode()
        assert "default-src 'self'" in response.headers["Content-Security-Policy"]
    assets = re.findall(r'(?:href|src)="(/static/[^"]+)"', page)
    assert any(asset.endswith(".css") for asset in assets)
    for asset in assets:
        assert student.open(urljoin(url, asset)).read()

    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', page)[1]
    form = {"username": username, "password": password, "csrfmiddlewaretoken": token}
    student.open(sign_in_url, urlencode(form).encode())
    problems = student.open(urljoin(url, "/courses/demo/problems/")).read().decode()
    assert find_sheet("impact-beam").title in problems

    assert demo.interrupt() == 0
    assert "Traceback" not in demo.output()


def test_serve_creates_its_database_holds_its_port_and_stops_on_sigterm(installation):
    port = free_port()
    server = installation.start("serve", "--port", port)
    assert b"password" in browser().open(server.wait_to_print(r"http://\S+")[0]).read()

    for command in ("serve", "demo"):
        second = installation.run(command, "--port", port)
        assert second.returncode == 1
        assert f"Port {port} is already in use" in second.stderr

    assert server.stop() == 0
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", port))


def test_the_demos_grades_are_exported(installation, tmp_path):
    too_soon = installation.run("grades", "export", "demo")
    assert "Run `mdexam serve` or `mdexam demo` first" in too_soon.stderr
    assert installation.run("demo", "--no-serve").returncode == 0

    printed = installation.run("grades", "export", "demo", "--format", "csv").stdout
    assert any("Demo Student" in row for row in csv.reader(io.StringIO(printed.lstrip("\ufeff"))))
    installation.run("grades", "export", "demo", "--to", "grades.csv")
    assert (tmp_path / "grades.csv").read_bytes() == printed.encode()
    assert "The courses are: demo." in installation.run("grades", "export", "dem").stderr


@pytest.mark.parametrize(
    ("command", "environment", "message"),
    [
        ("worker", {}, "REDIS_URL is not set"),
        ("worker", {"REDIS_URL": "localhost:6379"}, "REDIS_URL should look like"),
        ("serve --port 0", {"MDEXAM_URL": "exams.example.edu"}, "MDEXAM_URL should look like"),
        ("demo --no-serve", {"DATABASE_URL": "mysql://u:secret@h/d"}, "DATABASE_URL should look"),
        (
            "demo --no-serve",
            {"DATABASE_URL": "postgresql://u:secret@127.0.0.1:{port}/exams"},
            "Cannot open the database exams",
        ),
    ],
)
def test_a_wrong_environment_is_explained_in_a_line(installation, command, environment, message):
    with socket.socket() as closed:  # ours, and not listening
        closed.bind(("127.0.0.1", 0))
        for name, value in environment.items():
            installation.environment[name] = value.format(port=closed.getsockname()[1])
        result = installation.run(*command.split())
    [line] = result.stderr.splitlines()
    assert (result.returncode, result.stdout) == (1, "")
    assert message in line
    assert "secret" not in line


def test_manage_py_offers_both_sets_of_commands(installation):
    installation.command = (sys.executable, CHECKOUT / "manage.py")
    assert "impact-beam" in installation.run("bank", "list").stdout
    assert {"makemigrations", "solve", "demo"} <= set(installation.run("help").stdout.split())


def test_a_web_process_ends_its_embedded_worker_on_exit(installation):
    printed = installation.python("""
        import atexit, threading
        atexit.register(lambda: print(threading.active_count()))  # runs last
        import mdexam.wsgi
        print(threading.active_count())
    """)
    running, at_exit = map(int, printed.split())
    assert running > at_exit == 1


@pytest.mark.skipif(sys.platform != "linux", reason="only there do two servers share a port")
def test_a_port_is_held_while_its_server_is_still_starting():
    address = free_address("127.0.0.1", 0)
    with pytest.raises(CommandError, match="already in use"):
        free_address("127.0.0.1", address.port)
