from django.contrib.auth.views import LogoutView
from django.urls import path

from mdexam.accounts import administration, views

app_name = "accounts"
urlpatterns = [
    path("sign-in/", views.SignInView.as_view(), name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("account/", views.account, name="account"),
    path("password/", views.forgotten, name="forgotten"),
    path("password/<str:code>/", views.set_password, name="set-password"),
    path("people/", administration.people, name="people"),
    path("people/<int:user_id>/link/", administration.password_link, name="password-link"),
    path("people/<int:user_id>/courses/", administration.allow_courses, name="allow-courses"),
]
