"""Invented hills around Canberra, so that the demonstration can use terrain without anybody's data."""

from pathlib import Path

import numpy as np
import rasterio

from assessment.radio.geometry import Floats

LABEL = "Invented terrain for the demonstration, not the real ground"
TILE_NAME = "invented-canberra.tif"
NORTH, SOUTH, WEST, EAST = -35.0, -35.6, 148.9, 149.4
CELL_DEG = 3 / 3600
PLAIN_M = 600

# The one real obstacle runs north and south. Positions are latitude and longitude.
RIDGE_NAME = "Invented Ridge"  # Unused here, but released.
RIDGE_CREST = (-35.48, 149.30)
RIDGE_HEIGHT_M = 220  # above the plain
# Two places 4.5 km apart, with the crest between them.
WEST_OF_RIDGE = (-35.48, 149.275)
EAST_OF_RIDGE = (-35.48, 149.325)


def write_terrain(folder: Path) -> Path:
    """Write the one tile into the folder, and return its path."""
    latitude = np.linspace(NORTH, SOUTH, round((NORTH - SOUTH) / CELL_DEG) + 1)[:, np.newaxis]
    longitude = np.linspace(WEST, EAST, round((EAST - WEST) / CELL_DEG) + 1)
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / TILE_NAME
    write_tile(path, _heights_m(latitude, longitude), NORTH, WEST, CELL_DEG, LABEL)
    return path


def write_tile(path: Path, heights_m: Floats, north: float, west: float, cell_deg: float, label: str) -> None:
    """Write a GeoTIFF whose first cell is centred on the north-west corner. NaN is a void."""
    rows, columns = heights_m.shape
    transform = rasterio.Affine(cell_deg, 0, west - cell_deg / 2, 0, -cell_deg, north + cell_deg / 2)
    layout = {"height": rows, "width": columns, "count": 1, "dtype": "int16", "nodata": -32768}
    with rasterio.open(path, "w", "GTiff", crs="EPSG:4283", transform=transform, **layout) as tile:
        tile.write(np.nan_to_num(heights_m * 4, nan=-32768).round().astype(np.int16), 1)
        tile.scales = (0.25,)
        tile.update_tags(LABEL=label)


def _heights_m(latitude: Floats, longitude: Floats) -> Floats:
    north_km, east_km = (latitude - RIDGE_CREST[0]) * 111, (longitude - RIDGE_CREST[1]) * 91
    # Low enough that masts of 25 m see each other across 15 km.
    swell_m = 5 * np.sin(east_km / 2.3) * np.cos(north_km / 3.1) + 2 * np.sin((east_km + north_km) / 0.9)
    ridge_m = RIDGE_HEIGHT_M * np.exp(-((east_km / 0.7) ** 2) - (north_km / 6) ** 4)
    return PLAIN_M + swell_m + ridge_m
