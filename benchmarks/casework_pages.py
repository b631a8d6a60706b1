"""How long the pages take to answer over HTTP, and how many queries each makes."""

import statistics
import time
from collections.abc import Sequence

from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks.casework_disputes import Agency
from benchmarks.casework_service import Visitor
from benchmarks.national_extract import CROWDED_RECEIVER
from cases.models import Case
from cases.queues import Queue

TARGET_MS, REQUESTS = 150, 80
CASE_SEARCHES = (
    "CB-",
    "CB-2",
    "Licensee+77",
    "Licensee+2+Pty",
    "example",
    "nobody",
    "4417",
    CROWDED_RECEIVER,
)
CASE_FILTERS = ("status=closed", "status=lodged&priority=1", "lodged_from=1/1/2024&lodged_to=31/12/2024")
REGISTER_SEARCHES = (
    f"q={CROWDED_RECEIVER}",
    "q=9000001",
    "q=reservoir",
    "q=creek+tower",
    "q=nowhere",
    "frequency_mhz=3450",
    "latitude=-33.87&longitude=151.05",
)
QueryCounts = dict[str, list[int]]


def pages(address: str, agency: Agency, cases: Sequence[Case]) -> dict[str, tuple[Visitor, list[str]]]:
    officer, carrier = Visitor(address, agency.officer), Visitor(address, agency.complainant)
    queues = [f"/cases/?queue={queue}" for queue in Queue]
    searches = [f"/cases/?q={text}" for text in (*CASE_SEARCHES, cases[0].reference)]
    in_api = [f"/api/v1{path}" for path in searches]
    overviews = [case.get_absolute_url() for case in cases]
    return {
        "The queues, and the officer's home": (officer, [*queues, f"{queues[0]}&page=30", "/cases/", "/"]),
        "Cases by stage and date": (officer, [f"/cases/?{query}" for query in CASE_FILTERS]),
        "The dashboard": (officer, ["/dashboard/"]),
        "A case's overview": (officer, overviews),
        "A case's assessment": (officer, [f"{path}assessment/" for path in overviews]),
        "A search of cases": (officer, searches),
        "A search of the Register": (officer, [f"/register/?{query}" for query in REGISTER_SEARCHES]),
        "A carrier's list and search of cases": (carrier, ["/cases/", *searches]),
        "A search of cases through the API": (officer, in_api),
        "A carrier's search through the API": (carrier, in_api),
    }


def time_pages(address: str, agency: Agency, cases: Sequence[Case], earlier: QueryCounts) -> QueryCounts:
    """Each address is asked for once untimed, as on a server that has been running, and then in turn."""
    counts = {}
    for label, (visitor, paths) in pages(address, agency, cases).items():
        for path in paths:
            visitor.get(path)
        times_ms = [_time_ms(visitor, paths[turn % len(paths)]) for turn in range(REQUESTS)]
        p95_ms = statistics.quantiles(times_ms, n=20, method="inclusive")[-1]
        counts[label] = [_count_queries(visitor, path) for path in paths]
        queries = f"at most {max(counts[label])} queries"
        if earlier:
            queries += f", against {max(earlier[label])} before (target: no more)"
        print(f"  {label}: p95 {p95_ms:.0f} ms (target {TARGET_MS} ms); {queries}")
    return counts


def _time_ms(visitor: Visitor, path: str) -> float:
    started = time.perf_counter()
    visitor.get(path)
    return (time.perf_counter() - started) * 1000


def _count_queries(visitor: Visitor, path: str) -> int:
    visitor.client.get(path)
    with CaptureQueriesContext(connection) as queries:
        visitor.client.get(path)
    return len(queries)
