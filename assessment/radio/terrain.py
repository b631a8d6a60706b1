"""The ground along paths, from a folder of elevation tiles. Unknown ground is NaN, never sea level."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from assessment.radio.geometry import Floats, destinations, geodesics
from assessment.radio.p452 import Profile, Zone
from assessment.radio.rasters import Raster, UnreadableRaster, open_raster
from clearband import textfiles

logger = logging.getLogger(__name__)

TILE_ENDINGS = (".tif", ".tiff", ".hgt", ".hgt.zip")
LABEL_FILE = "LABEL.txt"
# The codes of ITU's map of radio-climatic zones.
ZONE_CODES = {1: Zone.SEA, 3: Zone.COASTAL, 4: Zone.INLAND}

# A profile's step follows the tiles' cells within these limits. A long path relaxes toward the longer step.
SHORTEST_STEP_M, LONGEST_STEP_M = 30, 100
MOST_FINE_STEPS, MOST_STEPS = 1000, 10_000
# Step counts are rounded up to a multiple of this, so that paths of about one length can share an array.
STEP_MULTIPLE = 16
POINTS_AT_ONCE = 50_000


@dataclass(frozen=True, eq=False)
class Terrain:
    tiles: tuple[Raster, ...]  # finest first
    zones: Raster | None
    label: str  # what to call it in a finding
    problems: set[str] = field(default_factory=set)  # the files that could not be read

    def heights_m(self, latitude: Floats, longitude: Floats) -> Floats:
        """Heights above sea level, from the finest tile that has each."""
        heights = np.full(latitude.shape, np.nan)
        south, north, west, east = latitude.min(), latitude.max(), longitude.min(), longitude.max()
        near = [
            tile
            for tile in self.tiles
            if tile.bounds[0] <= east and west <= tile.bounds[2]
            if tile.bounds[1] <= north and south <= tile.bounds[3]
        ]
        # Tiles that abut without overlapping leave half a cell on each side of the seam for the second pass.
        for margin in (0, 0.5):
            for tile in near:
                left, bottom, right, top = tile.bounds
                wanted = np.isnan(heights) & (longitude >= left) & (longitude <= right)
                wanted &= (latitude >= bottom) & (latitude <= top)
                try:
                    heights[wanted] = tile.interpolated(latitude[wanted], longitude[wanted], margin)
                except UnreadableRaster as problem:
                    self.note(problem)
        return heights

    def zones_at(self, latitude: Floats, longitude: Floats) -> NDArray[np.uint8]:
        """Inland wherever no map of zones says otherwise."""
        zones = np.full(latitude.shape, Zone.INLAND, dtype=np.uint8)
        if self.zones:
            codes = self.zones.nearest(latitude, longitude)
            for code, zone in ZONE_CODES.items():
                zones[codes == code] = zone
        return zones

    def profile(
        self, latitude: Floats, longitude: Floats, bearing_deg: Floats, distance_m: Floats, steps: int
    ) -> Profile:
        """The ground in equal steps along each geodesic. Heights are to 0.1 m, and NaN where unknown."""
        shares = np.linspace(0, 1, steps + 1)
        latitudes, longitudes = _along_geodesics(latitude, longitude, bearing_deg, distance_m, shares)
        heights_m = self.heights_m(latitudes, longitudes).round(1)
        try:
            zones = self.zones_at(latitudes, longitudes)
        except UnreadableRaster as problem:
            self.note(problem)
            return Profile(
                np.outer(shares, distance_m / 1000), heights_m * np.nan, np.zeros_like(heights_m, "u1")
            )
        # Some tiles hold the sea bed, but radio waves meet the surface.
        heights_m[(zones == Zone.SEA) & (heights_m < 0)] = 0
        return Profile(np.outer(shares, distance_m / 1000), heights_m, zones)

    def profiles(
        self, latitude: Floats, longitude: Floats, to_latitude: Floats, to_longitude: Floats
    ) -> Iterator[tuple[NDArray[np.intp], Profile]]:
        """Batches of profiles between pairs of points, each with the indices of its pairs.

        A pair gets the same profile alone as in company. Pairs with a gap in their ground are left out.
        """
        if not self.tiles or not latitude.size:
            return
        distance_m, bearing_deg, _ = geodesics(latitude, longitude, to_latitude, to_longitude)
        ends_known = np.isfinite(
            self.heights_m(latitude, longitude) + self.heights_m(to_latitude, to_longitude)
        )
        steps = np.where(ends_known & (distance_m > 0), self._steps(distance_m), 0)
        for count in np.unique(steps[steps > 0]):
            alike = np.flatnonzero(steps == count)
            for pairs in np.array_split(alike, -(-alike.size * count // POINTS_AT_ONCE)):
                ground = self.profile(
                    latitude[pairs], longitude[pairs], bearing_deg[pairs], distance_m[pairs], count
                )
                whole = np.flatnonzero(np.isfinite(ground.height_m).all(axis=0))
                if whole.size:
                    yield pairs[whole], ground.part(whole)

    def note(self, problem: UnreadableRaster) -> None:
        if str(problem) not in self.problems:
            logger.warning("Terrain: %s", problem)
            self.problems.add(str(problem))

    def _steps(self, distance_m: Floats) -> NDArray[np.intp]:
        fine = np.minimum(distance_m / max(self.tiles[0].cell_m, SHORTEST_STEP_M), MOST_FINE_STEPS)
        steps = np.minimum(np.maximum(fine, distance_m / LONGEST_STEP_M), MOST_STEPS)
        return np.ceil(steps / STEP_MULTIPLE).astype(np.intp) * STEP_MULTIPLE


def open_terrain(folder: Path, zones_file: Path | None = None) -> Terrain:
    """The terrain in a folder and its subfolders. It is kept until a file is added, changed or removed."""
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.name.lower().endswith(TILE_ENDINGS) and not path.name.startswith(".") and path != zones_file
    ]
    stamps = tuple(_stamp(path) for path in (*files, folder / LABEL_FILE, zones_file) if path)
    return _open_terrain(folder, tuple(files), zones_file, stamps)


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


@lru_cache(maxsize=2)
def _open_terrain(folder: Path, files: tuple[Path, ...], zones_file: Path | None, _stamps: object) -> Terrain:
    opened, problems = {}, []
    for path in (*files, *([zones_file] if zones_file else [])):
        try:
            opened[path] = open_raster(path)
        except UnreadableRaster as problem:
            problems.append(problem)
    zones = opened.pop(zones_file, None) if zones_file else None
    # Without the zones that were asked for, a path over the sea would pass for one inland.
    tiles = () if zones_file and not zones else sorted(opened.values(), key=lambda tile: round(tile.cell_m))
    terrain = Terrain(tuple(tiles), zones, _label(folder, list(tiles)))
    for each in problems:
        terrain.note(each)
    return terrain


def _label(folder: Path, tiles: list[Raster]) -> str:
    labels = [tile.label for tile in tiles]
    if (folder / LABEL_FILE).is_file():
        labels.insert(0, textfiles.decode((folder / LABEL_FILE).read_bytes()))
    distinct = dict.fromkeys(" ".join(label.split())[:200] for label in labels if label.strip())
    return "; ".join(distinct)[:400] or "The agency's terrain tiles"


def _along_geodesics(
    latitude: Floats, longitude: Floats, bearing_deg: Floats, distance_m: Floats, shares: Floats
) -> tuple[Floats, Floats]:
    """A curve through five exact points stays within a metre of a 1,000 km geodesic, and is far quicker."""
    nodes = np.linspace(0, 1, 5)
    latitudes, longitudes = destinations(latitude, longitude, bearing_deg, np.outer(nodes, distance_m))
    weights = np.vander(shares, len(nodes)) @ np.linalg.inv(np.vander(nodes))
    longitudes = np.unwrap(longitudes, period=360, axis=0)
    return np.einsum("pn,nq->pq", weights, latitudes), np.einsum("pn,nq->pq", weights, longitudes)
