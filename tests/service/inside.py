"""Looking inside another installation with this process's own models."""

import hashlib
from contextlib import contextmanager

import environ
from django.db import ConnectionHandler, connections
from django.test import override_settings

from cases import history
from cases.models import Case, Copy, Evidence


@contextmanager
def inside(site):
    """In the block, models and storage are those of the `Installation`. Unblock the database first."""
    url = site.environment["DATABASE_URL"] or f"sqlite:///{site.home}/clearband.sqlite3"
    database = environ.Env.db_url_config(url)
    if url.startswith("sqlite"):
        database["OPTIONS"] = {"transaction_mode": "IMMEDIATE", "timeout": 60}
    ours, theirs = connections["default"], ConnectionHandler({"default": database})["default"]
    connections["default"] = theirs
    try:
        with override_settings(MEDIA_ROOT=site.home / "files"):
            yield
    finally:
        theirs.close()
        connections["default"] = ours


def assert_record_is_intact():
    """Every stored file has the checksum that was recorded for it, and no history has a break."""
    for row in (*Copy.objects.all(), *Evidence.objects.all()):
        with row.file.open("rb") as stored:
            assert hashlib.file_digest(stored, "sha256").hexdigest() == row.sha256, row.file.name
    for case in Case.objects.all():
        assert history.breaks(case) == [], case
