"""Pages and workers on the national Register, with 10,000 cases and again with 100,000.

A few real cases are made through the verbs, over invented terrain, and the rest are copies of them: see
`casework_copies`. It uses a throwaway SQLite database and the folder broker, or else the empty PostgreSQL
database that DATABASE_URL names and the Redis that REDIS_URL names.
"""

import argparse
import os
import secrets
import subprocess
import sys
import tempfile
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command
from django.db import connection

from benchmarks.national_extract import write_national_extract
from clearband import processes

SIZES = (10_000, 100_000)


def install(extract: Path) -> None:
    from benchmarks.casework_disputes import SYDNEY
    from benchmarks.invented_ground import write_rough_terrain
    from demonstration.certificate import write_certificate
    from registry.models import Import

    call_command("migrate", verbosity=0, skip_checks=True)
    if Import.objects.exists():
        sys.exit("This database already holds a Register. Name an empty one.")
    if not extract.exists():
        extract.parent.mkdir(parents=True, exist_ok=True)
        write_national_extract(extract)
    subprocess.run(processes.clearband("import_register", extract), check=True, stdout=subprocess.DEVNULL)
    write_certificate(settings.SIGNING_CERTIFICATE)
    settings.TERRAIN_DIR.mkdir()
    write_rough_terrain(settings.TERRAIN_DIR, *SYDNEY)


def measure() -> None:
    from benchmarks.casework_copies import grow_to
    from benchmarks.casework_disputes import Agency
    from benchmarks.casework_pages import QueryCounts, time_pages
    from benchmarks.casework_service import web_server
    from benchmarks.casework_workers import time_workers
    from cases.models import Case, Event
    from cases.workflow import OPEN

    agency = Agency.set_up()
    originals = agency.cases_at_each_stage()
    print(f"Database: {connection.vendor}. Broker: {'Redis' if settings.REDIS_URL else 'a folder'}.")
    counts: QueryCounts = {}
    with web_server() as address:
        for size in SIZES:
            grow_to(size, originals)
            print(
                f"{Case.objects.count():,} cases, copied in bulk from {len(originals)} real ones:"
                f" {Case.objects.filter(status__in=OPEN).count():,} open, {Event.objects.count():,} events"
            )
            counts = time_pages(address, agency, originals, earlier=counts)
            time_workers(address, agency)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extracts", type=Path, metavar="DIR", help="a folder in which to keep the extract")
    kept = parser.parse_args().extracts
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {
            "CLEARBAND_HOME": scratch,
            "CLEARBAND_SIGNING_CERTIFICATE": f"{scratch}/signing.p12",
            "CLEARBAND_TERRAIN_DIR": f"{scratch}/terrain",
            "CLEARBAND_REDIS_PREFIX": f"clearband-benchmark-{secrets.token_hex(6)}",
            "CLEARBAND_PAGE_REQUESTS_PER_MINUTE": "1000000",  # Counted as usual, but never refused.
            "CLEARBAND_API_REQUESTS_PER_MINUTE": "1000000",
            "CLEARBAND_URL": "",
            "EMAIL_URL": "",
            "DJANGO_SETTINGS_MODULE": "clearband.settings",
        }
        os.environ.pop("CLEARBAND_STORAGE", None)
        django.setup()
        install((kept or Path(scratch)) / "first.zip")
        measure()


if __name__ == "__main__":
    main()
