"""One transmitter through the engine, and the search for its remedies, when few of them can cure it."""

import time
from collections.abc import Callable

from assessment.rules.documents import parse_document
from assessment.rules.editions import Edition, load_edition
from assessment.rules.engine import assess
from assessment.rules.remedies import remedies
from assessment.rules.scenario import Document, Scenario, load_scenario

REMEDIES_TARGET_MS = 300
RUNS = 5
DISPUTE = b"""
interference_date: 2019-03-01
receiver:
  {id: RX, station: fixed, registered: 2016-03-01, licence: {type: spectrum, ranges_mhz: [[3425, 3442.5]]},
   centre_mhz: 3437.5, bandwidth_mhz: 10, latitude: -35.3, longitude: 149.1, height_m: 30, wanted_dbm: -80,
   performance: {selectivity_db: 46, intermodulation_dbm: -50, blocking_db: 82}}
transmitters:
- {id: TX, station: fixed, registered: 2017-06-15, licence: {type: spectrum, ranges_mhz: [[3442.5, 3475]]},
   centre_mhz: 3452.5, bandwidth_mhz: 20, latitude: -35.3, longitude: 149.15, height_m: 25, eirp_dbm: 60,
   antenna: {gain_dbi: 17, azimuth_deg: 270, beamwidth_deg: 65, front_to_back_db: 25},
   emissions: [{from_mhz: 0, dbm_per_mhz: 20}]}
"""
PROFILE = {"distance_km": [4.548 * point / 999 for point in range(1000)], "height_m": [600] * 1000}
TRACE = [{"from_mhz": step / 100, "to_mhz": (step + 1) / 100, "dbm_per_mhz": 20} for step in range(2000)]
CASES: dict[str, Document] = {
    "free space": {},
    "P.452 over 1,000 points": {"path": {"profile": PROFILE}},
    "a mask of 2,000 steps": {"emissions": TRACE},
}


def best_ms(work: Callable[[Scenario, Edition], object], facts: Document) -> float:
    times, edition = [], load_edition()
    for run in range(RUNS):
        document = parse_document(DISPUTE)
        # A new height each time, so that no path loss is remembered.
        document["transmitters"][0] |= facts | {"height_m": 25 + run}
        scenario = load_scenario(document)
        started = time.perf_counter()
        work(scenario, edition)
        times.append(time.perf_counter() - started)
    return 1000 * min(times)


def main() -> None:
    for name, facts in CASES.items():
        print(
            f"{name}: assessed in {best_ms(assess, facts):.1f} ms; "
            f"remedies in {best_ms(remedies, facts):.0f} ms (target {REMEDIES_TARGET_MS} ms)"
        )


if __name__ == "__main__":
    main()
