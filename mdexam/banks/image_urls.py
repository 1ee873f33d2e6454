from django.urls import re_path

from mdexam.banks import views

app_name = "images"
urlpatterns = [re_path(r"^(?P<name>[0-9a-f]{32}\.(?:png|jpg))$", views.image, name="image")]
