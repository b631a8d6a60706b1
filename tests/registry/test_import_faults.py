"""Imports in real processes that are killed, or paused, at each of their writes."""

import multiprocessing
import os
import signal
from itertools import count

import pytest
from django.db import connection, connections

from clearband.errors import Conflict
from registry.importer import import_extract
from registry.importer.store import clear_unfinished
from registry.models import Antenna, Device, DeviceVersion, Import, Licence, LicenceArea, Licensee, Site
from tests.extracts import canberra, device_row, load, row

pytestmark = pytest.mark.django_db(transaction=True)
VERSIONED = (DeviceVersion, Site, Antenna, Licence, LicenceArea)
processes = multiprocessing.get_context("fork")


@pytest.fixture
def successor(tmp_path):
    """An extract that changes every table of the one that is loaded."""
    extract = canberra()
    load(extract, "2026-01-01")
    row(extract, "site", "SITE_ID", 2)["LATITUDE"] = -35.4
    row(extract, "antenna", "ANTENNA_ID", 2)["GAIN"] = 18
    row(extract, "licence", "LICENCE_NO", 200)["STATUS"] = 10
    row(extract, "client", "CLIENT_NO", 2)["LICENCEE"] = "Example Renamed Pty Ltd"
    row(extract, "auth_spectrum_area", "LICENCE_NO", 200)["AREA_DESCRIPTION"] = "MW"
    device_row(extract, 2002)["DEVICE_REGISTRATION_IDENTIFIER"] = 2003
    device_row(extract, 3001)["HEIGHT"] = "bad"
    return extract.write(tmp_path / "rrl.zip")


def register():
    """All that a reader can see."""
    views = [
        *(model.objects.current() for model in VERSIONED),
        *(model.objects.history() for model in VERSIONED),
        Device.objects.published(),
        Import.objects.published(),
    ]
    return [*({each.pk for each in view} for view in views), {each.name for each in Licensee.objects.all()}]


def start_import(path, after_write):
    """Import in a process of its own, which calls `after_write` with each statement that writes."""

    def watch(execute, sql, params, many, context):
        result = execute(sql, params, many, context)
        if sql.startswith(("INSERT", "UPDATE", "DELETE")):
            after_write(sql)
        return result

    def watch_batches(fraction, note):
        # PostgreSQL's COPY does not pass through the wrapper.
        if note == "Storing the changes" and connection.vendor == "postgresql":
            after_write("COPY")

    def run():
        with connection.execute_wrapper(watch):
            import_extract(path, force=True, on_progress=watch_batches)

    connections.close_all()
    process = processes.Process(target=run)
    process.start()
    return process


def killed_after(writes, path):
    made = count(1)
    process = start_import(path, lambda sql: next(made) == writes and os.kill(os.getpid(), signal.SIGKILL))
    process.join()
    assert process.exitcode in (0, -signal.SIGKILL)
    return process.exitcode != 0


def assert_imported_once():
    done = Import.objects.standing_on(None)
    assert done.device_counts == {"added": 1, "changed": 2, "removed": 1, "unchanged": 0, "rejected": 1}
    assert (Import.objects.count(), Device.objects.count(), DeviceVersion.objects.count()) == (2, 5, 7)
    assert DeviceVersion.objects.current().count() == 4


def test_an_import_killed_at_any_write_leaves_the_register_whole(successor):
    before, writes = register(), 1
    while killed_after(writes, successor):
        assert register() == before
        clear_unfinished()
        writes += 1
    assert writes > 12
    assert_imported_once()


def test_the_next_import_clears_up_even_if_it_is_killed_too(successor):
    before = register()
    for writes in (12, 1, 3, 2, 2):
        assert killed_after(writes, successor)
        assert Import.objects.count() == 2
        assert register() == before
    import_extract(successor, force=True)
    assert_imported_once()


def test_people_read_and_write_during_an_import_and_no_second_one_starts(successor, make_user):
    before = register()
    paused, resume = processes.Event(), processes.Event()

    def pause_near_the_end(sql):
        if sql.startswith('UPDATE "registry_deviceversion"'):
            paused.set()
            resume.wait(60)

    process = start_import(successor, pause_near_the_end)
    try:
        assert paused.wait(60)
        assert DeviceVersion.objects.count() == 7
        assert register() == before
        assert make_user("officer").pk
        with pytest.raises(Conflict, match="Another import is running"):
            load(canberra())
    finally:
        resume.set()
        process.join()
    assert process.exitcode == 0
    assert Licensee.objects.get(pk="2").name == "Example Renamed Pty Ltd"
