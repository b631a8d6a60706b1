"""Values from raster files at GDA94 positions. What a file does not hold is NaN."""

import math
import warnings
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np
import rasterio
from numpy.typing import NDArray
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError
from rasterio.errors import NotGeoreferencedWarning, RasterioError
from rasterio.windows import Window

from assessment.radio.geometry import Floats

# Files are read in blocks, so that a national mosaic costs no more memory than a few tiles: 200 MB at most.
BLOCK_CELLS = 1280
BLOCKS_KEPT = 32
METRES_PER_DEGREE = 111_000
FOOT_M = 0.3048

_GDA94 = "EPSG:4283"
# GDA94, GDA2020 and WGS 84 agree within 2 m, which is far less than a cell.
_AS_GOOD_AS_GDA94 = (4283, 7844, 4326)


class UnreadableRaster(Exception):
    """The message names the file and the cause."""


@dataclass(frozen=True, eq=False)
class Raster:
    path: Path
    rows: int
    columns: int
    to_cells: tuple[float, ...]  # the affine map from the file's coordinates to columns and rows
    projection: Transformer | None
    bounds: tuple[float, float, float, float]  # west, south, east and north, in degrees
    label: str

    @property
    def cell_m(self) -> float:
        return (self.bounds[3] - self.bounds[1]) * METRES_PER_DEGREE / self.rows

    def interpolated(self, latitude: Floats, longitude: Floats, margin: float) -> Floats:
        """Bilinear between cell centres, and level for `margin` cells beyond the outermost.

        A void spoils every position that would draw on it.
        """
        return self._sample(*self._cells(latitude, longitude), margin)

    def nearest(self, latitude: Floats, longitude: Floats) -> Floats:
        row, column = self._cells(latitude, longitude)
        return self._sample(np.floor(row + 0.5), np.floor(column + 0.5), margin=0)

    def _cells(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        """Rows and columns, counted from the centre of the first cell."""
        x, y = self.projection.transform(longitude, latitude) if self.projection else (longitude, latitude)
        a, b, c, d, e, f = self.to_cells
        return d * x + e * y + (f - 0.5), a * x + b * y + (c - 0.5)

    def _sample(self, row: Floats, column: Floats, margin: float) -> Floats:
        values = np.full(row.shape, np.nan)
        kept_row, kept_column = row.clip(0, self.rows - 1), column.clip(0, self.columns - 1)
        reach = margin + 1e-6
        inside = (np.abs(row - kept_row) <= reach) & (np.abs(column - kept_column) <= reach)
        row, column = kept_row[inside], kept_column[inside]
        across = math.ceil(self.columns / BLOCK_CELLS)
        blocks = row.astype(np.intp) // BLOCK_CELLS * across + column.astype(np.intp) // BLOCK_CELLS
        found = np.empty(row.shape)
        for block in np.flatnonzero(np.bincount(blocks)):
            top, left = (int(index) * BLOCK_CELLS for index in divmod(block, across))
            here = blocks == block
            found[here] = _bilinear(_block(self, top, left), row[here] - top, column[here] - left)
        values[inside] = found
        return values


def open_raster(path: Path) -> Raster:
    try:
        with warnings.catch_warnings(action="ignore", category=NotGeoreferencedWarning), _open(path) as file:
            if file.crs is None:
                raise UnreadableRaster(f"{path.name} has no coordinate system")
            projection, (left, bottom, right, top) = None, file.bounds
            bounds = (min(left, right), min(bottom, top), max(left, right), max(bottom, top))
            if file.crs.to_epsg() not in _AS_GOOD_AS_GDA94:
                projection = Transformer.from_crs(_GDA94, CRS.from_wkt(file.crs.to_wkt()), always_xy=True)
                bounds = projection.transform_bounds(*bounds, direction="INVERSE")
            label = file.tags().get("LABEL", "")
            return Raster(path, file.height, file.width, (~file.transform)[:6], projection, bounds, label)
    except (RasterioError, ProjError, OSError):
        raise UnreadableRaster(f"{path.name} cannot be read") from None


def _open(path: Path) -> rasterio.DatasetReader:
    # Naming the driver stops a file in another format from pointing at other files or addresses.
    return rasterio.open(path, driver="GTiff" if path.suffix.lower() in (".tif", ".tiff") else "SRTMHGT")


@lru_cache(maxsize=BLOCKS_KEPT)
def _block(raster: Raster, top: int, left: int) -> NDArray[np.float32]:
    """A block with one row and column of its neighbours, so that interpolation never leaves it."""
    rows, columns = min(BLOCK_CELLS + 1, raster.rows - top), min(BLOCK_CELLS + 1, raster.columns - left)
    try:
        with _open(raster.path) as file:
            cells = file.read(1, window=Window(left, top, columns, rows), masked=True)
            to_metres = FOOT_M if (file.units[0] or "").lower() in ("ft", "foot", "feet") else 1
            values = (cells.astype(np.float32).filled(np.nan) * file.scales[0] + file.offsets[0]) * to_metres
    except (RasterioError, OSError):
        raise UnreadableRaster(f"{raster.path.name} cannot be read") from None
    # Files do not always declare the figure that marks their voids, but no ground is this low or this high.
    values[(values < -500) | (values > 9000)] = np.nan
    return values


def _bilinear(cells: NDArray[np.float32], row: Floats, column: Floats) -> Floats:
    top, left = row.astype(np.intp), column.astype(np.intp)
    down, along = row - top, column - left
    flat, first = cells.ravel(), top * cells.shape[1] + left
    # A neighbour with no weight is not read: it may be a void, or lie beyond the edge.
    right, below = along > 0, first + (down > 0) * cells.shape[1]
    upper = flat[first] * (1 - along) + flat[first + right] * along
    lower = flat[below] * (1 - along) + flat[below + right] * along
    return upper + (lower - upper) * down
