"""Real processes for tests."""

import os

import pytest


def missing(program):
    """Skip for want of a program, except in CI, where nothing may be skipped."""
    if os.environ.get("CI"):
        pytest.fail(f"{program} is not installed, and CI skips nothing", pytrace=False)
    pytest.skip(f"{program} is not installed")
