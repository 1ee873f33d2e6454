from django.urls import path

from mdexam.gradebook import views

app_name = "gradebook"
urlpatterns = [
    path("", views.grades, name="grades"),
    path("grades.csv", views.download, name="csv"),
    path("scripts/<int:attempt_id>/", views.script, name="script"),
]
