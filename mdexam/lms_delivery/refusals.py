"""What an LMS means when it does not take a score, in an instructor's words."""

from textwrap import shorten

from mdexam.lms.client import Refused, Reply

_BY_PHRASE = {
    "unpublished": "The assignment is not published in the LMS. Publish it there, then resend.",
    "not a student": "The LMS does not have this person as a student of the course. "
    "Enrol them there, then resend.",
    "allowed attempts": "The LMS counts this student’s attempts as used up. "
    "Allow another there, then resend.",
    "concluded": "The course has ended in the LMS. Reopen it there, then resend.",
}
_GONE = "The column is no longer in the LMS. Restore it and resend, or add the link there again."
_BY_STATUS = {
    400: "The LMS would not take the grade. Check that this person is an active student of the "
    "course there, then resend.",
    401: "The LMS does not accept this site’s credentials for grades. Ask its administrator to "
    "check the registration, then resend.",
    403: "The LMS does not let this site write in the column. Check that the column exists and "
    "that the tool may send grades, then resend.",
    404: _GONE,
    410: _GONE,
}
_TELLING_KEYS = ("errors", "error", "message", "reason", "error_description")


def is_busy(reply: Reply) -> bool:
    is_throttled = reply.status == 403 and "rate limit" in _said(reply).lower()
    return is_throttled or reply.status in (408, 425, 429) or reply.status >= 500


def is_out_of_order(reply: Reply) -> bool:
    """Moodle says so with 409, and Canvas with a 400 of its own."""
    return reply.status == 409 or (reply.status == 400 and "before last updated" in _said(reply))


def explain(reply: Reply) -> str:
    """What happened and what to do about it, and then the LMS's own words."""
    said = _said(reply)
    if is_busy(reply):
        advice = "The LMS has a fault." if reply.status >= 500 else "The LMS is busy."
    else:
        usual = _BY_STATUS.get(reply.status, "The LMS would not take the grade.")
        advice = next((text for phrase, text in _BY_PHRASE.items() if phrase in said), usual)
    return f"{advice} It answered {reply.status}" + (f": “{said}”" if said else ".")


def _said(reply: Reply) -> str:
    try:
        text = _message_in(reply.json())
    except (Refused, RecursionError):
        text = reply.body[:2000].decode(errors="replace")
    printable = "".join(letter if letter.isprintable() else " " for letter in text[:2000])
    return "" if printable.lstrip().startswith("<") else shorten(printable, 200, placeholder=" …")


def _message_in(value: object) -> str:
    if isinstance(value, dict):
        value = [value[key] for key in _TELLING_KEYS if key in value]
    if isinstance(value, list):
        return " ".join(map(_message_in, value))
    return value if isinstance(value, str) else ""
