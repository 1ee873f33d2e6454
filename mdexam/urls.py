"""The site's addresses. A view under `<course>` takes it through `courses.access.course_view`."""

from django.urls import include, path

urlpatterns = [
    # First, since addresses are tried in turn and a whole room asks for these at once.
    path("courses/<slug:course>/exams/", include("mdexam.exams.urls")),
    path("", include("mdexam.accounts.urls")),
    path("", include("mdexam.courses.urls")),
    path("", include("mdexam.handbook.urls")),
    path("", include("mdexam.operations.urls")),
    path("courses/<slug:course>/", include("mdexam.practice.urls")),
    path("courses/<slug:course>/mocks/", include("mdexam.exams.mock_urls")),
    path("courses/<slug:course>/gradebook/", include("mdexam.gradebook.urls")),
    path("courses/<slug:course>/insight/", include("mdexam.insight.urls")),
    path("courses/<slug:course>/uploads/", include("mdexam.uploads.urls")),
    path("courses/<slug:course>/review/", include("mdexam.review.urls")),
    path("courses/<slug:course>/regrade/", include("mdexam.regrade.urls")),
    path("courses/<slug:course>/print/", include("mdexam.printing.urls")),
    path("courses/<slug:course>/questions/", include("mdexam.banks.urls")),
    path("images/", include("mdexam.banks.image_urls")),
    path("courses/<slug:course>/write/", include("mdexam.authoring.urls")),
    path("courses/<slug:course>/jobs/", include("mdexam.jobs.urls")),
    path("courses/<slug:course>/people/", include("mdexam.courses.people.urls")),
    path("courses/<slug:course>/deliveries/", include("mdexam.lms_delivery.urls")),
    path("courses/<slug:course>/lms/", include("mdexam.lms.urls")),
    path("lti/", include("mdexam.lms.site_urls")),
    path("courses/<slug:course>/log/", include("mdexam.audit.urls")),
]
