from django.urls import path

from mdexam.printing import views

app_name = "printing"
urlpatterns = [
    path("exam/<int:exam_id>/", views.versions, name="versions"),
    path("<int:run_id>/papers/", views.papers, name="papers"),
    path("<int:run_id>/keys/", views.keys, name="keys"),
    path("<int:run_id>/pages.css", views.page_rules, name="page-rules"),
]
