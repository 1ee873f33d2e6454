"""A limit on how long one script may be marked for."""

import ctypes
import signal
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import NoReturn


class OutOfTime(BaseException):
    """Not an Exception, as Celery's is, because the marker forgives those and carries on."""


def time_limit(seconds: int) -> AbstractContextManager[None]:
    """Raise OutOfTime in a block that overruns."""
    if threading.current_thread() is threading.main_thread() and hasattr(signal, "alarm"):
        return _by_signal(seconds)
    return _by_timer(seconds)


@contextmanager
def _by_signal(seconds: int) -> Iterator[None]:
    previous = signal.signal(signal.SIGALRM, _interrupt)
    signal.alarm(seconds)
    try:
        yield
    finally:
        signal.alarm(0)
        signal.signal(signal.SIGALRM, previous)


def _interrupt(*_: object) -> NoReturn:
    raise OutOfTime


@contextmanager
def _by_timer(seconds: int) -> Iterator[None]:
    """For the embedded worker, whose threads no signal reaches. It cannot end a wait in C."""
    thread, raise_in = (
        ctypes.c_ulong(threading.get_ident()),
        ctypes.pythonapi.PyThreadState_SetAsyncExc,
    )
    timer = threading.Timer(seconds, raise_in, (thread, ctypes.py_object(OutOfTime)))
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()  # so that if it has just fired, that is felt here and not in later code
