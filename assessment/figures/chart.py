"""A sheet for maps, in kilometres east and north of a centre. Distances and bearings from it are true."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from assessment.figures.canvas import INK, panel
from assessment.radio.geometry import Floats, geodesics

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Sheet

Position = tuple[float, float]  # latitude and longitude

HEIGHT_IN = 3.9
KEY_IN = 2.1

_SMALLEST_KM = 0.2
_ON_WHITE = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}


class Chart:
    def __init__(self, axes: Axes, centre: Position, shown: ArrayLike, room: float = 1.5) -> None:
        """Frame the positions that must show, with some room around them."""
        self.axes, self.centre = axes, centre
        points_km = self.project(shown)
        low, high = points_km.min(axis=0), points_km.max(axis=0)
        shape = np.array([axes.bbox.width / axes.bbox.height, 1])
        self.height_km = max(float(np.max((high - low) / shape)) * room, _SMALLEST_KM)
        middle, half = (low + high) / 2, shape * self.height_km / 2
        (west, south), (east, north) = middle - half, middle + half
        self.frame = shapely.box(west, south, east, north)
        axes.set(xlim=(west, east), ylim=(south, north), xticks=[], yticks=[])
        axes.spines[:].set_visible(True)

    @classmethod
    def beside_key(cls, sheet: Sheet, centre: Position, shown: ArrayLike, room: float = 1.5) -> Chart:
        chart = cls(
            panel(sheet, top=0.05, height=HEIGHT_IN - 0.1, left=0.05, right=KEY_IN), centre, shown, room
        )
        chart.draw_scale()
        arrow = {"arrowstyle": "-|>", "color": INK, "linewidth": 1}
        chart.axes.annotate(
            "N", (0.955, 0.975), (0.955, 0.86), "axes fraction", ha="center", weight="bold", arrowprops=arrow
        )
        return chart

    def project(self, positions: ArrayLike) -> Floats:
        distance_m, bearing_deg, _ = geodesics(*self.centre, *np.reshape(positions, (-1, 2)).T)
        return toward(bearing_deg, distance_m / 1000)

    def mark(self, positions: ArrayLike, **style: Any) -> None:
        style = {"markeredgecolor": "white", "markeredgewidth": 0.6, "markersize": 8, "zorder": 5, **style}
        self.axes.plot(*self.project(positions).T, linestyle="", **style)

    def fill(self, area: BaseGeometry, colour: str, dashes: object, label: str | None = None) -> bool:
        """Shade an area, given in longitude and latitude. Returns whether all of it is in the frame."""
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path

        whole = shapely.make_valid(shapely.transform(area, lambda points: self.project(points[:, ::-1])))
        # Cut beyond the frame, so that the cut is never taken for an edge of the area.
        seen = whole.intersection(self.frame.buffer(self.height_km / 20)).simplify(self.height_km / 1000)
        pieces = [piece for piece in shapely.get_parts(shapely.orient_polygons(seen)) if piece.area]
        if rings := [Path(np.array(ring.coords), closed=True) for ring in shapely.get_rings(pieces)]:
            style: dict[str, Any] = {"facecolor": (colour, 0.09), "edgecolor": colour, "linestyle": dashes}
            self.axes.add_artist(
                PathPatch(Path.make_compound_path(*rings), linewidth=0.9, label=label, **style)
            )
        return bool(self.frame.covers(whole))

    def draw_scale(self) -> None:
        power = 10 ** math.floor(math.log10(self.height_km / 3))
        length_km = max(step * power for step in (1, 2, 5) if step * power <= self.height_km / 3)
        west, south, *_ = np.add(self.frame.bounds, self.height_km * 0.045)
        self.axes.plot(
            (west, west + length_km), (south, south), color=INK, marker="|", markersize=5, zorder=6
        )
        words = f"{length_km:g} km" if length_km >= 1 else f"{length_km * 1000:g} m"
        self.label((west, south), words, (2, 5))

    def label(self, point_km: Sequence[float], text: str, nudge: tuple[float, float]) -> None:
        at = (point_km[0], point_km[1])
        self.axes.annotate(text, at, nudge, textcoords="offset points", size=7.5, bbox=_ON_WHITE, zorder=7)

    def draw_key(self) -> None:
        self.axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1.01), labelspacing=0.6, handlelength=1.8)


def toward(bearing_deg: ArrayLike, distance_km: ArrayLike) -> Floats:
    """Rows of kilometres east and north."""
    bearing = np.radians(bearing_deg)
    return np.column_stack([np.sin(bearing) * distance_km, np.cos(bearing) * distance_km])
