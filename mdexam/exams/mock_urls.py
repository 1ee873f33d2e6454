from django.urls import path

from mdexam.exams.builder import mock_views

app_name = "mocks"
urlpatterns = [
    path("", mock_views.mocks, name="list"),
    path("allow/", mock_views.allow_mocks, name="allow"),
]
