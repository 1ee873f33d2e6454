"""What a marker or a student sends about a mark."""

from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from django import forms
from django.http import QueryDict

from grading.models import Mark, Override, Source
from grading.results import Verdict
from mdexam.review.queue import step_of
from mdexam.templatetags.workbook import marks as figure
from question_bank.sheets.steps.base import RubricPoint
from question_bank.sheets.steps.written import WrittenStep

MAX_TEXT = 2000


class DecisionForm(forms.Form):
    """A decision on a group of like answers, of which `mark` is one."""

    action = forms.ChoiceField(choices=[(each, each) for each in ("mark", "restore", "reply")])
    points = forms.MultipleChoiceField(required=False)
    score = forms.DecimalField(required=False, min_value=0, decimal_places=2)
    reason = forms.CharField(required=False, max_length=MAX_TEXT)
    query = forms.IntegerField(required=False, min_value=1, max_value=2**63 - 1)

    def __init__(self, mark: Mark, override: Override | None, data: QueryDict | None) -> None:
        self.mark, self.step = mark, step_of(mark)
        half = (self.step.marks / 2).quantize(Decimal("0.01"), ROUND_HALF_UP)
        self.options = self.step.rubric or (
            RubricPoint("full", "Full marks", self.step.marks),
            RubricPoint("half", "Half marks", half),
            RubricPoint("none", "No marks", Decimal(0)),
        )
        super().__init__(data, initial=self._as_it_stands(override))
        self.fields["points"] = forms.MultipleChoiceField(
            required=False, choices=[(option.id, option.text) for option in self.options]
        )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self.errors:
            return data
        if data["action"] == "reply" and not data["query"]:
            raise forms.ValidationError("There is no query to reply to.")
        if data["action"] == "mark" and data["score"] is None:
            data["score"] = self._score_for(data["points"])
        if not self.step.rubric:
            data["points"] = []
        if not data["reason"]:
            if data["query"] or self.needs_reason:
                self.add_error("reason", "Give a reason. The student will read it.")
            else:
                data["reason"] = "Marked on review."
        return data

    @property
    def needs_reason(self) -> bool:
        """A first mark by a person needs none. A change to a mark does."""
        return self.mark.verdict != Verdict.REVIEW and self.mark.source != Source.SELF

    @property
    def limits(self) -> list[dict[str, object]]:
        """The groups of points that together earn no more than a limit, for the running total."""
        if not isinstance(self.step, WrittenStep):
            return []
        return [
            {"points": [idea.id for idea in self.step.ideas if idea.group == name], "most": most}
            for name, most in self.step.groups.items()
        ]

    def _score_for(self, points: list[str]) -> Decimal:
        if self.step.rubric:
            return self.step.worth(points)
        if len(points) != 1:
            raise forms.ValidationError("Choose full, half or no marks, or type another mark.")
        return next(option.marks for option in self.options if option.id in points)

    def _as_it_stands(self, override: Override | None) -> dict[str, Any]:
        mark, is_waiting = self.mark, self.mark.verdict == Verdict.REVIEW
        if self.step.rubric:
            points = override.points if override else mark.detail.get("points", [])
            explains = self.step.worth(points) == mark.score
        else:
            points = [o.id for o in self.options if o.marks == mark.score and not is_waiting][:1]
            explains = bool(points)
        return {"points": points, "score": "" if explains or is_waiting else figure(mark.score)}


class PhrasingForm(forms.Form):
    idea = forms.CharField()
    text = forms.CharField(max_length=500, error_messages={"required": "Type the words to accept."})


class QueryForm(forms.Form):
    text = forms.CharField(
        max_length=MAX_TEXT, error_messages={"required": "Say why the mark should change."}
    )


def first_error(form: forms.Form) -> str:
    return str(next(iter(form.errors.values()))[0])
