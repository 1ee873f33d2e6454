"""Telling a worker that a row needs it.

The row is the truth and the queue only a doorbell. A ring may be lost or heard twice: tasks are
idempotent, and a sweeper rings again for any row that is left waiting.
"""

import logging
import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from celery import Task
from django.conf import settings

logger = logging.getLogger(__name__)

Listener = Callable[[Task, int], None]

_PATIENCE = 0.5  # seconds that a request may wait on each exchange with the broker
_REST = 5.0  # seconds for which a broker that failed is left alone


class _Broker(threading.local):
    """One thread's connection to Redis, which gives up at once where a worker's would retry."""

    def __init__(self) -> None:
        self._connection = None
        self._failed_at = -math.inf

    def send(self, task: Task, row_id: int) -> None:
        if time.monotonic() - self._failed_at < _REST:
            return
        try:
            task.apply_async((row_id,), connection=self._connect(task), retry=False)
        except Exception as error:  # whatever it was, the row is stored and the request succeeded
            logger.warning("The broker did not take %s(%s): %s", task.name, row_id, error)
            self._connection, self._failed_at = None, time.monotonic()

    def waiting(self, task: Task) -> int:
        queue = task.app.amqp.router.route({}, task.name)["queue"]
        try:
            return int(self._connect(task).default_channel.client.llen(queue.name))
        except Exception:
            self._connection = None
            return 0

    def _connect(self, task: Task) -> Any:
        self._connection = self._connection or task.app.connection_for_write(
            settings.CELERY_BROKER_URL,
            transport_options={
                "max_retries": 0,
                "socket_connect_timeout": _PATIENCE,
                "socket_timeout": _PATIENCE,
            },
        )
        return self._connection


_broker = _Broker()
_listeners: list[Listener] = []


def ring(task: Task, row_id: int) -> None:
    """Ask for `task(row_id)` to be run. This neither raises nor waits long."""
    if settings.CELERY_BROKER_URL:
        _broker.send(task, row_id)
    for listener in tuple(_listeners):
        listener(task, row_id)


def waiting(task: Task) -> int:
    """How many rings wait on this task's queue in Redis. With no Redis to ask, none."""
    return _broker.waiting(task) if settings.CELERY_BROKER_URL else 0


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Hear the rings made in this process, as the embedded worker does."""
    _listeners.append(listener)
    try:
        yield
    finally:
        _listeners.remove(listener)
