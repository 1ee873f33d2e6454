from django.urls import path

from mdexam.lms_delivery import views

app_name = "lms_delivery"
urlpatterns = [
    path("<int:item_id>/", views.item, name="item"),
    path("columns/<int:placement_id>/resend/", views.resend, name="resend"),
]
