"""A device boundary of 360 radials by 500 steps, at its slowest: no radial stops before the last step."""

import tempfile
import time
from pathlib import Path

from django.conf import settings

from assessment.boundary_study import Criterion, study
from assessment.rules.scenario import load_scenario
from benchmarks.invented_ground import write_rough_terrain

TARGET_S = 3
LATITUDE, LONGITUDE = -35.3, 149.1


def main() -> None:
    transmitter = {
        "id": "TX",
        "licence": {"type": "spectrum", "area_cells": ["MW"]},
        "centre_mhz": 3450,
        "bandwidth_mhz": 1,
        "latitude": LATITUDE,
        "longitude": LONGITUDE,
        "height_m": 30,
        "eirp_dbm": 140,
    }
    scenario = load_scenario({"receiver": {"id": "RX"}, "transmitters": [transmitter]})
    criterion = Criterion(
        level_of_protection_dbm_per_mhz=-200,
        step_m=100,
        range_km=50,
        receiver_height_m=5,
        receive_gain_dbi=0,
        source="Invented, so that no radial ever closes",
    )
    with tempfile.TemporaryDirectory() as folder:
        write_rough_terrain(Path(folder), LATITUDE, LONGITUDE)
        settings.configure(TERRAIN_DIR=folder, ZONES_RASTER=None, P452_DELTA_N=45)
        started = time.perf_counter()
        found = study(scenario, "TX", criterion)
        seconds = time.perf_counter() - started
    steps = sum(round(point.distance_km * 1000 / criterion.step_m) for point in found.points)
    print(
        f"{len(found.points)} radials, {steps:,} steps in all, tiles read from disk: "
        f"{seconds:.2f} s (target {TARGET_S} s)"
    )


if __name__ == "__main__":
    main()
