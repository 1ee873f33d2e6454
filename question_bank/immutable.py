"""Rows that are written once, so that a script is always marked on what its student saw."""

from typing import Any, NoReturn, TypeVar

from django.db import models

_Row = TypeVar("_Row", bound=models.Model)


class ImmutableError(TypeError):
    """Something tried to change a row that is written once."""

    def __init__(self, model: type[models.Model]) -> None:
        super().__init__(f"A {model._meta.verbose_name} never changes: store a new one.")


class ImmutableQuerySet(models.QuerySet[_Row]):
    def update(self, **fields: Any) -> NoReturn:
        raise ImmutableError(self.model)

    def bulk_create(self, *args: Any, **options: Any) -> list[_Row]:
        if options.get("update_conflicts"):
            raise ImmutableError(self.model)
        return super().bulk_create(*args, **options)


class ImmutableModel(models.Model):
    """A model that can only be inserted. Give it a manager made from `ImmutableQuerySet`."""

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        if not self._state.adding:
            raise ImmutableError(type(self))
        # Without force_insert, a new object given an old key would overwrite that row.
        super().save(**{**options, "force_insert": True})
