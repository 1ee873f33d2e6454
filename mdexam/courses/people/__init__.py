"""The People pages of a course: its members, and the ways to add more."""
