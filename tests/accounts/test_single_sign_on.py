"""Against an OpenID Connect provider that these tests serve on loopback."""

import json
import runpy
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs, urlsplit

import jwt
import pytest
from django.core import mail
from django.test import Client
from django.urls import reverse

from accounts import verbs
from accounts.models import User
from clearband import auth_settings
from clearband.jobs import run_pending
from clearband.roles import Role
from tests.accounts.steps import is_in, set_up_app


class Provider(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer, claims = self.server.issuer, self.server.claims
        identity = {"iss": issuer, "aud": "clearband", "exp": time.time() + 60, **claims}
        endpoints = {
            f"{name}_endpoint": f"{issuer}/{name}" for name in ("authorization", "token", "userinfo")
        }
        replies = {
            "/.well-known/openid-configuration": {
                "issuer": issuer,
                "jwks_uri": f"{issuer}/keys",
                **endpoints,
            },
            "/token": {"access_token": "access", "id_token": jwt.encode(identity, "k" * 32)},
            "/userinfo": claims,
        }
        self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.send_response(self.server.status)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(replies[self.path]).encode())

    do_POST = do_GET

    def log_message(self, *args):
        pass


@pytest.fixture
def provider(db, settings, monkeypatch):
    with HTTPServer(("127.0.0.1", 0), Provider) as server:
        server.issuer, server.claims, server.status = f"http://127.0.0.1:{server.server_port}", {}, 200
        for name, value in {"ISSUER": server.issuer, "CLIENT_ID": "clearband", "CLIENT_SECRET": "s"}.items():
            monkeypatch.setenv(f"CLEARBAND_OIDC_{name}", value)
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        configured = runpy.run_path(auth_settings.__file__)
        assert configured["OIDC_FORM_ACTIONS"] == [server.issuer]
        settings.SOCIALACCOUNT_PROVIDERS = configured["SOCIALACCOUNT_PROVIDERS"]
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def arrive(client, provider, email, *, process="login", **claims):
    provider.claims = {
        "sub": "one",
        "email": email,
        "email_verified": True,
        "name": "Directory Name",
        **claims,
    }
    query = parse_qs(urlsplit(client.post(reverse("openid_connect_login"), {"process": process}).url).query)
    assert query["code_challenge_method"] == ["S256"]
    return client.get(reverse("openid_connect_callback"), {"code": "code", "state": query["state"][0]})


def test_it_is_offered_only_when_configured(client, db, request):
    assert "single sign-on" not in client.get(reverse("account_login")).text
    assert client.post(reverse("openid_connect_login")).status_code == 404
    request.getfixturevalue("provider")
    assert "Sign in with single sign-on" in client.get(reverse("account_login")).text


def test_an_existing_person_signs_in_and_is_known_by_subject_afterwards(provider, officer):
    for email in (officer.email.upper(), "renamed@people.example"):
        client = Client()
        arrive(client, provider, email)
        assert client.get(reverse("accounts-api:me")).json()["email"] == officer.email


def test_an_invited_person_joins_without_a_password_and_cannot_get_one(client, provider, administrator):
    email = verbs.invite("new@people.example", by=administrator, role=Role.DELEGATE).email
    arrive(client, provider, email)
    assert is_in(client)
    assert User.objects.values_list("name", "role").get(email=email) == ("Directory Name", "delegate")
    assert client.get(reverse("account_change_password")).status_code == 404
    Client().post(reverse("account_reset_password"), {"email": email})
    run_pending()
    assert not any("Reset" in message.subject for message in mail.outbox)


def test_a_licensees_invitation_does_not_displace_the_agencys(client, provider, administrator, member):
    email = verbs.invite("new@people.example", by=administrator, role=Role.DELEGATE).email
    verbs.invite(email, by=member, organisation=member.organisations.get())
    arrive(client, provider, email)
    assert User.objects.get(email=email).role == Role.DELEGATE


def test_a_stranger_and_an_unverified_address_are_turned_away(client, provider, officer):
    assert arrive(client, provider, "stranger@people.example").status_code == 403
    assert arrive(client, provider, officer.email, email_verified=False).status_code == 403
    assert not is_in(client)
    assert User.objects.count() == 1


def test_a_second_identity_cannot_take_an_account(client, provider, officer):
    arrive(Client(), provider, officer.email)
    assert arrive(client, provider, officer.email, sub="two").status_code == 403


def test_a_signed_in_person_cannot_link_another_address(client, provider, officer):
    client.force_login(officer)
    assert arrive(client, provider, "stranger@people.example", process="connect").status_code == 403


def test_a_closed_account_stays_closed(client, provider, officer):
    User.objects.update(is_active=False)
    assert arrive(client, provider, officer.email).url == reverse("account_inactive")
    assert not is_in(client)


def test_a_token_for_another_service_is_refused(client, provider, officer):
    assert "did not work" in arrive(client, provider, officer.email, aud="another").text
    assert not is_in(client)


def test_it_is_no_way_around_the_second_factor(client, provider, administrator, real_installation):
    email = verbs.invite("new@people.example", by=administrator, role=Role.OFFICER).email
    arrive(client, provider, email)
    assert not is_in(client)
    set_up_app(client)
    assert is_in(client)
    later = Client()
    assert arrive(later, provider, email).url == reverse("mfa_authenticate")
    assert not is_in(later)


def test_a_failing_provider_is_explained(client, provider):
    provider.status = 503
    assert "Single sign-on did not work" in client.post(reverse("openid_connect_login")).text
