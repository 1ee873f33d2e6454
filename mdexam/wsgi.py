"""The WSGI application. With no Redis, each web process also runs the embedded worker."""

import atexit
import os
from contextlib import ExitStack

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from mdexam.embedded_worker import embedded_worker
from mdexam.operations.warming import warm_up

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mdexam.settings")

application = get_wsgi_application()
warm_up()

if not settings.CELERY_BROKER_URL:
    _for_life = ExitStack()
    _for_life.enter_context(embedded_worker())
    atexit.register(_for_life.close)  # any later, its threads are frozen and cannot be joined
