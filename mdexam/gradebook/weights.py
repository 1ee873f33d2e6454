"""Setting each item's weight and scoring rule."""

from collections.abc import Iterable
from decimal import Decimal

from django import forms
from django.db import transaction
from django.http import QueryDict

from mdexam.audit.log import record
from mdexam.courses.models import Membership
from mdexam.gradebook.models import GradeItem, Scoring
from mdexam.gradebook.results import set_scoring
from mdexam.templatetags.workbook import marks


class WeightForm(forms.Form):
    """One item's line. It has a prefix of its own, so an item added meanwhile shifts nothing."""

    weight = forms.DecimalField(min_value=0, max_digits=6, decimal_places=2)
    scoring = forms.ChoiceField(choices=Scoring.choices, label="Grade from")

    def __init__(self, item: GradeItem, posted: QueryDict) -> None:
        prefix = f"item-{item.pk}"
        # An item that came after the page was opened has no line in it, and is left as it is.
        is_sent = any(f"{prefix}-{name}" in posted for name in self.base_fields)
        initial = {"weight": marks(item.weight), "scoring": item.scoring}
        super().__init__(posted if is_sent else None, initial=initial, prefix=prefix)
        self.item = item
        self.fields["weight"].disabled = not item.counts
        if hasattr(item, "practice_set"):
            self.fields["scoring"].disabled = True
            self.fields["scoring"].help_text = "A set takes the best at each problem."


@transaction.atomic
def save_weights(by: Membership, lines: Iterable[WeightForm]) -> None:
    """Apply these valid lines, and log each change."""
    for line in lines:
        item, weight, scoring = line.item, line.cleaned_data["weight"], line.cleaned_data["scoring"]
        before, after = _described(item.weight, item.scoring), _described(weight, scoring)
        if before != after:
            GradeItem.objects.filter(pk=item.pk).update(weight=weight)
            set_scoring(item, scoring)
            record(by, "Weight or scoring changed", item, before=before, after=after)


def _described(weight: Decimal, scoring: str) -> str:
    return f"weight {marks(weight)}, {Scoring(scoring).label.lower()}"
