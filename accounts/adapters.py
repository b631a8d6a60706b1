"""Where django-allauth's ways give way to ours: invited people only, and email by durable job."""

import time
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.authentication import get_authentication_records
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.models import SocialAccount, SocialLogin
from django.http import HttpRequest
from django.shortcuts import render

from accounts import verbs
from accounts.models import Invitation, User, normalise_email
from clearband.errors import Refused
from clearband.installation import absolute_url
from clearband.mail import send_later

_FRESH_SIGN_IN_S = 300
_NOTICES = {
    "password_changed": "Your password was changed.",
    "password_reset": "Your password was reset.",
    "totp_activated": "An authenticator app was set up for your account.",
    "totp_deactivated": "The authenticator app was removed from your account.",
    "recovery_codes_generated": "New recovery codes were made for your account.",
    "account_connected": "Your account was linked to single sign-on.",
}
_MESSAGES = {
    "password_changed": "Your password has been changed.",
    "totp_activated": "Your authenticator app is set up.",
    "totp_deactivated": "Your authenticator app has been removed.",
    "recovery_codes_generated": "You have new recovery codes. The old ones no longer work.",
    "logged_out": "You have signed out.",
}


class AccountAdapter(DefaultAccountAdapter):
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "email_password_mismatch": "The email address or the password is not right.",
        "too_many_login_attempts": "There have been too many failed attempts. Try again in 5 minutes.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def is_reauthentication_required(self, **kwargs: Any) -> bool:
        """Not straight after signing in, nor of someone who has only single sign-on to do it with."""
        records = get_authentication_records(self.request, self.request.user)
        if records and time.time() - records[-1]["at"] < _FRESH_SIGN_IN_S:
            return False
        has_means = bool(self.get_reauthentication_methods(self.request.user))
        return has_means and super().is_reauthentication_required(**kwargs)

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        # A password would let someone back in after the agency's directory had shut them out.
        if user.has_usable_password():
            link = absolute_url(urlsplit(context["password_reset_url"]).path)
            send_later([email], "password_reset", {"link": link})

    def send_notification_mail(self, template_prefix: str, user: User, *args: Any, **kwargs: Any) -> None:
        if notice := _NOTICES.get(template_prefix.rpartition("/")[2]):
            send_later([user.email], "security_notice", {"notice": notice})

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kwargs: Any
    ) -> None:
        name = message_template.rpartition("/")[2].removesuffix(".txt")
        if message := kwargs.get("message") or _MESSAGES.get(name):
            super().add_message(request, level, message=message)


class SingleSignOnAdapter(DefaultSocialAccountAdapter):
    def pre_social_login(self, request: HttpRequest, sociallogin: SocialLogin) -> None:
        """On a first visit, link the identity to the account or invitation that has its verified address."""
        # Otherwise a signed-in person could link an identity that has some other address.
        sociallogin.state["process"] = "login"
        if sociallogin.is_existing:
            return
        emails = [normalise_email(each.email) for each in sociallogin.email_addresses if each.verified]
        user = User.objects.filter(email__in=emails).first()
        invitations = Invitation.objects.open().filter(email__in=emails)
        # The agency's comes first: any licensee can invite any address, and its account could never be staff.
        if user is None and (
            invitation := invitations.filter(organisation=None).first() or invitations.first()
        ):
            name = sociallogin.account.get_provider_account().get_user_data().get("name") or invitation.email
            with suppress(Refused):
                user = verbs.accept_as_new_person(invitation, name=str(name)[:150], password=None)
        # One identity to a person: the provider may have given a leaver's address to someone else.
        if user is None or SocialAccount.objects.filter(user=user).exists():
            raise ImmediateHttpResponse(render(request, "socialaccount/not_invited.html", status=403))
        sociallogin.connect(request, user)
