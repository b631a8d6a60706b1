"""Downloads and the public check. `cases.urls` includes these."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
