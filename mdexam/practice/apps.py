"""Practice as a Django app."""

from importlib import import_module

from django.apps import AppConfig


class PracticeConfig(AppConfig):
    name = "mdexam.practice"

    def ready(self) -> None:
        import_module("mdexam.practice.credit")  # it listens for marks
