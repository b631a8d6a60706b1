"""Every route. The apps are named as text, so that the foundation imports none of them."""

from django.urls import include, path

from clearband import views
from clearband.api import documentation

APPS = ["accounts", "registry", "assessment", "cases"]

urlpatterns = [
    path("health/", views.health, name="health"),
    path("ready/", views.ready, name="ready"),
    path("agency-logo/", views.agency_logo, name="agency-logo"),
    path("jobs/failed/", views.failed_jobs, name="failed-jobs"),
    path("jobs/<int:pk>/retry/", views.retry_job, name="retry-job"),
    path("api/docs/", documentation.page, name="api-docs"),
    path("api/v1/schema/", documentation.SchemaView.as_view(), name="api-schema"),
    path("account/", include("accounts.sign_in_urls")),
    *[path("", include(f"{app}.urls")) for app in APPS],
    *[path("api/v1/", include(f"{app}.api.urls")) for app in APPS],
]

handler400 = "clearband.refusals.bad_request"
handler404 = "clearband.refusals.not_found"
handler500 = "clearband.refusals.server_error"
