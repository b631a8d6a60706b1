"""Ranking at least 5,000 suspects in a Register of national size, in free space and over terrain."""

import os
import tempfile
import time
from pathlib import Path

import django
from django.core.management import call_command

from benchmarks.invented_ground import write_rough_terrain
from benchmarks.national_extract import CROWDED_RECEIVER, write_national_extract

SUSPECTS = 5000
TARGET_FREE_SPACE_S, TARGET_TERRAIN_S = 2, 5


def time_rankings() -> None:
    from django.conf import settings

    from assessment.register_facts import find_device
    from assessment.suspects import Ranking, rank_suspects

    receiver = find_device(CROWDED_RECEIVER, "receiver")
    radius_km = round(
        sorted(row.distance_km for row in rank_suspects(receiver, radius_km=15).rows)[SUSPECTS] + 0.001, 3
    )

    def timed(label: str, target_s: float) -> Ranking:
        started = time.perf_counter()
        ranking = rank_suspects(receiver, radius_km=radius_km)
        seconds = time.perf_counter() - started
        print(
            f"{label}: {ranking.count:,} suspects within {radius_km} km, "
            f"{sum(row.path_model == 'p452' for row in ranking.rows):,} by P.452, in {seconds:.2f} s "
            f"(target {target_s} s for {SUSPECTS:,})"
        )
        return ranking

    ranking = timed("Free space", TARGET_FREE_SPACE_S)
    Path(settings.TERRAIN_DIR).mkdir(exist_ok=True)
    write_rough_terrain(Path(settings.TERRAIN_DIR), ranking.latitude, ranking.longitude)
    timed("Terrain, with its tiles read from disk", TARGET_TERRAIN_S)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for variable in ("DATABASE_URL", "CLEARBAND_TERRAIN_DIR", "CLEARBAND_ZONES_RASTER"):
            os.environ.pop(variable, None)
        os.environ |= {"CLEARBAND_HOME": folder, "DJANGO_SETTINGS_MODULE": "clearband.settings"}
        django.setup()
        call_command("migrate", verbosity=0)
        write_national_extract(Path(folder, "extract.zip"))
        call_command("import_register", Path(folder, "extract.zip"))
        time_rankings()


if __name__ == "__main__":
    main()
