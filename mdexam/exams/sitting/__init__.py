"""Sitting an exam, from its cover page to its result."""
