"""The horizons of a path and the smooth surfaces fitted to it, all from bare terrain (Attachment 2)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assessment.radio.geometry import Floats
from assessment.radio.p452.inputs import PerPath, Profile


class Horizons(NamedTuple):
    trans_horizon: NDArray[np.bool_]
    theta_t: Floats  # the elevation of each terminal's horizon
    theta_r: Floats
    theta: Floats  # the angular distance
    dlt: Floats  # from each terminal to its horizon
    dlr: Floats
    between: NDArray[np.bool_]  # the points from one horizon to the other
    slope_excess: Floats  # of the steepest ray from the transmitter to the ground, over the direct ray


class Surfaces(NamedTuple):
    hstd: Floats  # the ends of the smooth surface for diffraction
    hsrd: Floats
    hstc: Floats  # the ends of the smooth surface for ducting
    hsrc: Floats


def horizons_of(profile: Profile, hts: Floats, hrs: Floats, ae: PerPath) -> Horizons:
    d, di, hi = profile.distance_km[-1], profile.distance_km[1:-1], profile.height_m[1:-1]
    ri = d - di

    def tangent(rise: Floats, distance: Floats) -> Floats:
        return rise / (1000 * distance) - distance / (2 * ae)

    # The arctangent keeps order, so it is taken once the greatest is found.
    from_t, from_r = tangent(hi - hts, di), tangent(hi - hrs, ri)  # (152), (157)
    ground_t, ground_r = from_t.max(axis=0), from_r.max(axis=0)
    direct_t, direct_r = tangent(hrs - hts, d), tangent(hts - hrs, d)  # (153), (156a)
    trans_horizon = ground_t > direct_t  # (150)
    theta_t = 1000 * np.arctan(np.where(trans_horizon, ground_t, direct_t))  # (154)
    theta_r = 1000 * np.arctan(np.where(trans_horizon, ground_r, direct_r))  # (156)

    # In line of sight both horizons are the point of greatest ν in (16), here without its constant factor.
    nu = (from_t - direct_t) * np.sqrt(di / ri)
    tightest = _farthest(di, nu == nu.max(axis=0))
    horizon_t = np.where(
        trans_horizon, np.min(di, axis=0, where=from_t == ground_t, initial=np.inf), tightest
    )
    horizon_r = np.where(trans_horizon, _farthest(di, from_r == ground_r), tightest)
    # Rounding can put the horizons of a grazing path out of order.
    horizon_r = np.maximum(horizon_t, horizon_r)
    return Horizons(
        trans_horizon,
        theta_t,
        theta_r,
        theta=1000 * d / ae + theta_t + theta_r,  # (159)
        dlt=horizon_t,  # (155)
        dlr=d - horizon_r,  # (158)
        between=(profile.distance_km >= horizon_t) & (profile.distance_km <= horizon_r),
        slope_excess=1000 * (ground_t - direct_t),  # (14) less (15)
    )


def surfaces_of(profile: Profile, hts: Floats, hrs: Floats) -> Surfaces:
    di, hi = profile.distance_km, profile.height_m
    d, d0, d1, h0, h1 = di[-1], di[:-1], di[1:], hi[:-1], hi[1:]
    v1 = np.sum((d1 - d0) * (h1 + h0), axis=0)  # (161)
    v2 = np.sum((d1 - d0) * (h1 * (2 * d1 + d0) + h0 * (d1 + 2 * d0)), axis=0)  # (162)
    hst, hsr = (2 * v1 * d - v2) / d**2, (v2 - v1 * d) / d**2  # (163), (164)

    inner = di[1:-1]
    above_chord = hi[1:-1] - (hts + (hrs - hts) / d * inner)  # (165d)
    hobs = above_chord.max(axis=0)  # (165a)
    alpha_t, alpha_r = np.max(above_chord / inner, axis=0), np.max(above_chord / (d - inner), axis=0)
    lowering = np.maximum(hobs, 0) / np.where(hobs > 0, alpha_t + alpha_r, 1)  # (166)
    return Surfaces(
        hstd=np.minimum(hst - lowering * alpha_t, hi[0]),  # (167)
        hsrd=np.minimum(hsr - lowering * alpha_r, hi[-1]),
        hstc=np.minimum(hst, hi[0]),  # (168)
        hsrc=np.minimum(hsr, hi[-1]),
    )


def roughness_of(profile: Profile, horizons: Horizons, surfaces: Surfaces) -> Floats:
    """The greatest height of the ground above the ducting surface, between the horizons."""
    m = (surfaces.hsrc - surfaces.hstc) / profile.distance_km[-1]  # (169)
    above = profile.height_m - (surfaces.hstc + m * profile.distance_km)
    return np.max(above, axis=0, where=horizons.between, initial=-np.inf)  # (171)


def _farthest(di: Floats, among: NDArray[np.bool_]) -> Floats:
    return np.max(di, axis=0, where=among, initial=0)
