"""Changing a part of an exam after it has been sat: a dry run, then apply, and undo."""
