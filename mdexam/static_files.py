"""The static files, whose addresses are worked out once: a page names dozens."""

from functools import cache

from django.contrib.staticfiles.storage import StaticFilesStorage


class Storage(StaticFilesStorage):
    @cache  # noqa: B019 - there is one storage, and it lives as long as the process
    def url(self, name: str | None) -> str:
        return super().url(name)
