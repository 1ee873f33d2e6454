from django.urls import path

from mdexam.uploads import views

app_name = "uploads"
urlpatterns = [
    path("", views.upload, name="upload"),
    path("<slug:upload_id>/", views.photo, name="photo"),
]
