"""A person's own account and API tokens."""

from allauth.mfa.models import Authenticator
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import second_factor, verbs
from accounts.forms import TokenForm
from clearband.forms import form_page
from clearband.roles import SignedInRequest, role_required


@role_required()
def account(request: SignedInRequest) -> HttpResponse:
    codes = Authenticator.objects.filter(user=request.user, type=Authenticator.Type.RECOVERY_CODES).first()
    context = {
        "has_app": second_factor.authenticator_id(request.user) is not None,
        "recovery_codes_left": len(codes.wrap().get_unused_codes()) if codes else 0,
    }
    return render(request, "accounts/account.html", context)


@never_cache
@role_required()
def tokens(request: SignedInRequest) -> HttpResponse:
    def create(name: str) -> HttpResponse:
        secret = verbs.create_token(request.user, name)
        return render(request, "accounts/new_token.html", {"name": name, "secret": secret})

    live = request.user.tokens.live()
    return form_page(request, TokenForm.of(request), create, "accounts/tokens.html", tokens=live)


@role_required()
@require_POST
def revoke_token(request: SignedInRequest, pk: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens, pk=pk)
    verbs.revoke_token(token)
    messages.success(request, f"The token “{token}” no longer works.")
    return redirect("accounts:tokens")
