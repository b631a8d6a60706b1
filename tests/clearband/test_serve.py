import signal
import socket
import subprocess

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from clearband import pango
from clearband.installation import mark_demonstration
from tests.servers import Installation, fetch, wait_until


def living():
    """The parent of every living process, by its id."""
    lines = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,stat="], text=True).splitlines()
    return {int(pid): int(parent) for pid, parent, state in map(str.split, lines) if state[0] != "Z"}


def descendants(pid):
    parents, found = living(), {pid}
    while more := {child for child, parent in parents.items() if parent in found} - found:
        found |= more
    return found - {pid}


@pytest.mark.faults
def test_serve_starts_everything_from_nothing_and_stops_it_all(tmp_path):
    with Installation(tmp_path / "absent", PORT="0", CLEARBAND_URL="") as site:
        site.python(
            "from clearband import database, installation, mail\n"
            "database.require_database()\n"
            "installation.mark_demonstration('officer@agency.example')\n"
            "mail.send_later(['a@b.example'], 'case', {'reference': 'First'})"
        )
        serve = site.launch("serve", "serve")
        site.wait_until(lambda: "Press Ctrl-C" in site.log(), "the announcement")
        url = site.log().split("running at ")[1].split()[0].rstrip("/")
        assert url.startswith("http://127.0.0.1:")
        assert "officer@agency.example" in site.log()
        assert fetch(url + reverse("account_login"))[0] == fetch(f"{url}/static/clearband/site.css")[0] == 200
        assert site.wait_until(site.mail)[0]["To"] == "a@b.example"
        assert (site.home / "secret-key").stat().st_mode & 0o777 == 0o600

        children = descendants(serve.pid)
        assert len(children) >= 4
        serve.send_signal(signal.SIGINT)
        assert serve.wait(60) == 0
        wait_until(lambda: not children & set(living()), "the children to go", seconds=5)
        assert "Traceback" not in site.log()


@pytest.mark.django_db
def test_a_busy_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        with pytest.raises(CommandError, match=f"Port {port} is already in use"):
            call_command("serve", port=port)


@pytest.mark.django_db
@pytest.mark.parametrize("command", ["serve", "web"])
def test_a_demonstration_listens_on_loopback_only(command):
    mark_demonstration()
    with pytest.raises(CommandError, match=r"127\.0\.0\.1 only"):
        call_command(command, host="127.0.0.2", port=0)


@pytest.mark.django_db
def test_a_missing_pango_gets_the_install_command(monkeypatch):
    monkeypatch.setattr(pango, "_has_pango", lambda: False)
    monkeypatch.setattr(pango.shutil, "which", lambda tool: tool == "apt-get")
    with pytest.raises(CommandError, match=r"sudo apt-get install libpango-1\.0-0"):
        call_command("serve", port=0)
