from django.urls import path

from mdexam.practice import views

app_name = "practice"
urlpatterns = [
    path("", views.problems, name="problems"),
    path("problems/<int:question_id>/start/", views.start, name="start"),
    path("attempts/<int:attempt_id>/", views.attempt_page, name="attempt"),
    path("attempts/<int:attempt_id>/entry/", views.save_entry, name="entry"),
    path("attempts/<int:attempt_id>/preview/", views.preview, name="preview"),
    path("attempts/<int:attempt_id>/submit/", views.submit, name="submit"),
]
