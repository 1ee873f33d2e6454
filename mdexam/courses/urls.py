from django.urls import path

from mdexam.courses import views

app_name = "courses"
urlpatterns = [
    path("", views.my_courses, {"opens_only_course": True}, name="mine"),
    path("courses/", views.my_courses, name="all"),
    path("new-course/", views.create, name="create"),
    path("join/", views.join, name="join"),
    path("invitation/<str:code>/", views.invitation, name="invitation"),
    path("courses/<slug:course>/settings/", views.course_settings, name="settings"),
]
