"""The archive: a zip of `manifest.json`, `secret_key`, and a file of JSON Lines for each table.

Tables are described by the migrations that made them and not by today's models, so a database or
an archive from an older release can still be read.
"""

from collections.abc import Iterable
from datetime import datetime

from django.db.migrations.loader import MigrationLoader
from django.db.models import Model
from pydantic import BaseModel

FORMAT = 1
MANIFEST = "manifest.json"
SECRET_KEY = "secret_key"


class BackupError(ValueError):
    """A backup or a restore was refused or failed, and nothing was changed."""


class Table(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: int
    release: str
    taken_at: datetime
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]

    @property
    def summary(self) -> str:
        rows = sum(table.rows for table in self.tables.values())
        moment = f"{self.taken_at:%Y-%m-%d %H:%M:%S %Z}"
        return f"{rows:,} rows in {len(self.tables)} tables, as of {moment}"


def member_name(table: str) -> str:
    return f"tables/{table}.jsonl"


def models_after(migrations: Iterable[tuple[str, str]], subject: str) -> dict[str, type[Model]]:
    """Return each table's model as these migrations leave it. `subject` is whose they are."""
    loader, applied = MigrationLoader(None), sorted(migrations)
    if unknown := [key for key in applied if key not in loader.graph.nodes]:
        raise BackupError(
            f"{subject} is from a newer release: it has the migration {'.'.join(unknown[0])}. "
            "Upgrade mdexam first."
        )
    apps = loader.graph.make_state(applied).apps
    return {model._meta.db_table: model for model in apps.get_models(include_auto_created=True)}
