"""Times as they are typed and shown: on the clock of the course's zone."""

from datetime import UTC, datetime
from typing import Any

from django import forms
from django.utils import dateformat, timezone

_YEARS = range(2000, 2200)


class WallClockField(forms.DateTimeField):
    """A date and time. One that the clocks skip is refused.

    Of an hour that happens twice it takes the first, or with `latest` the second, so that a window
    is never shorter than was meant.
    """

    def __init__(self, *, latest: bool = False, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
        super().__init__(required=False, widget=widget, **options)
        self._fold = int(latest)

    def to_python(self, value: Any) -> datetime | None:
        if value in self.empty_values:
            return None
        try:
            typed = datetime.fromisoformat(str(value).strip())
        except ValueError:
            raise forms.ValidationError("Give a date and time, such as 2027-05-14 09:30.") from None
        if typed.year not in _YEARS:
            raise forms.ValidationError(f"Check the year: it reads {typed.year}.")
        if typed.tzinfo:
            return typed.astimezone(UTC)
        zone = timezone.get_current_timezone()
        moment = typed.replace(tzinfo=zone, fold=self._fold).astimezone(UTC)
        if moment.astimezone(zone).replace(tzinfo=None) != typed:
            raise forms.ValidationError(
                f"There is no {typed:%H:%M} on {typed.day} {typed:%B %Y} in {zone}: the clocks go "
                "forward then. Choose a time before or after the change."
            )
        return moment


def describe(value: object) -> str:
    """A setting's value for the audit log."""
    if isinstance(value, datetime):
        return dateformat.format(timezone.localtime(value), "j M Y, H:i T")
    return "none" if value in (None, "") else str(value)
