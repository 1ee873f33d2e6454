from django.urls import path

from mdexam.regrade import forms, views

app_name = "regrade"
urlpatterns = [
    path("exams/<int:exam_id>/", views.exam_page, name="exam"),
    *(
        path(f"questions/<int:entry_id>/{name}/", views.propose, {"form_class": form}, name=name)
        for name, form in {
            "tolerance": forms.ToleranceForm,
            "edit": forms.EditForm,
            "version": forms.VersionForm,
            "drop": forms.DropForm,
        }.items()
    ),
    path("<int:regrade_id>/", views.detail, name="detail"),
    path("<int:regrade_id>/apply/", views.apply, name="apply"),
    path("<int:regrade_id>/undo/", views.undo, name="undo"),
    path("<int:regrade_id>/again/", views.again, name="again"),
    path("as-sat/<int:script_id>/", views.as_sat, name="as-sat"),
]
