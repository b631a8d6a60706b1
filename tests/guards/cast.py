"""One person in each role, and their requests."""

import json
from contextlib import contextmanager
from http.cookies import SimpleCookie

from django.conf import settings
from django.db import connection, transaction
from django.test import Client
from django.utils import timezone

from accounts.models import Organisation
from accounts.verbs import create_token, organisation_for
from registry.models import Licensee

COMPLAINANT, RESPONDENT = ("complainant",), ("respondent",)
OFFICER, DELEGATE, CONCILIATOR = ("officer",), ("delegate",), ("conciliator",)
ADMINISTRATOR, STRANGER = ("administrator",), ("stranger",)
PARTIES = COMPLAINANT + RESPONDENT
CASEWORKERS = OFFICER + DELEGATE
IN_THE_CASE = PARTIES + CASEWORKERS + CONCILIATOR
LICENSEES = (*PARTIES, "second respondent", "other licensee")
CONCILIATORS = (*CONCILIATOR, "other conciliator")
SIGNED_IN = LICENSEES + CASEWORKERS + CONCILIATORS + ADMINISTRATOR
EVERYONE = SIGNED_IN + STRANGER


class Cast(dict):
    """People by their part. Each uses pages with a session and the API with a token."""

    def __init__(self, make_user):
        holders = [organisation_for(Licensee.objects.get(pk=number)) for number in (1, 2, 3)]
        self.organisations = dict(
            zip(LICENSEES, [*holders, Organisation.objects.create(name="Example Onlooker")], strict=True)
        )
        self.client, self._sessions, self._tokens = Client(), {}, {}
        for part in SIGNED_IN:
            role = "licensee" if part in LICENSEES else part.split()[-1]
            self[part] = person = make_user(role, self.organisations.get(part))
            self.client.cookies = SimpleCookie()
            self.client.force_login(person)
            self._sessions[part] = self.client.cookies[settings.SESSION_COOKIE_NAME].value
            self._tokens[part] = create_token(person, "Tests")
            person.tokens.update(last_used_on=timezone.localdate())

    def ask(self, part, method, url, data=None, **options):
        """The response, whose `writes` are the changes that the request made to the database."""
        is_api, data, headers = url.startswith("/api/v1/"), dict(data or {}), {}
        self.client.cookies = SimpleCookie()
        if part in self and is_api:
            headers["Authorization"] = f"Bearer {self._tokens[part]}"
        elif part in self:
            self.client.cookies[settings.SESSION_COOKIE_NAME] = self._sessions[part]
        files = [value for value in data.values() if hasattr(value, "seek")]
        for file in files:
            file.seek(0)
        if method == "POST" and is_api and not files:
            options.setdefault("content_type", "application/json")
        elif method == "POST" and is_api:
            data = {name: json.dumps(each) if isinstance(each, dict) else each for name, each in data.items()}
        writes = []

        def watch(execute, sql, *rest):
            if sql.startswith(("INSERT", "UPDATE", "DELETE")) and "django_session" not in sql:
                writes.append(sql)
            return execute(sql, *rest)

        with connection.execute_wrapper(watch):
            send = getattr(self.client, method.lower())
            response = send(
                url,
                options.pop("body", data if method in ("GET", "POST") else ""),
                headers=headers,
                **options,
            )
            response.body = response.getvalue()
        response.writes = writes
        return response

    def attempt(self, *args, **kwargs):
        """Ask, and then put everything back as it was."""
        with undone():
            return self.ask(*args, **kwargs)


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
