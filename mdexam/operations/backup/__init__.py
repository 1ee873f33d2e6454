"""One archive of a whole installation, which either kind of database can write or read."""

from mdexam.operations.backup.archive import BackupError, Manifest
from mdexam.operations.backup.restoring import restore_backup
from mdexam.operations.backup.saving import save_backup

__all__ = ["BackupError", "Manifest", "restore_backup", "save_backup"]
