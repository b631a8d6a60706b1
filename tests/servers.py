"""Real servers for tests, each on a free loopback port and gone when the test ends.

    def test_a_journey(installation):
        installation.run("demo")
        installation.start()
        page.goto(installation.url)

Start processes from the main thread: on Linux they die with the thread that started them.
"""

import json
import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import urllib.request
from contextlib import ExitStack, closing, contextmanager
from email import message_from_bytes, policy
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from clearband import processes

ROOT = Path(__file__).resolve().parent.parent
TEST_ENVIRONMENT = {
    "CLEARBAND_JOB_LEASE_SECONDS": "4",
    "CLEARBAND_JOB_BACKOFF_SECONDS": "0.2",
    "CLEARBAND_PAGE_REQUESTS_PER_MINUTE": "0",
    "CLEARBAND_API_REQUESTS_PER_MINUTE": "0",
    "CLEARBAND_ISSUE_UNSIGNED": "true",
    "PYTHONPATH": str(ROOT),
}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_until(condition, what="the condition", seconds=90):
    """Answer the condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            pytest.fail(f"Waited {seconds} s for {what}.")
        time.sleep(0.05)
    return value


def fetch(url):
    """The status and text of a page, or (None, "") if nothing answers."""
    try:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=10) as response:
            return response.status, response.read().decode()
    except urllib.error.HTTPError as refusal:
        return refusal.status, refusal.read().decode()
    except OSError:
        return None, ""


class Installation:
    """A whole Clearband in a home of its own. With no URLs it uses SQLite and the folder broker.

    `environment` and `command` may be changed before anything starts. `processes` holds what runs, by name.
    """

    def __init__(self, home, *, database_url=None, redis_url=None, **variables):
        self.home, self.port = Path(home), free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.processes, self.command = {}, processes.clearband
        self._log = tempfile.NamedTemporaryFile("ab", prefix="clearband-log-")  # noqa: SIM115
        ours = ("CLEARBAND_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL", "DJANGO_SETTINGS_MODULE")
        self.environment = {
            **{name: value for name, value in os.environ.items() if not name.startswith(ours)},
            **TEST_ENVIRONMENT,
            "CLEARBAND_HOME": str(home),
            "CLEARBAND_URL": self.url,
            "CLEARBAND_REDIS_PREFIX": f"clearband-test-{secrets.token_hex(6)}",
            "DATABASE_URL": database_url or "",
            "REDIS_URL": redis_url or "",
            **variables,
        }

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()
        print(self.log())  # pytest shows it if the test failed.
        self._log.close()
        if redis_url := self.environment["REDIS_URL"]:
            _remove_keys(redis_url, self.environment["CLEARBAND_REDIS_PREFIX"])

    def run(self, *arguments, check=True):
        """Run a `clearband` command to its end."""
        result = subprocess.run(
            self.command(*arguments), env=self.environment, capture_output=True, text=True, timeout=600
        )
        assert result.returncode == 0 or not check, result.stderr
        return result

    def python(self, code):
        """Run code inside the installation, with every model imported. Answer what it printed."""
        return self.run("shell", "--verbosity", 0, "--command", code).stdout.strip()

    def query(self, sql):
        """Rows from the installation's database: quicker than `python` for polling."""
        import sqlite3

        import psycopg

        url = self.environment["DATABASE_URL"] or f"sqlite:///{self.home}/clearband.sqlite3"
        if url.startswith("sqlite"):
            connection = sqlite3.connect(url.removeprefix("sqlite:///"), timeout=60, isolation_level=None)
        else:
            connection = psycopg.connect(url, autocommit=True)
        with closing(connection):
            cursor = connection.execute(sql)
            return cursor.fetchall() if cursor.description else []

    def launch(self, name, *arguments):
        """Start a `clearband` command and leave it running."""
        command = self.command(*arguments)
        self.processes[name] = processes.start(
            command, env=self.environment, stdout=self._log, stderr=self._log
        )
        return self.processes[name]

    def start(self, *, web=True, imports=False):
        """Migrate, then start "worker", "beat", and if asked "web" and "imports". Wait for the web server."""
        self.run("migrate", "--skip-checks")
        if web:
            self.launch("web", "web", "--port", self.port)
        if imports:
            self.launch("imports", "worker", "--queue", "imports")
        self.launch("worker", "worker")
        self.launch("beat", "beat")
        if web:
            self.wait_until(lambda: fetch(f"{self.url}/health/")[0] == 200, "the web server")
        return self

    def wait_until(self, condition, what="the condition", seconds=90):
        """Like the function, but fails at once if one of the processes has died."""

        def alive_and_true():
            for name, process in self.processes.items():
                assert process.poll() is None, f"{name} stopped:\n{self.log()}"
            return condition()

        return wait_until(alive_and_true, what, seconds)

    def wait_for_jobs(self, seconds=90):
        unfinished = "SELECT id FROM clearband_job WHERE state IN ('queued', 'running') LIMIT 1"
        self.wait_until(lambda: not self.query(unfinished), "the jobs to finish", seconds)

    def kill(self, name):
        """Kill a process and its children outright, as a power cut would."""
        processes.kill(self.processes.pop(name))

    def stop(self):
        for name in list(self.processes):
            self.kill(name)

    def readiness(self):
        return json.loads(fetch(f"{self.url}/ready/")[1])

    def mail(self):
        """Every email sent so far, oldest first."""
        paths = sorted(self.home.glob("mail/*.eml"))
        return [message_from_bytes(path.read_bytes(), policy=policy.default) for path in paths]

    def log(self):
        return Path(self._log.name).read_text(errors="replace")


