"""Clearband installed outside the checkout, from a wheel and from Git. Nothing here needs a network."""

import json
import re
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
import requests

from clearband import processes
from demonstration.people import PASSWORD
from tests.demonstration.whole import assert_makes_the_demonstration_once
from tests.servers import ROOT, Installation

pytestmark = pytest.mark.packaging

PACKAGES = ("accounts", "assessment", "cases", "clearband", "demonstration", "registry")
OFFLINE = ("--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--disable-pip-version-check")
WHERE_THINGS_ARE = f"""
import json, sys
from django.conf import settings
from django.contrib.staticfiles.finders import find
places = [settings.TEMPLATES_DIR, find("clearband/site.css")]
places += (sys.modules[name].__file__ for name in {PACKAGES})
print(json.dumps([list(map(str, places)), sys.path]))
"""


def run(*command, **options):
    finished = subprocess.run(command, capture_output=True, text=True, **options)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout


class Environment:
    """A new virtual environment that borrows this one's dependencies, but not its link to the checkout."""

    def __init__(self, folder, requirement):
        venv.create(folder, symlinks=True)
        self.scripts = folder / "bin"
        self.packages = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
        (self.packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
        install = ("install", *OFFLINE, "--ignore-installed", "--no-compile", requirement)
        run(self.scripts / "python", "-I", "-m", "pip", *install, cwd=folder)

    def files(self):
        paths = (path for name in PACKAGES for path in (self.packages / name).rglob("*"))
        return {
            str(path.relative_to(self.packages)): path.read_bytes()
            for path in paths
            if path.is_file() and path.suffix != ".pyc"
        }

    def installation(self, home):
        installation = Installation(home, PYTHONPATH="", CLEARBAND_JOB_LEASE_SECONDS="30")
        installation.command = lambda *arguments: [self.scripts / "clearband", *map(str, arguments)]
        return installation


@pytest.fixture(scope="module")
def from_wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    (wheel,) = folder.glob("clearband-*.whl")
    return Environment(folder / "environment", wheel)


@pytest.fixture(scope="module")
def from_git(tmp_path_factory):
    if not (ROOT / ".git").exists():
        pytest.skip("This is not a Git checkout")
    return Environment(tmp_path_factory.mktemp("git"), f"git+{ROOT.as_uri()}")


@pytest.fixture(autouse=True)
def _away_from_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_stands_alone(environment, installation):
    places, import_path = json.loads(installation.python(WHERE_THINGS_ARE))
    assert all(Path(place).is_relative_to(environment.packages) for place in places), places
    assert str(ROOT) not in import_path


def assert_demonstrates(installation, out):
    assert_makes_the_demonstration_once(installation, out)
    determinations = sorted(out.glob("*.pdf"))

    serve = installation.launch("serve", "serve", "--port", installation.port)
    installation.wait_until(lambda: "Press Ctrl-C" in installation.log(), "the announcement")
    with requests.Session() as browser:
        browser.trust_env = False  # No proxy.

        def get(path):
            reply = browser.get(installation.url + path, timeout=60)
            assert reply.status_code == 200, path
            return reply

        sign_in = get(f"/cases/{determinations[0].stem}/assessment/")
        answers = {"login": "officer@agency.example", "password": PASSWORD}
        token = {"csrfmiddlewaretoken": browser.cookies["csrftoken"]}
        page = browser.post(sign_in.url, answers | token, timeout=60).text
        assert determinations[0].stem in page
        linked = set(re.findall(r'(?:src|href)="(/static/[^"]+|/cases/[^"]+\.svg)"', page))
        assert {Path(path).suffix for path in linked} >= {".css", ".js", ".svg"}
        for path in (*linked, "/api/docs/"):
            get(path)

    # A worker from the same installation takes up a job.
    installation.query("UPDATE assessment_run SET finished_at = NULL WHERE id = 1")
    installation.query(
        "UPDATE clearband_job SET state = 'queued', sent_at = NULL"
        " WHERE id = (SELECT job_id FROM assessment_run WHERE id = 1)"
    )
    installation.wait_for_jobs()
    assert not installation.query("SELECT id FROM assessment_run WHERE finished_at IS NULL")
    processes.stop([serve], patience_seconds=60)
    assert serve.returncode == 0


def test_the_wheel_runs_the_demonstration(from_wheel, tmp_path):
    with from_wheel.installation(tmp_path / "home") as installation:
        assert_stands_alone(from_wheel, installation)
        assert_demonstrates(installation, tmp_path / "out")


def test_an_installation_from_git_does_too(from_git, from_wheel, tmp_path):
    with from_git.installation(tmp_path / "home") as installation:
        assert_stands_alone(from_git, installation)
        if from_git.files() != from_wheel.files():  # They differ only while there is uncommitted work.
            assert_demonstrates(installation, tmp_path / "out")


def test_no_committed_file_is_left_out(from_git):
    listed = run("git", "ls-tree", "-r", "--name-only", "HEAD", *PACKAGES, "templates", cwd=ROOT).splitlines()
    assert {re.sub("^templates/", "clearband/templates/", name) for name in listed} == set(from_git.files())
