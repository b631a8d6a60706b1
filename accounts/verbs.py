"""Every change to people, organisations, invitations and tokens. Pages, API and commands call these."""

import logging
import secrets
from datetime import timedelta

from allauth.mfa.models import Authenticator
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from accounts.models import Holding, Invitation, Organisation, Token, User, digest_of, normalise_email
from clearband.errors import BadInput, Refused
from clearband.installation import absolute_url
from clearband.mail import send_later
from clearband.roles import Role
from clearband.typed import long_date
from registry.models import Licensee

INVITATION_LIFE = timedelta(days=7)
MOST_OPEN_INVITATIONS = 50

log = logging.getLogger("clearband.people")


def person_with(email: str) -> User:
    person = User.objects.filter(email=normalise_email(email), is_active=True).first()
    if person is None:
        raise BadInput(f"No open account has the address {email}.", field="email")
    return person


def organisation_for(licensee: Licensee) -> Organisation:
    """The organisation that holds the client number, made if there is none."""
    holders = Organisation.objects.filter(licensees=licensee)
    if organisation := holders.first():
        return organisation
    # The Register's terms forbid reproducing a person's name. An administrator can enter it.
    name = f"The holder of client number {licensee.pk}" if licensee.is_person else licensee.name
    try:
        with transaction.atomic():
            organisation = Organisation.objects.create(name=name)
            Holding.objects.create(organisation=organisation, licensee=licensee)
    except IntegrityError:
        return holders.get()
    return organisation


def create_organisation(name: str, *, by: User) -> Organisation:
    _require_administrator(by)
    return Organisation.objects.create(name=name)


def rename_organisation(organisation: Organisation, name: str, *, by: User) -> None:
    _require_administrator(by)
    organisation.name = name
    organisation.save()


def add_client_number(organisation: Organisation, client_number: str, *, by: User) -> None:
    _require_administrator(by)
    licensee = Licensee.objects.filter(pk=client_number).first()
    if licensee is None:
        raise BadInput(f"The Register as imported has no client {client_number}.", field="client_number")
    holding, _ = Holding.objects.get_or_create(licensee=licensee, defaults={"organisation": organisation})
    if holding.organisation != organisation:
        raise BadInput(
            f"{holding.organisation} holds that client number. Remove it there first.", field="client_number"
        )
    log.info("Person %s gave client number %s to organisation %s", by.pk, licensee.pk, organisation.pk)


def remove_client_number(holding: Holding, *, by: User) -> None:
    _require_administrator(by)
    holding.delete()
    log.info("Person %s took away client number %s", by.pk, holding.licensee_id)


def manages(user: User, organisation: Organisation) -> bool:
    return user.is_administrator or organisation.members.contains(user)


def may_invite(user: User, organisation: Organisation | None) -> bool:
    """An officer may bring in an organisation's first member, so that a respondent can answer."""
    if organisation is None:
        return user.is_administrator
    return manages(user, organisation) or (user.is_caseworker and not organisation.active_members().exists())


@transaction.atomic
def invite(
    email: str, *, by: User | None, role: str = Role.LICENSEE, organisation: Organisation | None = None
) -> Invitation:
    """Email a link, and revoke any earlier one like it. `by` is None for the operator at the command line."""
    if by and not may_invite(by, organisation):
        raise Refused("Only an organisation’s own members, or an administrator, can send this invitation.")
    if (role == Role.LICENSEE) != (organisation is not None):
        raise BadInput("A licensee joins an organisation, and the agency’s staff do not.", field="role")
    email = _invitable(email, organisation)
    waiting = Invitation.objects.open().filter(organisation=organisation)
    _revoke(waiting.filter(email=email))
    if organisation and waiting.count() >= MOST_OPEN_INVITATIONS:
        raise Refused(f"{MOST_OPEN_INVITATIONS} invitations are already waiting. Revoke one first.")
    secret = secrets.token_hex(20)
    invitation = Invitation.objects.create(
        digest=digest_of(secret),
        email=email,
        role=role,
        organisation=organisation,
        invited_by=by,
        expires_at=timezone.now() + INVITATION_LIFE,
    )
    invitation.link = absolute_url(reverse("accounts:accept", args=[secret]))
    context = {
        "inviter": by.name if by else "",
        "organisation": organisation.name if organisation else "",
        "role": role,
        "link": invitation.link,
        "expires": long_date(timezone.localdate(invitation.expires_at)),
    }
    send_later([email], "invitation", context)
    return invitation


