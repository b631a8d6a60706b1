from django.urls import path

from accounts.api import views

_ONE = "organisations/<int:organisation_id>"

app_name = "accounts-api"
urlpatterns = [
    path("me/", views.Me.as_view(), name="me"),
    path("organisations/", views.Organisations.as_view(), name="organisations"),
    path(f"{_ONE}/members/", views.Members.as_view(), name="members"),
    path(f"{_ONE}/members/<int:pk>/", views.Member.as_view(), name="member"),
    path(f"{_ONE}/invitations/", views.Invitations.as_view(), name="invitations"),
    path(f"{_ONE}/invitations/<int:pk>/", views.OneInvitation.as_view(), name="invitation"),
]
