from django.urls import path

from mdexam.review import desk, students

app_name = "review"
urlpatterns = [
    path("", desk.queue, name="queue"),
    path("questions/<int:question_id>/<str:step_id>/", desk.step, name="step"),
    path("marks/<int:mark_id>/", desk.mark, name="mark"),
    path("marks/<int:mark_id>/phrasing/", desk.accept_phrasing, name="accept-phrasing"),
    path("marks/<int:mark_id>/query/", students.query, name="query"),
    path("marks/<int:mark_id>/self-mark/", students.self_mark, name="self-mark"),
    path("phrasings/", desk.list_phrasings, name="phrasings"),
    path("phrasings/<int:phrasing_id>/remove/", desk.remove_phrasing, name="remove-phrasing"),
]
