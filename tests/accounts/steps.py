"""What a person does in the pages."""

import base64
import hmac
import re
import time
from urllib.parse import urlsplit

from django.core import mail
from django.urls import reverse

from clearband.jobs import run_pending
from tests.people import PASSWORD


def sign_in(client, email, password=PASSWORD):
    return client.post(reverse("account_login"), {"login": email, "password": password})


def is_in(client):
    return client.get(reverse("accounts:account")).status_code == 200


def emailed_link(address):
    run_pending()
    bodies = [message.body for message in mail.outbox if message.to == [address]]
    return urlsplit(re.findall(r"http\S+", "".join(bodies))[-1]).path


def join(client, link, password=PASSWORD):
    return client.post(link, {"name": "Newcomer", "password": password, "password_again": password})


def code_for(key, steps_ahead=0):
    """RFC 6238, as an authenticator app works it out."""
    counter = int(time.time() // 30) + steps_ahead
    digest = hmac.digest(base64.b32decode(key), counter.to_bytes(8), "sha1")
    start = digest[-1] & 15
    return f"{(int.from_bytes(digest[start : start + 4]) & 0x7FFFFFFF) % 1_000_000:06}"


def set_up_app(client):
    """Returns the app's key."""
    url = reverse("mfa_activate_totp")
    key = re.search(r'id="key">(\w+)', client.get(url).text)[1]
    assert client.post(url, {"code": code_for(key)}).url == reverse("mfa_view_recovery_codes")
    return key


def bearer(secret):
    return {"Authorization": f"Bearer {secret}"}
