"""What the model is given, and the ranges in which it holds."""

from dataclasses import dataclass, fields, replace
from enum import IntEnum
from typing import Self, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from assessment.radio.geometry import Floats
from clearband.errors import BadInput

FEWEST_POINTS = 4

# One figure for every path, or a figure for each.
PerPath = float | Floats
Value = TypeVar("Value", bound=np.generic)


class OutsideModel(BadInput):
    """The model does not hold for these inputs."""


class Zone(IntEnum):
    """The radio-climatic zones A1, A2 and B."""

    COASTAL = 1
    INLAND = 2
    SEA = 3


@dataclass(frozen=True)
class Profile:
    """The ground from transmitter to receiver. Every array has the shape (points,) or (points, paths)."""

    distance_km: Floats
    height_m: Floats  # above sea level
    zone: NDArray[np.uint8]
    clutter_m: Floats | None = None  # above the ground

    @classmethod
    def of(
        cls,
        distance_km: ArrayLike,
        height_m: ArrayLike,
        zone: ArrayLike = Zone.INLAND,
        clutter_m: ArrayLike | None = None,
    ) -> Self:
        """A checked profile from lists or arrays."""
        distances, heights = np.asarray(distance_km, dtype=float), np.asarray(height_m, dtype=float)
        zones = np.asarray(zone, dtype=np.uint8)
        clutter = None if clutter_m is None else np.asarray(clutter_m, dtype=float)
        others = [heights, *([zones] if zones.ndim else []), *([] if clutter is None else [clutter])]
        require(all(one.shape == distances.shape for one in others), "a height and a zone for each distance")
        require(distances.ndim > 0 and len(distances) >= FEWEST_POINTS, f"{FEWEST_POINTS} points or more")
        require(np.isfinite(distances) & np.isfinite(heights), "a profile with no gaps")
        require(distances[0] == 0, "a profile that starts at distance 0")
        require(distances[1:] > distances[:-1], "a profile whose distances increase")
        require((zones >= min(Zone)) & (zones <= max(Zone)), "zones numbered 1, 2 or 3")
        return cls(distances, heights, np.broadcast_to(zones, distances.shape), clutter)

    def part(self, paths: slice | NDArray[np.intp]) -> "Profile":
        def taken(array: NDArray[Value]) -> NDArray[Value]:
            # NumPy is quickest when the longer axis lies together in memory.
            part = array[:, paths]
            return np.array(part, order="F" if part.shape[0] > 2 * part.shape[1] else "C")

        clutter_m = None if self.clutter_m is None else taken(self.clutter_m)
        return Profile(taken(self.distance_km), taken(self.height_m), taken(self.zone), clutter_m)


@dataclass(frozen=True, kw_only=True)
class Link:
    """The two stations and the climate between them."""

    frequency_ghz: PerPath
    time_percent: PerPath
    transmitter_height_m: PerPath  # above the ground
    receiver_height_m: PerPath
    transmitter_latitude: PerPath
    transmitter_longitude: PerPath
    receiver_latitude: PerPath
    receiver_longitude: PerPath
    delta_n: PerPath
    n0: PerPath
    # Gains toward the other station. They count only in troposcatter, and are never taken off the loss.
    transmitter_gain_dbi: PerPath = 0.0
    receiver_gain_dbi: PerPath = 0.0
    vertical: bool | NDArray[np.bool_] = True  # the polarisation
    # Over land to the coast, along the path. None takes it from the profile's zones.
    transmitter_coast_km: PerPath | None = None
    receiver_coast_km: PerPath | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            require(value is None or np.isfinite(value), f"a number for {name}")
        require((self.frequency_ghz >= 0.1) & (self.frequency_ghz <= 50), "a frequency of 0.1 to 50 GHz")
        require((self.time_percent >= 0.001) & (self.time_percent <= 50), "a time of 0.001% to 50%")
        require((self.transmitter_height_m > 0) & (self.receiver_height_m > 0), "antennas above the ground")
        require((self.delta_n > 0) & (self.delta_n < 157), "a refractivity lapse (ΔN) between 0 and 157")

    def part(self, paths: slice) -> "Link":
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(self, **{name: value[paths] for name, value in values.items() if np.ndim(value)})


def require(holds: ArrayLike, need: str) -> None:
    if not np.all(holds):
        raise OutsideModel(f"ITU-R P.452 needs {need}.")
