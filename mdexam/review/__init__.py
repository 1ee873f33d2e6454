"""Marking by people: the review desk, overrides, queries and self-marking."""
