"""Why a typed answer could not be read."""


class UnreadableError(ValueError):
    """An answer that cannot be read: a stable `reason` code, and a sentence for the student."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(reason, message)
        self.reason = reason
        self.message = message

    def __str__(self) -> str:
        return self.message


def several_values() -> UnreadableError:
    """The refusal of a hedge, which may show in the number, the unit or a remark."""
    return UnreadableError(
        "several_values", "This gives more than one value, or a range. Give one value only."
    )
