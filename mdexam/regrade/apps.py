from django.apps import AppConfig

from grading.signals import marks_changed


class RegradeConfig(AppConfig):
    name = "mdexam.regrade"

    def ready(self) -> None:
        from mdexam.regrade import following

        marks_changed.connect(following.follow_marks)
