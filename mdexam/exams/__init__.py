"""Timed exams: setting them, sitting them and their results."""
