"""Staff of a real installation need an authenticator app, however they signed in."""

from collections.abc import Callable
from typing import Any

from allauth.mfa.models import Authenticator
from allauth.mfa.signals import authenticator_added, authenticator_removed, authenticator_used
from django.conf import settings
from django.contrib.auth import logout
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.deprecation import MiddlewareMixin

from accounts.models import User
from clearband.installation import is_demonstration
from clearband.refusals import is_api, refuse

_PROVED = "proved_authenticator"
_ENROLLING = {"mfa_activate_totp", "account_reauthenticate", "account_logout", "agency-logo"}
_PROVING = {"mfa_reauthenticate", "account_logout", "agency-logo"}


def is_required(user: User) -> bool:
    return settings.STAFF_MFA_REQUIRED and user.is_agency_staff and not is_demonstration()


def authenticator_id(user: User) -> int | None:
    apps = Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP)
    return apps.values_list("pk", flat=True).first()


@receiver([authenticator_added, authenticator_removed, authenticator_used])
def _remember_proof(request: HttpRequest, user: User, **kwargs: Any) -> None:
    request.session[_PROVED] = authenticator_id(user)


class SecondFactorMiddleware(MiddlewareMixin):
    """Each session must have given a code, so one that began before the app was set up gains nothing."""

    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], *arguments: Any
    ) -> HttpResponse | None:
        if not isinstance(request.user, User) or not is_required(request.user):
            return None
        route = request.resolver_match and request.resolver_match.view_name
        app_id = authenticator_id(request.user)
        if not app_id and request.session.get(_PROVED):
            logout(request)  # The app was removed elsewhere, and this session may be on the lost phone.
            return None
        if (app_id and request.session.get(_PROVED) == app_id) or route in (
            _PROVING if app_id else _ENROLLING
        ):
            return None
        if is_api(request):
            return refuse(request, 403, "Sign in with a code from an authenticator app first.")
        if app_id is None:
            return redirect("mfa_activate_totp")
        return redirect(reverse("mfa_reauthenticate", query={"next": request.get_full_path()}))
