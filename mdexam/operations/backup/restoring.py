"""Reading an archive into the database, in one transaction that includes the schema."""

import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Field, JSONField, Model

from mdexam.operations.backup.archive import (
    FORMAT,
    MANIFEST,
    SECRET_KEY,
    BackupError,
    Manifest,
    Table,
    member_name,
    models_after,
)

_BATCH_BYTES = 1_000_000
# What `zipfile` and the readers of its members raise, according to which byte is wrong.
_DAMAGE = (BadZipFile, EOFError, KeyError, OSError, RuntimeError, TypeError, ValueError, zlib.error)


def restore_backup(path: Path, *, replace: bool = False) -> tuple[Manifest, str]:
    """Make the installation the archive's, migrated to this release. Return its secret key too."""
    with path.open("rb") as file:
        try:
            archive = ZipFile(file)
            manifest, key = _verified(archive), archive.read(SECRET_KEY).decode()
        except BackupError:
            raise
        except _DAMAGE as error:
            raise BackupError(f"{path} is damaged, or is not a backup of mdexam.") from error
        models = models_after(manifest.migrations, "The backup")
        if _columns(models) != {name: set(each.columns) for name, each in manifest.tables.items()}:
            raise BackupError(f"{path} is damaged: its tables are not those of its migrations.")
        with _key_on_success(key), _all_or_nothing():
            _drop_tables(replace)
            _create_tables(manifest)
            for name, table in manifest.tables.items():
                _load(archive, models[name], table)
            connection.check_constraints()
            _execute(*connection.ops.sequence_reset_sql(no_style(), list(models.values())))
            call_command("migrate", interactive=False, verbosity=0)
    return manifest, key


def _verified(archive: ZipFile) -> Manifest:
    described = json.loads(archive.read(MANIFEST))
    if described["format"] > FORMAT:
        raise BackupError("The backup is from a newer release. Upgrade mdexam first.")
    if spoilt := archive.testzip():
        raise BackupError(f"The backup is damaged: {spoilt} fails its checksum.")
    return Manifest.model_validate(described)


def _columns(models: dict[str, type[Model]]) -> dict[str, set[str]]:
    return {
        name: {str(field.column) for field in model._meta.concrete_fields}
        for name, model in models.items()
    }


@contextmanager
def _key_on_success(key: str) -> Iterator[None]:
    """Write the key first, so that a full disk stops the restore, but put it in place last."""
    descriptor, name = tempfile.mkstemp(dir=settings.HOME)
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w", encoding="utf-8") as file:
            file.write(key + "\n")
            file.flush()
            os.fsync(descriptor)
        yield
        draft.replace(settings.HOME / "secret_key")
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    # SQLite alters tables only with its foreign keys off, and ignores the switch in a transaction.
    try:
        with connection.constraint_checks_disabled(), transaction.atomic():
            yield
    except DatabaseError as error:
        cause = str(error).partition("\n")[0]
        raise BackupError(f"Nothing was restored, because the database said: {cause}") from error


def _drop_tables(replace: bool) -> None:
    tables = [connection.ops.quote_name(name) for name in connection.introspection.table_names()]
    if tables and not replace:
        raise BackupError(
            f"The database {connection.settings_dict['NAME']} is not empty. "
            "To delete everything in it and restore the backup, stop the site and add --replace."
        )
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    _execute(*(f"DROP TABLE {table}{cascade}" for table in tables))


def _create_tables(manifest: Manifest) -> None:
    executor = MigrationExecutor(connection)
    every = executor.migration_plan(executor.loader.graph.leaf_nodes())
    plan = [step for step in every if (step[0].app_label, step[0].name) in manifest.migrations]
    executor.migrate(manifest.migrations, plan=plan)
    if connection.vendor == "postgresql":
        # Adding a foreign key made it immediate, and the tables are loaded in no special order.
        _execute("SET CONSTRAINTS ALL DEFERRED")
    # A migration may have made rows, which the archive has too.
    _execute(*(f"DELETE FROM {connection.ops.quote_name(name)}" for name in manifest.tables))


def _load(archive: ZipFile, model: type[Model], table: Table) -> None:
    """Insert with plain SQL, since saving a model would stamp it with today's time."""
    name, quote = model._meta.db_table, connection.ops.quote_name
    by_column = {field.column: field for field in model._meta.concrete_fields}
    fields = [by_column[column] for column in table.columns]
    columns, places = ", ".join(map(quote, table.columns)), ", ".join(["%s"] * len(fields))
    insert, loaded = f"INSERT INTO {quote(name)} ({columns}) VALUES ({places})", 0
    try:
        with archive.open(member_name(name)) as member, connection.cursor() as cursor:
            while lines := member.readlines(_BATCH_BYTES):
                cursor.executemany(insert, [_row(fields, line) for line in lines])
                loaded += len(lines)
    except (KeyError, TypeError, ValueError, ValidationError) as error:
        raise BackupError(f"The backup is damaged: the table {name} cannot be read.") from error
    if loaded != table.rows:
        raise BackupError(f"The backup is damaged: {name} has {loaded} of its {table.rows} rows.")


def _row(fields: "list[Field[Any, Any]]", line: bytes) -> list[Any]:
    return [
        value
        if value is None or isinstance(field, JSONField)
        else field.get_db_prep_save(field.to_python(value), connection)
        for field, value in zip(fields, json.loads(line), strict=True)
    ]


def _execute(*statements: str) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
