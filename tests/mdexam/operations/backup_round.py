"""Every backup and restore that one database is put through, in one process, since starts are slow.

Given a folder that holds `first.zip` and its spoilt copies, it prints what each step led to.
"""

import io
import json
from contextlib import redirect_stderr, redirect_stdout
from hashlib import sha256
from threading import Thread
from unittest.mock import patch

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from mdexam.accounts.models import User
from mdexam.cli import main
from mdexam.home import secret_key
from mdexam.operations.backup import saving
from mdexam.uploads.models import Upload


def contents():
    """A digest of each table as the site's own models read it, by another road than a backup's."""

    def spelt(value):
        return bytes(value).hex() if isinstance(value, bytes | memoryview) else str(value)

    def digest(model):
        rows = model._base_manager.values()
        lines = sorted(json.dumps(row, sort_keys=True, default=spelt) for row in rows)
        return [len(lines), sha256("".join(lines).encode()).hexdigest()]

    return {model._meta.label: digest(model) for model in apps.get_models(True)}


def mdexam(*arguments):
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()) as errors:
        return [main([str(each) for each in arguments]), errors.getvalue()]


def backup_during_a_write(path):
    """Another connection adds a user after the backup has begun, and before it reads the users."""
    models_after = saving.models_after

    def write():
        User.objects.create_user("latecomer")
        connection.close()

    def interrupted(*arguments):
        writer = Thread(target=write)
        writer.start()
        writer.join()
        return models_after(*arguments)

    with patch.object(saving, "models_after", interrupted):
        return mdexam("backup", path)


def go_round(folder, name):
    own, old = folder / f"{name}.zip", folder / f"{name}-old.zip"
    seen = {"restore": mdexam("restore", folder / "first.zip")}
    assert seen["restore"] == [0, ""], seen
    seen["restored"] = contents()
    settings.SECRET_KEY = secret_key(settings.HOME)  # as the next process would read it
    seen["backup"] = backup_during_a_write(own)
    seen["latecomer"] = User.objects.get(username="latecomer").pk

    seen["before refusals"] = contents()
    seen["not empty"] = mdexam("restore", own)
    seen["short"] = mdexam("restore", folder / "short.zip", "--replace")
    seen["after refusals"] = contents()

    seen["replace"] = mdexam("restore", own, "--replace")
    seen["replaced"] = contents()

    call_command("migrate", "practice", "0002", verbosity=0)
    seen["old"] = [mdexam("backup", old), mdexam("restore", old, "--replace")]
    executor = MigrationExecutor(connection)
    seen["unapplied"] = len(executor.migration_plan(executor.loader.graph.leaf_nodes()))
    seen["old upload"] = sha256(Upload.objects.get().jpeg).hexdigest()
    print(json.dumps(seen))
