import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from grading.time_limit import OutOfTime, time_limit


def overrun():
    """A block that ends in time, and then one that would go on for half a minute."""
    threads = threading.active_count()
    with time_limit(1):
        pass
    assert threading.active_count() <= threads  # nothing is left to go off later
    give_up = time.monotonic() + 30
    with pytest.raises(OutOfTime), time_limit(1):  # noqa: PT012
        while time.monotonic() < give_up:
            pass


def test_an_endless_block_is_stopped_on_this_thread_and_on_another():
    with ThreadPoolExecutor(1) as other:
        other.submit(overrun).result()
    overrun()
