"""Every route. The apps are named as text, so that the foundation imports none of them."""

from django.urls import include, path

APPS = ["accounts", "registry", "assessment", "cases"]

urlpatterns = [
    path("account/", include("accounts.sign_in_urls")),
    *[path("", include(f"{app}.urls")) for app in APPS],
    *[path("api/v1/", include(f"{app}.api.urls")) for app in APPS],
]

handler400 = "clearband.refusals.bad_request"
handler404 = "clearband.refusals.not_found"
handler500 = "clearband.refusals.server_error"
