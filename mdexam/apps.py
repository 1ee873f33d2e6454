"""The site as a Django app, which holds the shared templates and static files."""

from importlib import import_module

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class SiteConfig(AppConfig):
    name = "mdexam"

    def ready(self) -> None:
        # Not in the package's __init__, as is usual: the file commands must start without Django.
        import_module("mdexam.celery")
        autodiscover_modules("origins")
