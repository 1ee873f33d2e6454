"""Failures, as one sentence for the terminal."""


class CommandError(Exception):
    """The command cannot go on, for a reason that its user can mend."""


def describe(error: Exception) -> str:
    """Say what went wrong. The packages raise ValueError, in plain words, for bad input."""
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    if isinstance(error, CommandError | ValueError | OSError):
        return str(error)
    return f"{type(error).__name__}: {error} (MDEXAM_TRACEBACK=1 shows where)"
