"""Sending, revoking and accepting invitations."""

from functools import partial

from allauth.account.internal.flows.login import record_authentication
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import verbs
from accounts.forms import InviteMemberForm, InviteStaffForm, JoinForm
from accounts.models import Invitation, Organisation, User, digest_of
from clearband.forms import Form, form_page
from clearband.roles import Role, SignedInRequest, role_required

_HOW_IT_WORKS = f"We will email them a link, which works once and for {verbs.INVITATION_LIFE.days} days."


def _listed_at(organisation: Organisation | None) -> str:
    return organisation.get_absolute_url() if organisation else reverse("accounts:people")


def _send(
    request: SignedInRequest, organisation: Organisation | None, email: str, role: str = Role.LICENSEE
) -> HttpResponse:
    invitation = verbs.invite(email, by=request.user, role=role, organisation=organisation)
    messages.success(request, f"An invitation is on its way to {invitation.email}.")
    return redirect(_listed_at(organisation))


@role_required(Role.ADMINISTRATOR)
def invite_staff(request: SignedInRequest) -> HttpResponse:
    return form_page(
        request,
        InviteStaffForm.of(request),
        partial(_send, request, None),
        title="Invite a member of staff",
        intro=f"{_HOW_IT_WORKS} To invite a licensee, go to their organisation.",
        button="Send invitation",
        back_url=_listed_at(None),
    )


@role_required()
def invite_member(request: SignedInRequest, pk: int) -> HttpResponse:
    organisation = get_object_or_404(Organisation.objects.visible_to(request.user), pk=pk)
    if not verbs.may_invite(request.user, organisation):
        raise PermissionDenied("This organisation has members, and they invite their own colleagues.")
    return form_page(
        request,
        InviteMemberForm.of(request),
        partial(_send, request, organisation),
        caption=organisation.name,
        title="Invite a member",
        intro=_HOW_IT_WORKS,
        warning="A member sees all of the organisation’s cases, acts for it, and manages its members.",
        button="Send invitation",
        back_url=_listed_at(organisation),
    )


@role_required()
@require_POST
def revoke(request: SignedInRequest, pk: int) -> HttpResponse:
    invitation = get_object_or_404(Invitation.objects.open(), pk=pk)
    if not verbs.may_invite(request.user, invitation.organisation):
        raise Http404
    verbs.revoke_invitation(invitation, by=request.user)
    messages.success(request, f"The link sent to {invitation.email} no longer works.")
    return redirect(_listed_at(invitation.organisation))


@never_cache
def accept(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = Invitation.objects.open().filter(digest=digest_of(secret)).first()
    if invitation is None:
        return render(request, "accounts/invitation_gone.html", status=404)
    person = User.objects.filter(email=invitation.email).first()
    if request.user.is_authenticated and request.user != person:
        return render(request, "accounts/invitation_for_another.html", {"invitation": invitation}, status=403)
    if person and not request.user.is_authenticated:
        # The link alone must never open an account that already exists.
        return redirect_to_login(request.path)

    def join(name: str = "", password: str = "", password_again: str = "") -> HttpResponse:
        if person:
            verbs.accept(invitation, by=person)
        else:
            newcomer = verbs.accept_as_new_person(invitation, name=name, password=password)
            login(request, newcomer)
            record_authentication(request, newcomer, "password")
        messages.success(request, f"You have joined {invitation.organisation or 'Clearband'}.")
        return redirect("/")

    form = Form.of(request) if person else JoinForm.of(request, email=invitation.email)
    return form_page(request, form, join, "accounts/invitation.html", invitation=invitation, person=person)
