"""Imports in real processes that are killed, or paused, at each of their writes."""

import multiprocessing
import os
import signal
from itertools import count

import pytest
from django.db import connection, connections

from clearband.errors import Conflict
from registry.importer import import_extract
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

    def run():
        with connection.execute_wrapper(watch):
            import_extract(path, force=True)

    connections.close_all()
    process = processes.Process(target=run)
    process.start()
    return process


def die_after(writes):
    made = count(1)
    return lambda sql: next(made) == writes and os.kill(os.getpid(), signal.SIGKILL)


def test_an_import_killed_at_any_write_leaves_the_register_whole(successor):
    before = register()
    # Each attempt starts by clearing up after the last, so the kills land in that work too.
    for writes in range(1, 200):
        process = start_import(successor, die_after(writes))
        process.join()
        if process.exitcode != -signal.SIGKILL:
            break
        assert register() == before
    assert (process.exitcode, writes > 15) == (0, True)
    done = Import.objects.standing_on(None)
    assert done.device_counts == {"added": 1, "changed": 2, "removed": 1, "unchanged": 0, "rejected": 1}
    assert (Import.objects.count(), Device.objects.count(), DeviceVersion.objects.count()) == (2, 5, 7)
    assert DeviceVersion.objects.current().count() == 4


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
