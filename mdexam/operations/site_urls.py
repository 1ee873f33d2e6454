"""The site's addresses, with the status page."""

from django.urls import include, path

from mdexam import urls

urlpatterns = [*urls.urlpatterns, path("", include("mdexam.operations.urls"))]
