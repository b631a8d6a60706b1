import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from django.core.management import CommandError, call_command

from accounts.models import User
from assessment.rules.findings import Outcome
from cases.models import Case, Status
from clearband.installation import is_demonstration
from demonstration import determined_cases, other_cases
from tests.cases.documents.reading import pages, text

REQUIRED = [
    Outcome.RECEIVER_HAS_PRIORITY,
    Outcome.TRANSMITTER_HAS_PRIORITY,
    Outcome.REDUCE_EMISSIONS,
    Outcome.MUST_ACCEPT,
    Outcome.NOT_PROTECTED,
    Outcome.COMPATIBLE,
]


@pytest.fixture
def home(settings, tmp_path):
    settings.CLEARBAND_HOME = tmp_path
    settings.SIGNING_CERTIFICATE, settings.TERRAIN_DIR = tmp_path / "signing.p12", tmp_path / "terrain"
    return tmp_path


def clearband(home, *arguments):
    environment = {name: value for name, value in os.environ.items() if name in ("PATH", "HOME", "LANG")}
    finished = subprocess.run(
        [sys.executable, "manage.py", *map(str, arguments)],
        env=environment | {"CLEARBAND_HOME": str(home)},
        capture_output=True,
        text=True,
    )
    assert finished.returncode == 0, finished.stderr
    return finished.stdout


def column(home, query):
    with closing(sqlite3.connect(home / "clearband.sqlite3")) as database:
        return [value for (value,) in database.execute(query)]


def test_the_command_makes_the_demonstration_once(tmp_path):
    home, out, again = tmp_path / "home", tmp_path / "out", tmp_path / "again"
    assert "officer@agency.example" in clearband(home, "demo", "--out", out)

    files = {path.name: path.read_bytes() for path in sorted(out.iterdir())}
    documents = [pages(pdf) for pdf in files.values()]
    assert len(documents) == len(determined_cases.STORIES)
    for outcome, document in zip(REQUIRED, documents, strict=False):
        assert outcome.label in document[0]
    assert all("DEMONSTRATION" in page and "Redacted" not in page for each in documents for page in each)
    assert "P.452" in text(list(files.values())[REQUIRED.index(Outcome.COMPATIBLE)])
    assert "This departs from the outcome" in documents[-1][0]
    assert clearband(home, "verify", out / next(iter(files))).startswith("genuine")
    assert set(column(home, "SELECT is_signed FROM cases_copy")) == {True}
    assert set(column(home, "SELECT is_redacted FROM cases_copy")) == {True, False}
    unshown = {Status.REPORTED, Status.RECONSIDERATION, Status.WITHDRAWN}
    assert set(column(home, "SELECT status FROM cases_case")) == set(Status) - unshown

    history = column(home, "SELECT digest FROM cases_event")
    clearband(home, "demo", "--out", again)
    assert {path.name: path.read_bytes() for path in again.iterdir()} == files
    assert column(home, "SELECT digest FROM cases_event") == history


def test_an_interrupted_run_leaves_nothing_and_can_be_run_again(db, home, monkeypatch):
    def interrupt(people):
        raise KeyboardInterrupt

    monkeypatch.setattr(determined_cases, "STORIES", ())
    monkeypatch.setattr(other_cases, "STORIES", (other_cases.just_lodged, interrupt))
    with pytest.raises(KeyboardInterrupt):
        call_command("demo")
    assert not any([is_demonstration(), Case.objects.exists(), User.objects.exists()])
    assert not [*home.rglob("*.p12"), *home.rglob("*.tif")]

    monkeypatch.setattr(other_cases, "STORIES", (other_cases.just_lodged,))
    call_command("demo")
    assert Case.objects.get().status == Status.LODGED
    assert (home / "signing.p12").exists()


def test_a_home_with_people_is_refused(home, officer):
    with pytest.raises(CommandError, match="already holds people"):
        call_command("demo")
    assert not is_demonstration()


@pytest.mark.parametrize("name", ["signing.p12", "terrain/S36E149.hgt"])
def test_the_agencys_own_files_are_left_alone(db, home, name):
    (path := home / name).parent.mkdir(exist_ok=True)
    path.write_text("the agency’s")
    with pytest.raises(CommandError, match="will not"):
        call_command("demo")
    assert path.read_text() == "the agency’s"
