"""Searches of a national Register, each timed as a whole request for the page and for the API.

It uses a throwaway SQLite database, or else the PostgreSQL database that DATABASE_URL names.
"""

import argparse
import os
import statistics
import tempfile
import time
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection, transaction
from django.test import Client

from benchmarks.national_extract import CROWDED_RECEIVER, write_national_extract

TARGET_MS, REPEATS = 200, 5
SYDNEY = "latitude=-33.87&longitude=151.05"
SEARCHES = {
    "devices": [
        "",
        "page=5000",
        f"q={CROWDED_RECEIVER}",
        "q=9000001",
        "q=reservoir",
        "q=example",
        "q=nowhere",
        "q=creek+tower+licensee",
        "frequency_mhz=3450",
        "frequency_mhz=3400&up_to_mhz=3700&role=transmitter",
        SYDNEY,
        f"{SYDNEY}&within_km=100",
        f"{SYDNEY}&within_km=500",
        f"{SYDNEY}&within_km=20&frequency_mhz=3450&q=hill&role=transmitter",
    ],
    "sites": ["", "q=reservoir", "frequency_mhz=3450", f"{SYDNEY}&within_km=100&frequency_mhz=3450"],
    "licences": ["", "q=licensee+12", "frequency_mhz=3450", f"{SYDNEY}&within_km=100"],
    "licensees": ["", "q=licensee+12", "frequency_mhz=3450", f"{SYDNEY}&within_km=100"],
}


def request_ms(client: Client, url: str) -> float:
    started = time.perf_counter()
    if (status := client.get(url).status_code) != 200:
        raise RuntimeError(f"{url} answered {status}")
    return (time.perf_counter() - started) * 1000


def median_ms(client: Client, url: str) -> float:
    return statistics.median(request_ms(client, url) for _ in range(REPEATS))


@transaction.atomic
def time_searches() -> None:
    from accounts.models import User
    from registry.importer import import_extract

    client = Client(headers={"host": "127.0.0.1"})
    client.force_login(User.objects.create_user("benchmark@search.example", name="Benchmark"))
    client.get("/register/licensees/")
    print(f"Database: {connection.vendor}")
    print(f"A search that has to build the index: {request_ms(client, '/register/'):.0f} ms")
    print(f"{'found':>8} {'page ms':>8} {'API ms':>7}")
    slowest_ms = 0.0
    for kind, queries in SEARCHES.items():
        for query in queries:
            page = "/register/" if kind == "devices" else f"/register/{kind}/"
            api = f"/api/v1/{kind}/?{query}"
            found = client.get(api).json()["count"]
            page_ms, api_ms = median_ms(client, f"{page}?{query}"), median_ms(client, api)
            slowest_ms = max(slowest_ms, page_ms, api_ms)
            print(f"{found:8,} {page_ms:8.0f} {api_ms:7.0f}  {kind} {query}")
    print(f"Slowest search: {slowest_ms:.0f} ms (target {TARGET_MS} ms)")
    with tempfile.TemporaryDirectory() as scratch:
        import_extract(write_national_extract(Path(scratch) / "changed.zip", changed_share=0.01))
    print(f"The first search after an import with 1% changed: {request_ms(client, '/register/'):.0f} ms")
    transaction.set_rollback(True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--home", type=Path, help="a home in which to keep the Register between runs")
    kept = parser.parse_args().home
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {
            "CLEARBAND_HOME": str(kept or scratch),
            "CLEARBAND_PAGE_REQUESTS_PER_MINUTE": "0",
            "CLEARBAND_API_REQUESTS_PER_MINUTE": "0",
            "DJANGO_SETTINGS_MODULE": "clearband.settings",
        }
        django.setup()
        from registry.importer import import_extract
        from registry.models import Import

        call_command("migrate", verbosity=0, skip_checks=True)
        if not Import.objects.published().exists():
            import_extract(write_national_extract(Path(scratch) / "national.zip"))
        time_searches()


if __name__ == "__main__":
    main()
