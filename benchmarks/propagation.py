"""ITU-R P.452-18 on one core, in batches and one path at a time."""

import time
import timeit
from functools import partial

import numpy as np

from assessment.radio.p452 import Link, Profile, Zone, loss_db

TARGET_PATHS_PER_S = {100: 50_000, 1000: 10_000}
POINTS_IN_ALL = 5_000_000
PATHS_ALONE = 500


def invented_paths(points: int, paths: int) -> Profile:
    """Rough ground from 1 to 100 km long. One path in four ends over the sea."""
    random = np.random.default_rng(452)
    distance_km = np.outer(np.linspace(0, 1, points), random.uniform(1, 100, paths))
    height_m = np.abs(300 + random.normal(0, 100 / points**0.5, (points, paths)).cumsum(axis=0))
    zone = np.full((points, paths), Zone.INLAND)
    zone[points // 2 :, ::4], height_m[points // 2 :, ::4] = Zone.SEA, 0
    return Profile.of(distance_km, height_m, zone)


def main() -> None:
    link = Link(
        frequency_ghz=3.45,
        time_percent=5,
        transmitter_height_m=30,
        receiver_height_m=20,
        transmitter_latitude=-35.3,
        transmitter_longitude=149.1,
        receiver_latitude=-35.0,
        receiver_longitude=149.3,
        delta_n=45,
        n0=330,
    )
    for points, target in TARGET_PATHS_PER_S.items():
        paths = POINTS_IN_ALL // points
        ground = invented_paths(points, paths)
        together_db = loss_db(ground, link)
        batched = paths / min(
            timeit.repeat(partial(loss_db, ground, link), timer=time.process_time, number=1)
        )

        singles = [
            Profile.of(ground.distance_km[:, path], ground.height_m[:, path], ground.zone[:, path])
            for path in range(PATHS_ALONE)
        ]
        started = time.process_time()
        alone_db = [loss_db(single, link) for single in singles]
        alone = PATHS_ALONE / (time.process_time() - started)
        print(
            f"{points:,} points: {batched:,.0f} paths/s in batches (best of 5; target {target:,}); "
            f"{alone:,.0f} paths/s one at a time; "
            f"greatest difference {np.abs(together_db[:PATHS_ALONE] - alone_db).max():.0e} dB"
        )


if __name__ == "__main__":
    main()
