"""Distances and bearings on the GRS80 ellipsoid, which GDA94 uses, and the loss through free space."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pyproj import Geod

Floats = NDArray[np.float64]

SPEED_OF_LIGHT_M_PER_S = 299_792_458.0
# Nearer than this on the ground, neither a propagation model nor an antenna pattern is trusted.
CO_SITED_M = 50.0

_GRS80 = Geod(ellps="GRS80")


class Geodesic(NamedTuple):
    """The shortest way between two points. Bearings are clockwise from true north."""

    distance_m: float
    bearing_deg: float  # at the start, toward the end
    back_bearing_deg: float  # at the end, toward the start


def geodesic(from_latitude: float, from_longitude: float, latitude: float, longitude: float) -> Geodesic:
    bearing, back_bearing, distance_m = _GRS80.inv(from_longitude, from_latitude, longitude, latitude)
    return Geodesic(distance_m, bearing % 360, back_bearing % 360)


def geodesics(
    from_latitude: ArrayLike, from_longitude: ArrayLike, latitude: ArrayLike, longitude: ArrayLike
) -> tuple[Floats, Floats, Floats]:
    """`geodesic` over arrays that broadcast together: distances, bearings and back bearings."""
    ends = _broadcast(from_longitude, from_latitude, longitude, latitude)
    bearing, back_bearing, distance_m = _GRS80.inv(*ends)
    return np.asarray(distance_m), np.mod(bearing, 360), np.mod(back_bearing, 360)


def destinations(
    latitude: ArrayLike, longitude: ArrayLike, bearing_deg: ArrayLike, distance_m: ArrayLike
) -> tuple[Floats, Floats]:
    """The latitudes and longitudes reached along geodesics, over arrays that broadcast together."""
    longitudes, latitudes, _ = _GRS80.fwd(*_broadcast(longitude, latitude, bearing_deg, distance_m))
    return np.asarray(latitudes), np.asarray(longitudes)


def free_space_loss_db(distance_m: ArrayLike, frequency_mhz: ArrayLike) -> Floats:
    """The loss between isotropic antennas (ITU-R P.525), for numbers or arrays."""
    wavelengths = np.multiply(distance_m, frequency_mhz) * 1e6 / SPEED_OF_LIGHT_M_PER_S
    return 20 * np.log10(4 * np.pi * wavelengths)


def _broadcast(*values: ArrayLike) -> tuple[Floats, Floats, Floats, Floats]:
    first, second, third, fourth = (np.array(each, dtype=np.float64) for each in np.broadcast_arrays(*values))
    return first, second, third, fourth
