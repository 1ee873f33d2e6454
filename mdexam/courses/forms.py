"""Forms for making a course and changing its settings."""

import zoneinfo
from functools import cache
from typing import Any, cast

from django import forms
from django.db.models import Q

from mdexam.accounts.models import User
from mdexam.courses.models import Course, Role
from question_bank.models import Bank
from question_bank.publishing import SHIPPED_BANK

_SHARES = ("follow_through_share", "unit_missing_share", "arithmetic_share")


@cache
def _time_zones() -> list[tuple[str, str]]:
    names = sorted(zoneinfo.available_timezones() - {"localtime", "Factory"})
    return [(name, name.replace("_", " ")) for name in names]


def _time_zone_field() -> forms.ChoiceField:
    return forms.ChoiceField(
        choices=_time_zones, initial="UTC", help_text="Exam times are set and shown in this zone."
    )


class NewCourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = _time_zone_field()

    class Meta:
        model = Course
        fields = ("title", "slug", "time_zone")
        labels = {"slug": "Short name"}  # noqa: RUF012
        help_texts = {  # noqa: RUF012
            "slug": "For the course's address, such as me301-2027. It cannot be changed later."
        }
        error_messages = {  # noqa: RUF012
            "slug": {
                "unique": "Another course has that short name. Try adding the year.",
                "invalid": "Use only letters, digits and hyphens.",
            }
        }

    def clean_slug(self) -> str:
        return str(self.cleaned_data["slug"]).lower()


class SettingsForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = _time_zone_field()
    banks = forms.ModelMultipleChoiceField(
        Bank.objects.none(),
        label="Question banks",
        widget=forms.CheckboxSelectMultiple,
        required=False,
        help_text="Practice and new exams draw on these. Unticking one deletes nobody's work.",
    )

    class Meta:
        model = Course
        fields = ("title", "time_zone", *_SHARES, "bare_answer_earns_all", "decimal_comma", "banks")
        labels = {  # noqa: RUF012
            "follow_through_share": "Follow-through",
            "unit_missing_share": "Missing unit",
            "arithmetic_share": "Slip in arithmetic",
            "bare_answer_earns_all": "A bare answer earns all",
        }

    def __init__(self, user: User, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        # Another instructor's bank may hold their exam.
        taught = Q(courses__memberships__user=user, courses__memberships__role=Role.INSTRUCTOR)
        offered = Bank.objects.filter(Q(slug=SHIPPED_BANK) | taught).distinct().order_by("title")
        cast("forms.ModelMultipleChoiceField[Bank]", self.fields["banks"]).queryset = offered
        for name in _SHARES:
            field = self.fields[name]
            self.fields[name] = forms.DecimalField(
                label=field.label,
                help_text=field.help_text,
                min_value=0,
                max_value=1,
                decimal_places=2,
            )
