import pytest
from django.urls import reverse

from accounts import verbs
from accounts.models import Invitation, Organisation
from clearband.errors import BadInput, Refused
from clearband.roles import Role
from registry.models import Licensee
from tests.accounts.steps import is_in


@pytest.fixture
def licensee(db):
    return Licensee.objects.create(client_number="7", name="Example Links Pty Ltd")


def test_a_licensee_gets_one_organisation(licensee):
    organisation = verbs.organisation_for(licensee)
    assert (organisation.name, list(organisation.licensees.all())) == (licensee.name, [licensee])
    assert verbs.organisation_for(licensee) == organisation


def test_an_individuals_name_is_not_copied_from_the_register(licensee):
    licensee.is_person = True
    assert verbs.organisation_for(licensee).name == "The holder of client number 7"


def test_an_administrator_sets_up_an_organisation(client, administrator, licensee, organisation):
    client.force_login(administrator)
    client.post(reverse("accounts:create-organisation"), {"name": "Typo"})
    made = Organisation.objects.get(name="Typo")
    client.post(reverse("accounts:rename-organisation", args=[made.pk]), {"name": "Example Links"})
    add = reverse("accounts:add-client-number", args=[made.pk])
    assert "has no client 8" in client.post(add, {"client_number": "8"}).text
    client.post(add, {"client_number": "7"})

    found = client.get(reverse("accounts:organisations"), {"q": "7"}).context["page"]
    assert [each.name for each in found] == ["Example Links"]
    with pytest.raises(BadInput, match="Example Links holds"):
        verbs.add_client_number(organisation, "7", by=administrator)
    client.post(reverse("accounts:remove-client-number", args=[made.pk, made.holdings.get().pk]))
    assert not made.licensees.exists()


def test_a_member_cannot_claim_a_client_number(member, organisation, licensee):
    with pytest.raises(Refused):
        verbs.add_client_number(organisation, "7", by=member)


def test_removing_a_member_revokes_what_they_sent(client, member, organisation, make_user):
    leaver = make_user(Role.LICENSEE, organisation)
    verbs.invite("back-door@people.example", by=leaver, organisation=organisation)
    client.force_login(member)
    client.post(reverse("accounts:remove-member", args=[organisation.pk, leaver.pk]))
    assert list(organisation.members.all()) == [member]
    assert not Invitation.objects.open().exists()


def test_only_an_administrator_removes_the_last_member(member, organisation, administrator):
    with pytest.raises(Refused, match="Nobody would be left"):
        verbs.remove_member(organisation, member, by=member)
    verbs.remove_member(organisation, member, by=administrator)
    assert not organisation.members.exists()


def test_another_organisation_is_hidden(client, member, organisation, make_user):
    invitation = verbs.invite("new@people.example", by=member, organisation=organisation)
    client.force_login(make_user(Role.LICENSEE, Organisation.objects.create(name="Rival")))
    for method, route, *args in [
        ("get", "accounts:organisation", organisation.pk),
        ("post", "accounts:invite-member", organisation.pk),
        ("post", "accounts:remove-member", organisation.pk, member.pk),
        ("post", "accounts:revoke-invitation", invitation.pk),
        ("get", "accounts-api:members", organisation.pk),
        ("get", "accounts-api:invitations", organisation.pk),
        ("delete", "accounts-api:member", organisation.pk, member.pk),
        ("delete", "accounts-api:invitation", organisation.pk, invitation.pk),
    ]:
        assert getattr(client, method)(reverse(route, args=args)).status_code == 404, route
    assert client.get(reverse("accounts-api:organisations")).json()["count"] == 1


def test_the_api_manages_members(client, member, organisation, make_user):
    colleague = make_user(Role.LICENSEE, organisation)
    client.force_login(member)
    invitations = reverse("accounts-api:invitations", args=[organisation.pk])

    sent = client.post(invitations, {"email": "new@people.example"}, "application/json").json()
    assert client.get(invitations).json()["results"] == [sent]
    assert client.delete(f"{invitations}{sent['id']}/").status_code == 204
    assert client.get(invitations).json()["count"] == 0
    refusal = client.post(invitations, {"email": colleague.email}, "application/json").json()
    assert "already a member" in refusal["error"]["fields"]["email"][0]

    members = reverse("accounts-api:members", args=[organisation.pk])
    assert client.delete(f"{members}{colleague.pk}/").status_code == 204
    assert client.delete(f"{members}{member.pk}/").status_code == 403
    assert [each["email"] for each in client.get(members).json()["results"]] == [member.email]


def test_an_officer_sees_members_but_cannot_remove_them(client, officer, member, organisation, make_user):
    make_user(Role.LICENSEE, organisation)
    client.force_login(officer)
    assert member.email in client.get(organisation.get_absolute_url()).text
    assert client.delete(reverse("accounts-api:member", args=[organisation.pk, member.pk])).status_code == 403


def test_closing_an_account_ends_its_session_and_tokens(client, administrator, officer):
    verbs.create_token(officer, "script")
    client.force_login(officer)
    verbs.change_person(officer, name=officer.name, role=officer.role, is_active=False, by=administrator)
    assert not is_in(client)
    assert not officer.tokens.live().exists()


def test_an_administrator_changes_roles_but_not_their_own(client, administrator, officer, member):
    client.force_login(administrator)
    answers = {"name": "Promoted", "role": Role.DELEGATE, "is_active": "on"}
    for person in (officer, member, administrator):
        reply = client.post(reverse("accounts:person", args=[person.pk]), answers)
        person.refresh_from_db()
    assert "Ask another administrator" in reply.text
    assert (officer.role, member.role, administrator.role) == ("delegate", "licensee", "administrator")
    found = client.get(reverse("accounts:people"), {"q": "Delegate"}).context["page"]
    assert list(found) == [officer]


@pytest.mark.parametrize("route", ["accounts:people", "accounts:organisations"])
def test_odd_searches_are_answered(client, administrator, route):
    client.force_login(administrator)
    assert client.get(reverse(route), {"q": "a\0b", "page": "9" * 30}).status_code in (200, 400)
