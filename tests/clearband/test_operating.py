"""The operator's pages, the logs, and the refusal to start unsafely."""

import json
import logging
import re
import secrets
import tomllib

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection

from clearband import console
from clearband.errors import Refused
from clearband.installation import mark_demonstration
from clearband.jobs import enqueue, run_pending
from clearband.logs import JsonFormatter
from clearband.safety import refuse_demonstration_data, unsafe_settings
from tests.clearband import handlers
from tests.servers import ROOT, Installation

pytestmark = pytest.mark.django_db


def test_an_administrator_retries_a_failed_job(client, administrator, officer):
    job = enqueue(handlers.refuse)
    enqueue(handlers.reject)
    run_pending()
    client.force_login(officer)
    assert client.get("/jobs/failed/").status_code == client.post(f"/jobs/{job.pk}/retry/").status_code == 403

    client.force_login(administrator)
    page = client.get("/jobs/failed/").text
    assert "There is no signing certificate." in page
    assert "confidential" not in page
    assert "back in the queue" in client.post(f"/jobs/{job.pk}/retry/", follow=True).text
    assert "Only a job that has failed" in client.post(f"/jobs/{job.pk}/retry/", follow=True).text


def test_the_content_security_policy_is_strict(client):
    policy = client.get("/health/")["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_the_logo_is_served_once_it_is_set(client, settings, tmp_path):
    assert client.get("/agency-logo/").status_code == 404
    settings.AGENCY_LOGO = tmp_path / "logo.svg"
    settings.AGENCY_LOGO.write_text("<svg/>")
    assert b"".join(client.get("/agency-logo/")) == b"<svg/>"


@pytest.mark.urls("tests.clearband.urls")
def test_the_log_names_the_route_and_not_the_address(client, caplog, officer):
    client.force_login(officer)
    client.raise_request_exception = False
    with caplog.at_level(logging.INFO, "clearband"):
        client.get("/api/v1/probe/bug/")
    error, request = (json.loads(JsonFormatter().format(record)) for record in caplog.records)
    assert error["message"] == "Internal Server Error: probe"
    assert "RuntimeError" in error["exception"]
    assert request.items() >= {"route": "probe", "status": 500, "method": "GET"}.items()


def test_the_log_hides_the_address_of_a_request_that_failed_before_it_was_routed(client, caplog, monkeypatch):
    monkeypatch.setattr("clearband.limits.count_request", lambda request: 1 / 0)
    client.raise_request_exception = False
    client.get("/invitations/a-secret/")
    (error,) = (JsonFormatter().format(record) for record in caplog.records if record.exc_info)
    assert json.loads(error)["message"] == "Internal Server Error: (no route)"
    assert "a-secret" not in error


def test_the_version_is_clearbands_own(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["clearband", "--version"])
    console.main()
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert capsys.readouterr().out == f"{project['version']}\n"


def test_migrating_names_a_database_that_cannot_be_reached(monkeypatch):
    def fail():
        raise OperationalError("connection refused")

    with monkeypatch.context() as patch:
        patch.setattr(connection, "ensure_connection", fail)
        with pytest.raises(CommandError, match="cannot be reached: connection refused"):
            call_command("migrate")


def test_a_real_installation_names_every_unsafe_setting(settings):
    assert list(unsafe_settings()) == []
    settings.REAL_INSTALLATION, settings.DEBUG, settings.SECRET_KEY = True, True, "short"
    settings.HOLIDAY_REGION = "Canberra"
    with pytest.raises(CommandError) as refusal:
        call_command("beat")
    for variable in ("CLEARBAND_URL", "DEBUG", "SECRET_KEY", "MFA", "PER_MINUTE", "REDIS_URL", "EMAIL_URL"):
        assert variable in str(refusal.value)
    for variable in ("TRUSTED_PROXIES", "HOLIDAY_REGION"):
        assert variable in str(refusal.value)


def test_a_real_installation_never_holds_a_demonstration(settings):
    mark_demonstration()
    settings.REAL_INSTALLATION = True
    with pytest.raises(Refused, match="this data is a demonstration"):
        refuse_demonstration_data()
    with pytest.raises(Refused, match="cannot hold a demonstration"):
        mark_demonstration()


def test_a_real_installation_passes_the_deployment_checks_and_writes_nothing(tmp_path):
    site = Installation(tmp_path / "absent")
    site.environment |= {  # The checks connect to none of these.
        "CLEARBAND_URL": "https://clearband.agency.example",
        "CLEARBAND_SECRET_KEY": secrets.token_urlsafe(50),
        "CLEARBAND_PAGE_REQUESTS_PER_MINUTE": "600",
        "CLEARBAND_API_REQUESTS_PER_MINUTE": "600",
        "DATABASE_URL": f"postgres://127.0.0.1:{site.port}/clearband",
        "REDIS_URL": f"redis://127.0.0.1:{site.port}",
        "EMAIL_URL": f"smtp://127.0.0.1:{site.port}",
    }
    assert "no issues" in site.run("check", "--deploy", "--fail-level", "WARNING").stdout
    assert not site.home.exists()


def test_the_manual_names_every_variable():
    variables = set(re.findall(r'"([A-Z]+_[A-Z0-9_]+)",', (ROOT / "clearband/settings.py").read_text()))
    manual = (ROOT / "docs/operating.md").read_text()
    assert {name for name in variables if f"`{name}`" not in manual} == {"HTTP_X_FORWARDED_PROTO"}
