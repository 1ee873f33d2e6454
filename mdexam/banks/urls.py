from django.urls import path

from mdexam.banks import transfer_views, views

app_name = "banks"
urlpatterns = [
    path("", views.question_list, name="list"),
    path("banks/", views.sharing, name="sharing"),
    path("<int:question_id>/", views.question_page, name="question"),
    path("<int:question_id>/compare/", views.compare, name="compare"),
    path("<int:question_id>/restore/", views.restore, name="restore"),
    path("<int:question_id>/copy/", views.copy, name="copy"),
    path("<int:question_id>/exam-only/", views.keep, name="keep"),
    path("<int:question_id>/retire/", views.retire, name="retire"),
    path("import/", transfer_views.upload, name="import"),
    path("export/", transfer_views.export, name="export"),
    path("files/<int:transfer_id>/", transfer_views.transfer_page, name="transfer"),
    path("files/<int:transfer_id>/apply/", transfer_views.apply, name="apply"),
    path("files/<int:transfer_id>/download/", transfer_views.download, name="download"),
]
