import re

import pytest
from django.core import mail
from django.core.management import call_command
from django.db import IntegrityError
from django.test import Client
from django.urls import reverse

from accounts import verbs
from accounts.models import Token, User
from clearband.installation import mark_demonstration
from clearband.jobs import run_pending
from clearband.roles import Role
from tests.accounts.steps import bearer, code_for, emailed_link, is_in, set_up_app, sign_in
from tests.people import PASSWORD

ME = "/api/v1/me/"
NEW_PASSWORD = {"password1": "another quiet band", "password2": "another quiet band"}


def test_an_address_has_no_case(client, member):
    sign_in(client, f" {member.email.upper()} ")
    assert is_in(client)
    with pytest.raises(IntegrityError):
        User.objects.create(email=member.email.upper(), name="Twin")


def test_a_wrong_password_and_an_unknown_address_read_alike(client, member):
    for email in (member.email, "nobody@people.example"):
        assert "The email address or the password is not right." in sign_in(client, email, "wrong").text


def test_five_failures_lock_the_address_from_anywhere(member):
    for attempt in range(5):
        sign_in(Client(REMOTE_ADDR=f"192.0.2.{attempt}"), member.email, "wrong")
    client = Client(REMOTE_ADDR="192.0.2.99")
    assert "too many failed attempts" in sign_in(client, member.email).text
    assert not is_in(client)


def test_a_closed_account_cannot_sign_in(client, member):
    User.objects.update(is_active=False)
    assert "This account is closed" in client.get(sign_in(client, member.email).url).text
    assert not is_in(client)


def test_a_forgotten_password_is_reset_once(client, member):
    for email in (member.email, "nobody@people.example"):
        reply = client.post(reverse("account_reset_password"), {"email": email}, follow=True)
        assert "Check your email" in reply.text
    link = emailed_link(member.email)
    assert len(mail.outbox) == 1

    assert "is ready" in client.post(client.get(link).url, NEW_PASSWORD, follow=True).text

    assert not is_in(client)
    assert "no longer works" in Client().get(link, follow=True).text
    sign_in(client, member.email, NEW_PASSWORD["password1"])
    assert is_in(client)
    run_pending()
    assert "Your password was reset." in mail.outbox[-1].body


def test_changing_a_password_signs_out_other_sessions(client, member):
    elsewhere = Client()
    for browser in (client, elsewhere):
        sign_in(browser, member.email)
    client.post(reverse("account_change_password"), {"oldpassword": PASSWORD, **NEW_PASSWORD})
    assert (is_in(client), is_in(elsewhere)) == (True, False)


