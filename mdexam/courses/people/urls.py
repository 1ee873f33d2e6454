from django.urls import path

from mdexam.courses.people import adding, views

app_name = "people"
urlpatterns = [
    path("", views.people, name="list"),
    path("<int:member_id>/", views.member, name="member"),
    path("<int:member_id>/remove/", views.remove, name="remove"),
    path("<int:member_id>/link/", views.password_link, name="password-link"),
    path("removed/<int:former_id>/", views.put_back, name="put-back"),
    path("links/", views.first_links, name="links"),
    path("join-code/", adding.join_code, name="join-code"),
    path("invite/", adding.invite, name="invite"),
    path("invite/<int:invitation_id>/withdraw/", adding.withdraw, name="withdraw"),
    path("class-list/", adding.class_list, name="class-list"),
    path("class-list/enrol/", adding.enrol_list, name="enrol"),
]
