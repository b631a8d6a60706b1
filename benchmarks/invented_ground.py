"""Rough invented terrain for the benchmarks, cut into tiles as SRTM's is."""

import math
from itertools import product
from pathlib import Path

import numpy as np

from demonstration.terrain import CELL_DEG, write_tile


def write_rough_terrain(folder: Path, latitude: float, longitude: float) -> None:
    """Nine tiles of one degree, with the position in the middle one."""
    across = np.linspace(0, 1, round(1 / CELL_DEG) + 1)
    for down, along in product((-1, 0, 1), repeat=2):
        north, west = math.ceil(latitude) + down, math.floor(longitude) + along
        y, x = north - across[:, np.newaxis], west + across
        waves_m = [300 / k * np.sin(23 * k * x + k) * np.cos(19 * k * y) for k in (1, 3, 7, 17)]
        heights_m = 600 + np.sum(waves_m, axis=0)
        write_tile(folder / f"{north}_{west}.tif", heights_m, north, west, CELL_DEG, "Invented terrain")
