from django.urls import path

from accounts.views import invitations, organisations, own_account, people

app_name = "accounts"
urlpatterns = [
    path("account/", own_account.account, name="account"),
    path("account/tokens/", own_account.tokens, name="tokens"),
    path("account/tokens/<int:pk>/revoke/", own_account.revoke_token, name="revoke-token"),
    path("invitations/<slug:secret>/", invitations.accept, name="accept"),
    path("invitations/<int:pk>/revoke/", invitations.revoke, name="revoke-invitation"),
    path("organisations/", organisations.listing, name="organisations"),
    path("organisations/new/", organisations.create, name="create-organisation"),
    path("organisations/<int:pk>/", organisations.detail, name="organisation"),
    path("organisations/<int:pk>/rename/", organisations.rename, name="rename-organisation"),
    path("organisations/<int:pk>/invite/", invitations.invite_member, name="invite-member"),
    path(
        "organisations/<int:pk>/members/<int:member_pk>/remove/",
        organisations.remove_member,
        name="remove-member",
    ),
    path("organisations/<int:pk>/clients/add/", organisations.add_client_number, name="add-client-number"),
    path(
        "organisations/<int:pk>/clients/<int:holding_pk>/remove/",
        organisations.remove_client_number,
        name="remove-client-number",
    ),
    path("people/", people.listing, name="people"),
    path("people/invite/", invitations.invite_staff, name="invite-staff"),
    path("people/<int:pk>/", people.change, name="person"),
    path("people/<int:pk>/reset-authenticator/", people.reset_second_factor, name="reset-second-factor"),
]
