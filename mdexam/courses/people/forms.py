"""Forms for adding people and changing their role."""

from email.utils import getaddresses

from django import forms
from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from mdexam.class_lists.students import ClassList, read_class_list
from mdexam.class_lists.tables import MAX_BYTES, TableError
from mdexam.courses.models import Role

MAX_INVITATIONS = 50


class RoleForm(forms.Form):
    role = forms.TypedChoiceField(
        coerce=Role,
        initial=Role.STUDENT,
        widget=forms.RadioSelect,
        choices=(
            (Role.STUDENT, "Student: practises and sits exams"),
            (Role.ASSISTANT, "Assistant: marks, invigilates and sees grades"),
            (Role.INSTRUCTOR, "Instructor: also sets exams, and manages people and settings"),
        ),
    )


class InviteForm(RoleForm):
    emails = forms.CharField(
        label="Email addresses",
        max_length=10_000,
        widget=forms.Textarea({"rows": 4}),
        help_text=f"One a line, or with commas between. Up to {MAX_INVITATIONS} at a time.",
    )
    field_order = ("emails",)

    def clean_emails(self) -> list[str]:
        emails: dict[str, None] = {}
        for line in self.cleaned_data["emails"].replace(";", ",").splitlines():
            if line := line.strip(", \t"):
                for _, address in getaddresses([line]):
                    try:
                        validate_email(address if len(address) <= 254 else "")
                    except ValidationError:
                        raise ValidationError(f"Check the address in “{line}”.") from None
                    emails[address.lower()] = None
        if not 0 < len(emails) <= MAX_INVITATIONS:
            raise ValidationError(
                f"Give from 1 to {MAX_INVITATIONS} addresses. For more, use a class list."
            )
        return list(emails)


class ClassListForm(forms.Form):
    file = forms.FileField(
        label="Class list",
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xls"}),
        help_text="CSV or xlsx, or a gradebook from Canvas, Moodle, Brightspace or Blackboard.",
    )

    def clean_file(self) -> ClassList:
        try:
            return read_class_list(self.cleaned_data["file"].read(MAX_BYTES + 1))
        except TableError as error:
            raise ValidationError(str(error)) from error