def _invitable(email: str, organisation: Organisation | None) -> str:
    email = normalise_email(email)
    try:
        validate_email(email)
    except ValidationError:
        raise BadInput(f"“{email}” is not an email address.", field="email") from None
    if len(email) > 254:
        raise BadInput("An email address has at most 254 characters.", field="email")
    person = User.objects.filter(email=email).first()
    if person is None:
        return email
    if organisation is None:
        raise BadInput(f"{email} already has an account.", field="email")
    if person.is_agency_staff or not person.is_active:
        raise BadInput(f"{email} cannot join an organisation. Use another address.", field="email")
    if organisation.members.contains(person):
        raise BadInput(f"{email} is already a member.", field="email")
    return email


def revoke_invitation(invitation: Invitation, *, by: User) -> None:
    if not may_invite(by, invitation.organisation):
        raise Refused("Only someone who could send this invitation can revoke it.")
    _revoke(Invitation.objects.filter(pk=invitation.pk))


def _revoke(invitations: QuerySet[Invitation]) -> None:
    invitations.filter(accepted_at=None, revoked_at=None).update(revoked_at=timezone.now())


@transaction.atomic
def accept_as_new_person(invitation: Invitation, *, name: str, password: str | None) -> User:
    """Without a password, the person can come in only by single sign-on."""
    try:
        person = User.objects.create_user(invitation.email, password, name=name, role=invitation.role)
    except IntegrityError:
        raise Refused("This address already has an account. Sign in, then follow the link again.") from None
    accept(invitation, by=person)
    return person


@transaction.atomic
def accept(invitation: Invitation, *, by: User) -> None:
    if (by.email, by.role) != (invitation.email, invitation.role):
        raise Refused("This invitation is for someone else, or for another role.")
    if not Invitation.objects.open().filter(pk=invitation.pk).update(accepted_at=timezone.now()):
        raise Refused("This invitation has been used, has expired or was revoked.")
    if invitation.organisation:
        by.organisations.add(invitation.organisation)


@transaction.atomic
def remove_member(organisation: Organisation, member: User, *, by: User) -> None:
    Organisation.objects.select_for_update().get(pk=organisation.pk)
    if not manages(by, organisation):
        raise Refused("Only an organisation’s own members, or an administrator, can remove a member.")
    if not by.is_administrator and not organisation.active_members().exclude(pk=member.pk).exists():
        raise Refused("Nobody would be left to answer for the organisation. Invite someone else first.")
    organisation.members.remove(member)
    # Or they could come back by a link that they had sent to another address of their own.
    _revoke(organisation.invitations.filter(invited_by=member))
    log.info("Person %s removed person %s from organisation %s", by.pk, member.pk, organisation.pk)


@transaction.atomic
def change_person(person: User, *, name: str, role: str, is_active: bool, by: User) -> None:
    _require_administrator(by)
    standing_changes = (role, is_active) != (person.role, person.is_active)
    if person == by and standing_changes:
        raise Refused("Ask another administrator to change your role or close your account.")
    if (role == Role.LICENSEE) == person.is_agency_staff:
        raise BadInput("One account cannot pass between the agency and a licensee.", field="role")
    if standing_changes:
        _revoke(Invitation.objects.filter(invited_by=person))
        person.tokens.live().update(revoked_at=timezone.now())
        log.info("Person %s made person %s %s, active: %s", by.pk, person.pk, role, is_active)
    person.name, person.role, person.is_active = name, role, is_active
    person.save(update_fields=["name", "role", "is_active"])


@transaction.atomic
def reset_second_factor(person: User, *, by: User | None) -> None:
    """For a lost phone. `by` is None for the operator at the command line."""
    if by:
        _require_administrator(by)
    Authenticator.objects.filter(user=person).delete()
    person.tokens.live().update(revoked_at=timezone.now())
    notice = "An administrator removed the authenticator app from your account, and revoked its API tokens."
    send_later([person.email], "security_notice", {"notice": notice})
    log.info("Person %s reset the second factor of person %s", by and by.pk, person.pk)


def create_token(user: User, name: str) -> str:
    """The secret, which cannot be read again."""
    if not 0 < len(name.strip()) <= 100:
        raise BadInput("Give the token a name of up to 100 characters.", field="name")
    secret = f"cb_{secrets.token_hex(24)}"
    Token.objects.create(user=user, name=name.strip(), digest=digest_of(secret), last_characters=secret[-4:])
    return secret


def revoke_token(token: Token) -> None:
    Token.objects.live().filter(pk=token.pk).update(revoked_at=timezone.now())


def _require_administrator(user: User) -> None:
    if not user.is_administrator:
        raise Refused("Only an administrator can do this.")
