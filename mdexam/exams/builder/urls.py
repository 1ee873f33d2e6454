from django.urls import path

from mdexam.exams.builder import exam_views, paper_views

urlpatterns = [
    path("manage/", exam_views.manage, name="manage"),
    path("new/", exam_views.new, name="new"),
    path("<int:exam_id>/edit/", exam_views.overview, name="edit"),
    path("<int:exam_id>/edit/settings/", exam_views.settings, name="settings"),
    path("<int:exam_id>/edit/accommodations/", exam_views.accommodations, name="accommodations"),
    path("<int:exam_id>/edit/publish/", exam_views.publish, name="publish"),
    path("<int:exam_id>/edit/withdraw/", exam_views.withdraw, name="withdraw"),
    path("<int:exam_id>/edit/extend/", exam_views.extend, name="extend"),
    path("<int:exam_id>/edit/release/", exam_views.release, name="release"),
    path("<int:exam_id>/edit/duplicate/", exam_views.duplicate, name="duplicate"),
    path("<int:exam_id>/edit/delete/", exam_views.delete, name="delete"),
    path("<int:exam_id>/edit/paper/", paper_views.paper, name="edit-paper"),
    path("<int:exam_id>/edit/paper/change/", paper_views.change, name="change-paper"),
    path("<int:exam_id>/edit/paper/save/", paper_views.save, name="save-piece"),
    path("<int:exam_id>/edit/paper/pick/", paper_views.pick, name="pick"),
    path("<int:exam_id>/edit/preview/", paper_views.preview, name="sample"),
]
