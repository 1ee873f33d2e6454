"""Running an installation: health, logs, the status page, and backups."""
