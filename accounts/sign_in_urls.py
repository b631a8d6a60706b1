"""The routes of django-allauth that we use. It reverses their names bare, so they have no namespace."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
