"""The worker for an installation with no Redis: the same tasks, on threads of the web process."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from queue import SimpleQueue

from celery import Task
from django.db import connections

from grading import doorbell
from mdexam.celery import app, queue_names

logger = logging.getLogger(__name__)

_Inbox = SimpleQueue[tuple[Task, tuple[int, ...]] | None]


@contextmanager
def embedded_worker() -> Iterator[None]:
    """Run Celery's queues and schedule, a thread for each, until the block ends.

    On leaving, running tasks finish. Waiting ones are left to the next start's sweeper.
    """
    app.loader.import_default_modules()
    inboxes = {name: _Inbox() for name in queue_names()}
    stopping = threading.Event()

    def deliver(task: Task, *args: int) -> None:
        route = app.conf.task_routes.get(task.name, {})
        inboxes[route.get("queue", app.conf.task_default_queue)].put((task, args))

    def drain(inbox: _Inbox) -> None:
        while (job := inbox.get()) and not stopping.is_set():
            _run(*job)

    def repeat(task: Task, seconds: float) -> None:
        deliver(task)
        while not stopping.wait(seconds):
            deliver(task)

    threads = [threading.Thread(target=drain, args=(box,), daemon=True) for box in inboxes.values()]
    threads += [
        threading.Thread(target=repeat, args=(app.tasks[job["task"]], job["schedule"]), daemon=True)
        for job in app.conf.beat_schedule.values()
    ]
    with doorbell.listening(deliver):
        for thread in threads:
            thread.start()
        try:
            yield
        finally:
            stopping.set()
            for inbox in inboxes.values():
                inbox.put(None)
            for thread in threads:
                thread.join()


def _run(task: Task, args: tuple[int, ...]) -> None:
    try:
        task(*args)
    except Exception:
        logger.exception("%s%s failed.", task.name, args)
    finally:
        connections.close_all()
