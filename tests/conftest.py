"""Fixtures for the whole suite."""

import shutil

import pytest

from tests.processes import missing


@pytest.fixture(scope="session")
def chromium_path():
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None) or missing("Chromium")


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
