"""Free working: a blank page, marked against the same sheet as the guided steps."""

from grading.working.marking import mark_working
from grading.working.preview import preview_working

__all__ = ["mark_working", "preview_working"]
