"""Reading and summarising long measured series, and drawing the result."""

import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from assessment.figures import understanding_figure
from assessment.measurements.front import understand
from assessment.measurements.understanding import Context
from assessment.rules.editions import load_edition

WEEK_S = 7 * 86_400
ANSWERS = {"time_zone": "Australia/Sydney", "measured_bandwidth_mhz": "5"}


def write_log(path: Path, weeks: int) -> None:
    """Both levels each second, in local time with day-first dates, and a few rows lost each day."""
    chance = np.random.default_rng(1)
    clocks = [f"{second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}" for second in range(86_400)]
    with path.open("w") as file:
        file.write("Time,Wanted (dBm),Unwanted (dBm)\n")
        for day in np.datetime64("2026-05-01") + np.arange(7 * weeks):
            date = f"{day.item():%d/%m/%Y}"
            levels = chance.normal((-80, -112), 2, (86_400, 2)).tolist()
            rows = [
                f"{date} {clock},{one:.2f},{other:.2f}\n"
                for clock, (one, other) in zip(clocks, levels, strict=True)
            ]
            file.writelines(rows[:40_000] + rows[40_020:])


def measure(path: Path) -> str:
    data, started = path.read_bytes(), time.process_time()
    understanding = understand("series", data, path.name, ANSWERS, Context(load_edition()))
    read_s = time.process_time() - started
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    figure = understanding_figure(understanding)
    figure.svg()  # the first figure also loads matplotlib
    started = time.process_time()
    figure.svg()
    return (
        f"{len(data) / 1e6:.0f} MB read and summarised in {read_s:.1f} s of CPU, "
        f"peak memory {peak_mb:.0f} MB; plotted in {time.process_time() - started:.2f} s"
    )


def main() -> None:
    with TemporaryDirectory() as folder:
        for weeks, target in ((1, "under 5 s"), (10, "ten times the time and memory of one week")):
            write_log(path := Path(folder, "log.csv"), weeks)
            # A process of its own, so that the peak memory is this file's.
            with ProcessPoolExecutor(1) as pool:
                print(f"{weeks * WEEK_S:,} seconds: {pool.submit(measure, path).result()} (target: {target})")


if __name__ == "__main__":
    main()
