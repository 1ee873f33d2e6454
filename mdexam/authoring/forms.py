"""The form for a pasted solution, and the numbers that the editor sends."""

from typing import Any

from django import forms
from django.http import QueryDict

from mdexam.authoring.pasting import PastedDraft, PasteError, draft_from_solution

_EXAMPLE = "P = 40 kN\nsigma = 120 MPa\nd = sqrt(4 P/(pi sigma))"


class PasteForm(forms.Form):
    title = forms.CharField(max_length=200, required=False)
    solution = forms.CharField(
        label="Worked solution",
        widget=forms.Textarea({"rows": 12, "placeholder": _EXAMPLE, "spellcheck": "false"}),
        help_text="A line with a value becomes a given, and a line with a formula becomes a step. "
        "Sentences become the question's text.",
    )
    pasted: PastedDraft

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "solution" in data:
            try:
                self.pasted = draft_from_solution(data["solution"], data.get("title", ""))
            except PasteError as error:
                self.add_error("solution", str(error))
        return data


def whole_number(sent: QueryDict, name: str) -> int:
    """A revision or a seed, or 0 where none was sent."""
    text = sent.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 10 else 0
