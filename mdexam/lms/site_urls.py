from django.urls import path

from mdexam.lms.views import administration, entering, launching

app_name = "lti"
urlpatterns = [
    path("login/", launching.login, name="login"),
    path("launch/", launching.launch, name="launch"),
    path("keys/", launching.key_set, name="key-set"),
    path("register/<str:code>/", launching.register, name="register"),
    path("enter/", entering.enter, name="enter"),
    path("platforms/", administration.platforms, name="platforms"),
    path("platforms/new/", administration.edit, name="new-platform"),
    path("platforms/<int:platform_id>/", administration.edit, name="platform"),
    path("platforms/<int:platform_id>/delete/", administration.delete, name="delete-platform"),
    path("invitations/<int:invitation_id>/withdraw/", administration.withdraw, name="withdraw"),
    path("keys/rotate/", administration.rotate_key, name="rotate-key"),
]
