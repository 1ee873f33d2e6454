from django.urls import path

from mdexam.audit import views

app_name = "audit"
urlpatterns = [path("", views.log, name="log")]
