"""What the first release wrote opens whole in this one."""

import lzma
import shutil
import sqlite3
from contextlib import closing

import pytest
from django.test import Client
from django.urls import reverse

from accounts.models import User
from assessment.models import Run
from assessment.rules.engine import assess
from cases import verbs
from cases.documents.verification import Verdict, verify
from cases.models import Case, Copy, Document, Evidence, Status
from cases.pages.frame import TABS
from tests.disputes import work
from tests.servers import Installation, installed
from tests.service.inside import assert_record_is_intact, inside
from tests.service.make_first_release import BACKUP, DUMP, FILES


def test_its_database_and_files_open_after_migrating(tmp_path, django_db_blocker):
    with Installation(tmp_path / "home") as site:
        shutil.copytree(FILES, site.home / "files")
        with closing(sqlite3.connect(site.home / "clearband.sqlite3")) as database:
            database.executescript(lzma.decompress(DUMP.read_bytes()).decode())
        site.run("migrate")
        with django_db_blocker.unblock(), inside(site):
            assert_opens_whole()


def test_its_backup_restores(tmp_path, django_db_blocker):
    with installed(tmp_path / "home") as site:
        site.run("restore", BACKUP)
        with django_db_blocker.unblock(), inside(site):
            assert_opens_whole()


def assert_opens_whole():
    determined, waiting, draft = Case.objects.order_by("pk")
    assert [determined.status, waiting.status, draft.status] == [
        Status.DETERMINED,
        Status.LODGED,
        Status.DRAFT,
    ]
    stored = {row.file.name for row in (*Copy.objects.all(), *Evidence.objects.all())}
    assert stored == {str(path.relative_to(FILES)) for path in FILES.rglob("*") if path.is_file()}
    assert_record_is_intact()
    assert_runs_replay()
    assert_pages_open(determined)

    # Work carries on from where it stopped.
    assert not waiting.current_run.run.finished_at
    verbs.lodge(draft, by=person("complainant"))
    verbs.add_note(determined, by=person("officer"), text="Written after the upgrade.")
    work()
    assert waiting.current_run.run.finished_at
    assert draft.current_run.run.finished_at
    assert_record_is_intact()


def person(name):
    return User.objects.get(email=f"{name}@people.example")


def assert_runs_replay():
    def conclusions(assessment):
        return [
            (each.id, each.outcome, each.path_model, test.mechanism, test.result, test.margin_db)
            for each in assessment.transmitters
            for test in each.level_tests
        ]

    runs = Run.objects.exclude(finished_at=None)
    assert len(runs) == 2
    for run in runs:
        recorded = conclusions(run.analysis.assessment)
        assert recorded
        assert conclusions(assess(run.scenario, run.edition)) == [pytest.approx(row) for row in recorded]


def assert_pages_open(case):
    determination = case.documents.get(kind=Document.Kind.DETERMINATION)
    for name in ("officer", "complainant", "respondent"):
        client = Client(headers={"host": "127.0.0.1"})
        client.force_login(person(name))
        for tab in TABS:
            page = client.get(reverse(f"cases:{tab}", args=[case.reference]))
            assert (page.status_code, case.reference in page.text) == (200, True), (name, tab)
        assert "We’ll measure at −95.5 dBm" in client.get(reverse("cases:messages", args=[case])).text
        pdf = client.get(reverse("cases-api:document-file", args=[case.reference, determination.pk]))
        assert verify(pdf.getvalue()) == Verdict.GENUINE
    series = case.evidence.get(kind=Evidence.Kind.SERIES)
    client.force_login(person("officer"))
    assert client.get(reverse("cases:measurement", args=[case.reference, series.pk])).status_code == 200