@pytest.mark.usefixtures("real_installation")
class TestSecondFactor:
    @pytest.fixture
    def key(self, client, officer):
        sign_in(client, officer.email)
        return set_up_app(client)

    @pytest.mark.parametrize("role", [role for role in Role if role != Role.LICENSEE])
    def test_staff_can_do_nothing_until_they_have_an_app(self, client, make_user, role):
        person = make_user(role)
        token = bearer(verbs.create_token(person, "script"))
        sign_in(client, person.email)
        assert client.get(reverse("accounts:tokens")).url == reverse("mfa_activate_totp")
        assert client.get(ME).status_code == 403
        assert Client().get(ME, headers=token).status_code == 401

        set_up_app(client)

        assert is_in(client)
        assert Client().get(ME, headers=token).status_code == 200

    def test_an_app_can_be_set_up_after_a_password_reset_was_asked_for(self, client, officer):
        Client().post(reverse("account_reset_password"), {"email": officer.email})
        sign_in(client, officer.email)
        assert client.get(reverse("mfa_activate_totp")).status_code == 200
        set_up_app(client)
        assert is_in(client)

    def test_licensees_and_demonstrations_are_excused(self, client, member, officer):
        sign_in(client, member.email)
        assert is_in(client)
        mark_demonstration()
        client.force_login(officer)
        assert is_in(client)

    def test_signing_in_then_needs_a_code(self, officer, key):
        client = Client()
        ask = sign_in(client, officer.email).url
        client.post(ask)
        client.post(ask, {"code": "wrong"})
        assert not is_in(client)
        code = code_for(key, 1)
        client.post(ask, {"code": f"{code[:3]} {code[3:]}"})
        assert is_in(client)

    def test_a_recovery_code_works_once(self, client, officer, key):
        code = re.search(r"<li><code>(\d+)", client.get(reverse("mfa_view_recovery_codes")).text)[1]
        first, second = Client(), Client()
        for browser in (first, second):
            browser.post(sign_in(browser, officer.email).url, {"code": code})
        assert (is_in(first), is_in(second)) == (True, False)

    def test_guessing_codes_is_throttled(self, officer, key):
        client = Client()
        ask = sign_in(client, officer.email).url
        for _ in range(5):
            client.post(ask, {"code": "wrong"})
        client.post(ask, {"code": code_for(key, 1)})
        assert not is_in(client)

    def test_a_session_from_before_the_app_must_give_a_code(self, client, officer):
        earlier = Client()
        for browser in (earlier, client):
            sign_in(browser, officer.email)
        key = set_up_app(client)
        for route in ("accounts:account", "mfa_view_recovery_codes", "mfa_deactivate_totp"):
            assert earlier.get(reverse(route)).url.startswith(reverse("mfa_reauthenticate"))
        earlier.post(reverse("mfa_reauthenticate"), {"code": code_for(key, 1)})
        assert is_in(earlier)

    def test_removing_the_app_means_setting_up_another(self, client, key):
        client.post(reverse("mfa_deactivate_totp"))
        assert client.get(reverse("accounts:account")).url == reverse("mfa_activate_totp")

    def test_a_lost_phone_is_reset_with_the_tokens_and_sessions(self, client, officer, key):
        verbs.create_token(officer, "script")
        call_command("reset_authenticator", officer.email)
        assert client.get(reverse("mfa_activate_totp")).url.startswith(reverse("account_login"))
        sign_in(client, officer.email)
        assert client.get(reverse("accounts:account")).url == reverse("mfa_activate_totp")
        assert not officer.tokens.live().exists()


def test_an_old_session_gives_its_password_before_changing_the_second_factor(client, member):
    client.force_login(member)
    ask = client.get(reverse("mfa_activate_totp")).url
    assert ask.startswith(reverse("account_reauthenticate"))
    assert "Set up an authenticator app" in client.post(ask, {"password": PASSWORD}, follow=True).text


def test_a_token_is_shown_once_and_works_until_revoked(client, member, officer):
    client.force_login(member)
    shown = client.post(reverse("accounts:tokens"), {"name": "Monitoring"})
    secret = re.search(r"cb_\w+", shown.text)[0]
    assert "no-store" in shown["Cache-Control"]
    assert secret not in client.get(reverse("accounts:tokens")).text + str(list(Token.objects.values()))
    me = Client().get(ME, headers=bearer(secret)).json()
    assert (me["email"], me["organisations"][0]["name"]) == (member.email, "Example Wireless")
    assert Token.objects.get().last_used_on
    assert Client().get(reverse("accounts:tokens"), headers=bearer(secret)).status_code == 302

    revoke, stranger = reverse("accounts:revoke-token", args=[Token.objects.get().pk]), Client()
    stranger.force_login(officer)
    assert stranger.post(revoke).status_code == 404
    client.post(revoke)
    assert Client().get(ME, headers=bearer(secret)).status_code == 401


@pytest.mark.parametrize("secret", ["", "cb_unknown", "two words", "\xff\x00"])
def test_an_odd_token_is_refused(client, db, secret):
    assert client.get(ME, headers=bearer(secret)).status_code == 401


def test_the_operator_makes_a_token(client, member, capsys):
    call_command("create_token", member.email.upper())
    assert client.get(ME, headers=bearer(capsys.readouterr().out.strip())).json()["id"] == member.pk
