"""Grade delivery as a Django app."""

from importlib import import_module

from django.apps import AppConfig


class DeliveryConfig(AppConfig):
    name = "mdexam.lms_delivery"

    def ready(self) -> None:
        import_module("mdexam.lms_delivery.outbox")  # it listens for grades
