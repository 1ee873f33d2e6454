from mdexam.exams.builder import urls as builder
from mdexam.exams.sitting import urls as sitting

app_name = "exams"
urlpatterns = [*sitting.urlpatterns, *builder.urlpatterns]
