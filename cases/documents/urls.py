"""Downloads and the public check. `cases.urls` includes these."""

from django.urls import path

from cases.documents import views

urlpatterns = [
    path("cases/<slug:reference>/documents/<int:pk>/", views.document, name="document"),
    path("cases/<slug:reference>/draft.pdf", views.draft, name="draft"),
    path("cases/<slug:reference>/bundle.zip", views.bundle, name="bundle"),
    path("verify/", views.check, name="verify"),
]
