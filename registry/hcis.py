"""The HCIS grid in which licence areas are drawn. No Django.

Each cell id extends its parent's, and every level counts row by row from the north-west corner. The grid is
in AGD66, about 200 m from the GDA94 in which sites are given.
"""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from pyproj import Transformer
from pyproj.enums import TransformDirection
from shapely.geometry.base import BaseGeometry

from clearband.errors import BadInput

Cells = str | Iterable[str]

# Work in whole seconds of arc, so that neighbouring cells share their edges exactly.
_SECONDS = 3600
_WEST_S, _NORTH_S, _TOP_CELL_S = 112 * _SECONDS, -10 * _SECONDS, 3 * _SECONDS
_COLUMNS, _ROWS = "ABCDEFGHIJKLMN", "OPQRSTUVWXYZ"
# Each further character: its alphabet, then how many columns and rows it splits its parent into.
_LEVELS = (
    ("123456789", 3, 3),
    ("ABCDEFGHIJKLMNOP", 4, 4),
    ("123456789", 3, 3),
    ("ABCDEFGHIJKLMNOPQRSTUVWXY", 5, 5),
    ("ABCDEFGHIJKL", 3, 4),
)
_CELL = re.compile(r"[A-N][O-Z]([1-9]([A-P]([1-9]([A-Y][A-L]?)?)?)?)?")
_LONGEST_EDGE_S = 900
# "AGD66 to GDA94 (12)" needs no grid file.
_DATUM_SHIFT = "EPSG:15979"


def parse_cells(cells: Cells) -> tuple[str, ...]:
    """Cell ids in order and without repeats, from a list or from text separated by commas or spaces."""
    text = cells if isinstance(cells, str) else " ".join(cells)
    ids = sorted(set(text.upper().replace(",", " ").replace(";", " ").split()))
    for cell in ids:
        if not _CELL.fullmatch(cell):
            raise BadInput(f"“{cell[:20]}” is not an HCIS cell, like NV7M4.")
    return tuple(ids)


def area_outline(cells: Cells) -> BaseGeometry:
    """The area as a polygon or multipolygon in GDA94 longitude and latitude."""
    return _outline(_hashable(cells))


def area_holds(cells: Cells, latitude: float, longitude: float) -> bool:
    """Whether a GDA94 position is inside the area."""
    return not _cell_set(_hashable(cells)).isdisjoint(_cells_holding(latitude, longitude))


def cell_at(latitude: float, longitude: float) -> str | None:
    """The smallest cell that holds a GDA94 position, or None beyond the grid."""
    east, north = _datum_shift().transform(latitude, longitude, direction=TransformDirection.INVERSE)[::-1]
    across_s, down_s = east * _SECONDS - _WEST_S, _NORTH_S - north * _SECONDS
    if not (0 <= across_s < len(_COLUMNS) * _TOP_CELL_S and 0 <= down_s < len(_ROWS) * _TOP_CELL_S):
        return None
    width_s = height_s = _TOP_CELL_S
    cell = _COLUMNS[int(across_s // width_s)] + _ROWS[int(down_s // height_s)]
    for alphabet, columns, rows in _LEVELS:
        across_s, down_s = across_s % width_s, down_s % height_s
        width_s, height_s = width_s // columns, height_s // rows
        cell += alphabet[int(down_s // height_s) * columns + int(across_s // width_s)]
    return cell


@lru_cache(maxsize=50_000)
def _cells_holding(latitude: float, longitude: float) -> tuple[str, ...]:
    cell = cell_at(latitude, longitude) or ""
    return tuple(cell[:length] for length in range(2, len(cell) + 1))


def _hashable(cells: Cells) -> str | tuple[str, ...]:
    return cells if isinstance(cells, str) else tuple(cells)


@lru_cache(maxsize=4096)
def _cell_set(cells: str | tuple[str, ...]) -> frozenset[str]:
    return frozenset(parse_cells(cells))


@lru_cache(maxsize=128)
def _outline(cells: str | tuple[str, ...]) -> BaseGeometry:
    boxes = [shapely.box(*_bounds_s(cell)) for cell in parse_cells(cells)]
    # An edge that is straight in one datum bends slightly in the other.
    outline = shapely.segmentize(shapely.union_all(boxes).simplify(0), _LONGEST_EDGE_S)
    return shapely.transform(outline, _to_gda94)


def _bounds_s(cell: str) -> tuple[int, int, int, int]:
    """West, south, east and north, in seconds of arc in AGD66."""
    width_s = height_s = _TOP_CELL_S
    west_s = _WEST_S + _COLUMNS.index(cell[0]) * width_s
    north_s = _NORTH_S - _ROWS.index(cell[1]) * height_s
    for character, (alphabet, columns, rows) in zip(cell[2:], _LEVELS, strict=False):
        width_s, height_s = width_s // columns, height_s // rows
        row, column = divmod(alphabet.index(character), columns)
        west_s, north_s = west_s + column * width_s, north_s - row * height_s
    return west_s, north_s - height_s, west_s + width_s, north_s


def _to_gda94(points_s: NDArray[np.float64]) -> NDArray[np.float64]:
    latitudes, longitudes = _datum_shift().transform(points_s[:, 1] / _SECONDS, points_s[:, 0] / _SECONDS)
    return np.column_stack([longitudes, latitudes])


@cache
def _datum_shift() -> Transformer:
    """An EPSG operation takes latitude first."""
    return Transformer.from_pipeline(_DATUM_SHIFT)
