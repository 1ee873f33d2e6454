from django.urls import path

from mdexam.handbook import views

app_name = "handbook"
urlpatterns = [
    path("handbook/", views.handbook, name="page"),
    path("courses/<slug:course>/handbook/", views.handbook_in_course, name="in-course"),
]