def _remove_keys(redis_url, prefix):
    import redis

    with redis.Redis.from_url(redis_url) as client:
        try:
            for key in client.scan_iter(f"{prefix}:*"):
                client.delete(key)
        except redis.ConnectionError:
            pass  # A private server that the test stopped.


def _with_database(server_url, name):
    return urlsplit(server_url)._replace(path=f"/{name}").geturl()


@contextmanager
def scratch_database(server_url):
    """The URL of a new, empty database on a PostgreSQL server."""
    import psycopg

    name = f"clearband_test_{secrets.token_hex(6)}"

    def execute(statement):
        with psycopg.connect(_with_database(server_url, "postgres"), autocommit=True) as connection:
            connection.execute(statement)

    execute(f"CREATE DATABASE {name}")
    try:
        yield _with_database(server_url, name)
    finally:
        execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def installed(home, **variables):
    """An installation, not yet started, on the servers that DATABASE_URL and REDIS_URL name, if they do."""
    with ExitStack() as stack:
        server_url = os.environ.get("DATABASE_URL", "")
        own_url = (
            stack.enter_context(scratch_database(server_url)) if server_url.startswith("postgres") else None
        )
        yield stack.enter_context(
            Installation(home, database_url=own_url, redis_url=os.environ.get("REDIS_URL"), **variables)
        )


def _program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    if found := shutil.which(name) or (debian and debian[-1]):
        return str(found)
    stop = pytest.fail if os.environ.get("CLEARBAND_REQUIRE_SERVICES") else pytest.skip
    return stop(f"{name} is not installed")


class _PrivateServer:
    """A server that a test may `kill()`, and `start()` again on the same port."""

    crash_signal = signal.SIGKILL

    def __init__(self):
        self.port, self.process, self.options = free_port(), None, {}
        # Not under pytest's own folder, which only its owner may enter.
        self._folder = tempfile.TemporaryDirectory(prefix="clearband-server-")
        self.folder = Path(self._folder.name)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.kill()
        self._folder.cleanup()

    def start(self):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.process = processes.start(self.command(), cwd=self.folder, **quiet, **self.options)
        wait_until(lambda: self.process.poll() is not None or self.answers(), type(self).__name__)
        assert self.process.poll() is None, f"{self.command()} did not start."

    def kill(self):
        self.process.send_signal(self.crash_signal)
        self.process.wait()


class Redis(_PrivateServer):
    """It keeps nothing, so it comes back empty."""

    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"

    def command(self):
        return [_program("redis-server"), "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]

    def answers(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


class PostgreSQL(_PrivateServer):
    """It keeps its data, and recovers it after a kill."""

    crash_signal = signal.SIGQUIT  # Stops every backend at once, with no checkpoint.

    def __init__(self):
        initdb = _program("initdb")
        super().__init__()
        if os.geteuid() == 0:  # PostgreSQL will not run as root.
            self.options = {"user": "nobody"}
            shutil.chown(self.folder, "nobody")
        arguments = [
            "--username=clearband",
            "--auth=trust",
            "--encoding=UTF8",
            "--no-locale",
            "--no-sync",
            "data",
        ]
        subprocess.run([initdb, *arguments], cwd=self.folder, check=True, capture_output=True, **self.options)

    @property
    def url(self):
        return f"postgres://clearband@127.0.0.1:{self.port}/postgres"

    def command(self):
        return [_program("postgres"), "-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", "", "-F"]

    def answers(self):
        import psycopg

        try:
            psycopg.connect(self.url).close()
        except psycopg.OperationalError:
            return False
        return True


@pytest.fixture
def installation(tmp_path):
    with installed(tmp_path / "home") as installation:
        yield installation


@pytest.fixture
def live(transactional_db, settings):
    """A running Clearband on the test's own database and files, so the test can use models and fixtures.

    List it before any fixture that sets a password. Its sweeper sends the jobs that the test queues.
    """
    from django.conf import global_settings
    from django.db import connection

    settings.PASSWORD_HASHERS = global_settings.PASSWORD_HASHERS
    name = connection.settings_dict["NAME"]
    url = (
        f"sqlite:///{name}"
        if connection.vendor == "sqlite"
        else _with_database(os.environ["DATABASE_URL"], name)
    )
    with Installation(
        settings.CLEARBAND_HOME, database_url=url, redis_url=os.environ.get("REDIS_URL")
    ) as running:
        settings.SITE_URL = running.url
        for folder in ("broker", "cache", "mail"):
            shutil.rmtree(running.home / folder, ignore_errors=True)
        yield running.start()


@pytest.fixture
def private_redis():
    with Redis() as server:
        yield server


@pytest.fixture
def private_postgresql():
    with PostgreSQL() as server:
        yield server
