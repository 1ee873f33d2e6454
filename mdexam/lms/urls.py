from django.urls import path

from mdexam.lms.views import course

app_name = "lms"
urlpatterns = [
    path("", course.overview, name="course"),
    path("links/<int:context_id>/class-list/", course.sync, name="sync"),
    path("links/<int:context_id>/column/", course.column, name="column"),
    path("links/<int:context_id>/unlink/", course.unlink, name="unlink"),
]
