from datetime import timedelta

import pytest
from django.core import mail
from django.core.management import CommandError, call_command
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from accounts import verbs
from accounts.models import Invitation, Organisation, User
from clearband.errors import BadInput, Refused
from clearband.jobs import run_pending
from clearband.models import Job
from clearband.roles import Role
from tests.accounts.steps import emailed_link, is_in, join, sign_in

NEW = "new@people.example"


@pytest.fixture
def link(member, organisation):
    verbs.invite(NEW, by=member, organisation=organisation)
    return emailed_link(NEW)


def test_a_member_invites_a_colleague_who_joins_once(client, member, organisation):
    client.force_login(member)
    client.post(reverse("accounts:invite-member", args=[organisation.pk]), {"email": " New@People.example"})
    link, newcomer = emailed_link(NEW), Client()

    assert join(newcomer, link).url == "/"

    assert is_in(newcomer)
    assert organisation.members.get(email=NEW).role == Role.LICENSEE
    assert join(Client(), link).status_code == 404


def test_the_secret_is_stored_nowhere_once_sent(link):
    stored = str([*Invitation.objects.values(), *Job.objects.values()])
    assert link.split("/")[-2] not in stored


def test_opening_the_link_does_not_use_it(client, link):
    assert "Example Wireless" in client.get(link).text
    assert join(client, link).status_code == 302


def test_an_expired_link_fails(client, link):
    Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert join(client, link).status_code == 404


def test_a_revoked_link_fails(client, link, member):
    client.force_login(member)
    client.post(reverse("accounts:revoke-invitation", args=[Invitation.objects.get().pk]))
    assert join(Client(), link).status_code == 404


def test_inviting_again_replaces_the_link(client, link, member, organisation):
    verbs.invite(NEW, by=member, organisation=organisation)
    assert client.get(link).status_code == 404
    assert client.get(emailed_link(NEW)).status_code == 200


def test_an_invitation_that_lapses_while_it_is_being_accepted_makes_no_account(link, member):
    invitation = Invitation.objects.get()
    verbs.revoke_invitation(invitation, by=member)
    with pytest.raises(Refused):
        verbs.accept_as_new_person(invitation, name="Late", password="x")
    assert not User.objects.filter(email=NEW).exists()


def test_a_weak_password_is_refused_and_the_name_kept(client, link):
    page = join(client, link, "short").text
    assert "too short" in page
    assert 'value="Newcomer"' in page


def test_someone_with_an_account_must_sign_in_to_accept(client, member, administrator):
    other = Organisation.objects.create(name="Example Links")
    verbs.invite(member.email, by=administrator, organisation=other)
    link = emailed_link(member.email)

    assert join(client, link, "a password of my choosing").url.startswith(reverse("account_login"))
    client.force_login(administrator)
    assert client.post(link).status_code == 403
    client.logout()
    sign_in(client, member.email)
    client.post(link)

    assert list(other.members.all()) == [member]


def test_an_officer_invites_only_the_first_member(officer, organisation, make_user):
    assert verbs.invite(NEW, by=officer, organisation=organisation).organisation == organisation
    make_user(Role.LICENSEE, organisation)
    with pytest.raises(Refused):
        verbs.invite(NEW, by=officer, organisation=organisation)


@pytest.mark.parametrize("role", [Role.LICENSEE, Role.OFFICER, Role.DELEGATE, Role.CONCILIATOR])
def test_only_an_administrator_invites_staff(make_user, role):
    with pytest.raises(Refused):
        verbs.invite(NEW, by=make_user(role), role=Role.OFFICER)


def test_a_member_cannot_make_staff_or_bring_staff_in(member, organisation, officer):
    with pytest.raises(BadInput, match="staff do not"):
        verbs.invite(NEW, by=member, role=Role.ADMINISTRATOR, organisation=organisation)
    with pytest.raises(BadInput, match="cannot join"):
        verbs.invite(officer.email, by=member, organisation=organisation)


def test_an_organisation_cannot_send_without_limit(member, organisation, monkeypatch):
    monkeypatch.setattr(verbs, "MOST_OPEN_INVITATIONS", 1)
    verbs.invite(NEW, by=member, organisation=organisation)
    with pytest.raises(Refused, match="already waiting"):
        verbs.invite("another@people.example", by=member, organisation=organisation)


def test_typed_text_stays_out_of_the_headers(member, organisation):
    organisation.name = "A & B\nBcc: other@people.example"
    verbs.invite(NEW, by=member, organisation=organisation)
    run_pending()
    (message,) = mail.outbox
    assert (message.subject, message.recipients()) == ("You are invited to Clearband", [NEW])
    assert "A & B" in message.body


def test_the_operator_makes_the_first_administrator(client, db, capsys):
    call_command("add_administrator", NEW)
    join(client, capsys.readouterr().out.strip())
    assert User.objects.get().role == Role.ADMINISTRATOR
    with pytest.raises(CommandError, match="already has an account"):
        call_command("add_administrator", NEW.upper())
    with pytest.raises(CommandError, match="not an email address"):
        call_command("add_administrator", "nobody")
