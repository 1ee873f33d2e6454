"""Fixtures for the whole suite."""

import shutil

import pytest

from tests.processes import Installation, missing
from tests.servers import PostgresServer, RedisServer

_TIE_ROD = """\
id: tie-rod
title: Tie rod in tension
topic: static-stress
given:
  P: {label: Axial load, paper: 40 kN, from: 20 kN, to: 80 kN, by: 5 kN}
  S_y: {label: Yield strength, paper: 300 MPa, one_of: [250 MPa, 300 MPa, 380 MPa]}
  n: {label: Factor of safety, paper: 2.5}
text: |
  A round tie rod carries {{ P }}. Its steel yields at {{ S_y }}. Size it for $n = {{ n }}$.
steps:
  - {id: sigma, ask: Allowable stress, formula: S_y / n, unit: MPa, marks: 1}
  - {id: d_req, ask: Diameter needed, formula: sqrt(4*P / (pi*sigma)), unit: mm, marks: 2}
"""


@pytest.fixture
def tie_rod_source():
    """A question small enough to check by hand: the paper's data give 120 MPa and 20.6 mm."""
    return _TIE_ROD


@pytest.fixture
def installation(tmp_path):
    """A new installation on SQLite, driven through the `mdexam` command."""
    installation = Installation(tmp_path)
    yield installation
    installation.close()


@pytest.fixture(scope="session")
def postgres_server():
    server = PostgresServer()
    server.start()
    yield server
    server.remove()


@pytest.fixture
def redis_server(tmp_path):
    server = RedisServer(tmp_path)
    server.start()
    yield server
    server.kill()


@pytest.fixture
def full_installation(postgres_server, redis_server, installation):
    """A new installation on PostgreSQL and Redis."""
    installation.environment["DATABASE_URL"] = postgres_server.new_database()
    installation.environment["REDIS_URL"] = redis_server.url
    return installation


@pytest.fixture(scope="session")
def whole_chromium_path():
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None) or missing("Chromium")


@pytest.fixture(scope="session")
def chromium_path(request):
    """The headless shell is the same engine at a third of the cost, but has no cookie settings."""
    return shutil.which("chromium-headless-shell") or request.getfixturevalue("whole_chromium_path")


@pytest.fixture(autouse=True)
def _live_server_marks(request):
    """Give `live_server` the embedded worker, as `mdexam serve` has."""
    if "live_server" not in request.fixturenames:
        yield
        return
    from mdexam.embedded_worker import embedded_worker

    request.getfixturevalue("transactional_db")  # so that it outlives the worker
    with embedded_worker():
        yield
