"""Courses, and who is what in each."""
