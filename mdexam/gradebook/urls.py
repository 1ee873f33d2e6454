from django.urls import path

from mdexam.gradebook import file_views, views

app_name = "gradebook"
urlpatterns = [
    path("", views.grades, name="grades"),
    path("grades.csv", views.download, name="csv"),
    path("files/", file_views.files, name="files"),
    path("files/fill/", file_views.fill, name="fill"),
    path("mine/", views.mine, name="mine"),
    path("weights/", views.weights, name="weights"),
    path("practice/", views.practice, name="practice"),
    path("practice.csv", views.download_practice, name="practice-csv"),
    path("students/<int:user_id>/", views.student, name="student"),
    path("scripts/<int:attempt_id>/", views.script, name="script"),
]
