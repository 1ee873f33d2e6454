"""The demonstration course and its fictional class."""
