from django.urls import path

from mdexam.insight import views

app_name = "insight"
urlpatterns = [
    path("", views.index, name="index"),
    path("exams/<int:exam_id>/", views.exam, name="exam"),
    path("practice/<int:question_id>/", views.question, name="question"),
]
