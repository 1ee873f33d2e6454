"""Typed text, read as the student meant it. Nothing here knows the right answer."""
