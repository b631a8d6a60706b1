"""Wrappers for the views of django-allauth that would otherwise fail with a server error."""

import logging

from allauth.account.views import password_change
from allauth.mfa.base.views import authenticate
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from requests import RequestException

from clearband.roles import SignedInRequest, View, role_required

log = logging.getLogger(__name__)


@role_required()
def change_password(request: SignedInRequest) -> HttpResponse:
    if not request.user.has_usable_password():
        raise Http404
    return password_change(request)


def give_code(request: HttpRequest) -> HttpResponse:
    # Without a code, the library looks for a security key, which we do not offer.
    if request.method == "POST" and "code" not in request.POST:
        return redirect("mfa_authenticate")
    return authenticate(request)


def through_provider(view: View) -> View:
    def guarded(request: HttpRequest, provider_id: str) -> HttpResponseBase:
        try:
            return view(request, provider_id)
        except RequestException:
            log.exception("The single sign-on provider did not answer")
            return render(request, "socialaccount/authentication_error.html", status=502)

    return guarded
