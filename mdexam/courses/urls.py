from django.urls import path

from mdexam.courses import views

app_name = "courses"
urlpatterns = [path("", views.my_courses, name="mine")]
