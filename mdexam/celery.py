"""The Celery application. Its settings are the `CELERY_` ones among Django's."""

import os

from celery import Celery, Task, signals
from django.db import connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mdexam.settings")

app = Celery("mdexam")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()  # otherwise only the thread that imported this module would find it


@signals.task_postrun.connect
def _return_connections(sender: Task, **_: object) -> None:
    """The pool tests a connection before it lends it again, so a database restart does no harm."""
    if not sender.request.is_eager:
        connections.close_all()


def queue_names() -> list[str]:
    """Return every queue that a task is routed to."""
    routed = {route["queue"] for route in app.conf.task_routes.values()}
    return sorted({app.conf.task_default_queue, *routed})
