from django.urls import path

from mdexam.practice import help_views, home, set_views, views

app_name = "practice"
urlpatterns = [
    path("", home.home, name="home"),
    path("problems/", views.problems, name="problems"),
    path("problems/exam-only/", set_views.exam_only, name="exam-only"),
    path("problems/<int:question_id>/start/", views.start, name="start"),
    path("attempts/<int:attempt_id>/", views.attempt_page, name="attempt"),
    path("attempts/<int:attempt_id>/entry/", views.save_entry, name="entry"),
    path("attempts/<int:attempt_id>/preview/", views.preview, name="preview"),
    path("attempts/<int:attempt_id>/submit/", views.submit, name="submit"),
    path("attempts/<int:attempt_id>/check/<str:step_id>/", help_views.check, name="check"),
    path(
        "attempts/<int:attempt_id>/hint/<str:step_id>/<int:number>/", help_views.hint, name="hint"
    ),
    path("sets/", set_views.list_sets, name="sets"),
    path("sets/new/", set_views.edit_set, name="new-set"),
    path("sets/<int:set_id>/", set_views.set_page, name="set"),
    path("sets/<int:set_id>/edit/", set_views.edit_set, name="edit-set"),
    path("sets/<int:set_id>/delete/", set_views.remove_set, name="delete-set"),
    path(
        "sets/<int:set_id>/students/<int:student_id>/", set_views.student_page, name="set-student"
    ),
]
