"""A limit on the work that a request does for a draft, which no bank check has passed."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from question_bank.sheets import SheetError

SECONDS = 5.0
_CALLS_BETWEEN_LOOKS = 500


class _Spent(BaseException):
    """No Exception, since the code that it stops catches those from faulty solvers."""


@contextmanager
def within_budget() -> Iterator[None]:
    """Stop the block with a SheetError once it has had `SECONDS` of processor time.

    Signals reach only the main thread, and a new process is too slow to follow typing, so the
    clock is read as functions are called.
    """
    deadline, calls, previous = time.thread_time() + SECONDS, count(), sys.gettrace()

    def look(*_: object) -> None:
        if next(calls) % _CALLS_BETWEEN_LOOKS == 0 and time.thread_time() >= deadline:
            raise _Spent

    try:
        sys.settrace(look)
        yield
    except _Spent:
        cause = f"working it out takes over {SECONDS:g} seconds; simplify it, or split it in two"
        raise SheetError(cause, "question") from None
    finally:
        sys.settrace(previous)
