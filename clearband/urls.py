"""Every route. The apps are named as text, so that the foundation imports none of them."""

from django.urls import include, path

APPS = ["accounts", "registry", "assessment", "cases"]

urlpatterns = [
    *[path("", include(f"{app}.urls")) for app in APPS],
    *[path("api/v1/", include(f"{app}.api.urls")) for app in APPS],
]
