"""Imports of a national extract against a bare pass of csv.reader, and reading the Register at that size.

It uses a throwaway SQLite database, or else the empty PostgreSQL database that DATABASE_URL names.
"""

import argparse
import csv
import io
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection

from benchmarks.national_extract import CROWDED_RECEIVER, write_national_extract

TARGET_PASSES, TARGET_MB = 3, 1000
RADIUS_KM = 8.5


def bare_pass_s(path: Path) -> float:
    started = time.perf_counter()
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            for _ in csv.reader(io.TextIOWrapper(archive.open(name), "utf-8", newline="")):
                pass
    return time.perf_counter() - started


def time_import(label: str, path: Path) -> None:
    """Time the whole command, from the start of its process."""
    bare_s, started = bare_pass_s(path), time.perf_counter()
    command = [str(Path(sys.executable).with_name("clearband")), "import_register", str(path), "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output, _ = process.communicate()
    import_s = time.perf_counter() - started
    if process.returncode:
        sys.exit("The import failed.")
    peak_mb = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"{label}: {json.loads(output.splitlines()[-1])['devices']}")
    print(f"  {import_s:.1f} s, {import_s / bare_s:.2f}× a pass of {bare_s:.1f} s (target {TARGET_PASSES}×)")
    print(f"  {peak_mb:.0f} MB at most so far (target {TARGET_MB} MB)")


def time_reading() -> None:
    from assessment.register_facts import device_facts, find_device
    from registry.models import DeviceRole
    from registry.records import records_around

    receiver = find_device(CROWDED_RECEIVER, DeviceRole.RECEIVER)
    facts = device_facts(receiver)

    def nearby() -> str:
        records = records_around(facts["latitude"], facts["longitude"], RADIUS_KM, DeviceRole.TRANSMITTER)
        dated = [(record.registered, record.ranges_mhz, record.licensee) for record in records]
        return (
            f"{len(dated):,} nearby transmitters with their evidence and ranges (target 1,000 ms for 5,000)"
        )

    _time(nearby)
    _time(lambda: f"Facts of device {device_facts(receiver)['id']}")


def _time(work: Callable[[], str]) -> None:
    work()  # A server has loaded the datum shift and warmed the database's cache.
    started = time.perf_counter()
    label = work()
    print(f"{label}: {(time.perf_counter() - started) * 1000:.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extracts", type=Path, help="a folder in which to keep the two zips between runs")
    kept = parser.parse_args().extracts
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {"CLEARBAND_HOME": scratch, "DJANGO_SETTINGS_MODULE": "clearband.settings"}
        django.setup()
        from registry.models import Import

        call_command("migrate", verbosity=0, skip_checks=True)
        if Import.objects.exists():
            sys.exit("This database already holds a Register. Name an empty one.")
        print(f"Database: {connection.vendor}")
        for label, name, share in (("First import", "first", 0), ("With 1% changed", "second", 0.01)):
            path = (kept or Path(scratch)) / f"{name}.zip"
            time_import(label, path if path.exists() else write_national_extract(path, changed_share=share))
        time_reading()


if __name__ == "__main__":
    main()
