"""How `{{ form }}` and `{{ form.name.as_field_group }}` look: see templates/forms/."""

from django.forms.renderers import DjangoTemplates


class WorkbookRenderer(DjangoTemplates):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
