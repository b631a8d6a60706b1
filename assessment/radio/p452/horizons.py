"""The horizons of a path and the smooth surfaces fitted to it, all from bare terrain (Attachment 2).

Each slope in the Recommendation is taken here relative to the straight line between the antennas. A point
x above that line then has the slope x/di from the transmitter and x/ri from the receiver.
"""

from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from assessment.radio.geometry import Floats
from assessment.radio.p452.inputs import PerPath, Profile


class Span(NamedTuple):
    """The interior points of a path, worked out once for all that uses them."""

    d: Floats
    di: Floats  # from the transmitter
    per_di: Floats
    per_ri: Floats  # ri is the distance from the receiver
    per_root: Floats  # 1/√(di·ri), which turns a height into ν
    bulge: Floats  # of an Earth of unit radius
    hts: Floats  # the antennas above sea level
    hrs: Floats
    Hi: Floats  # the terrain above the line between them, on a flat Earth

    @classmethod
    def of(cls, profile: Profile, htg: PerPath, hrg: PerPath) -> Self:
        d, di = profile.distance_km[-1], profile.distance_km[1:-1]
        hts, hrs = profile.height_m[0] + htg, profile.height_m[-1] + hrg
        ri = d - di
        per_di, per_ri = 1 / di, 1 / ri
        Hi = profile.height_m[1:-1] - (hts + (hrs - hts) / d * di)  # (165d)
        return cls(d, di, per_di, per_ri, np.sqrt(per_di * per_ri), 500 * di * ri, hts, hrs, Hi)


class Horizons(NamedTuple):
    trans_horizon: NDArray[np.bool_]
    theta_t: Floats  # the elevation of each terminal's horizon
    theta_r: Floats
    theta: Floats  # the angular distance
    dlt: Floats  # from each terminal to its horizon
    dlr: Floats
    between: NDArray[np.bool_]  # the interior points from one horizon to the other
    slope_excess: Floats  # of the steepest ray from the transmitter to the ground, over the direct ray


class Surfaces(NamedTuple):
    hstd: Floats  # the ends of the smooth surface for diffraction
    hsrd: Floats
    hstc: Floats  # the ends of the smooth surface for ducting
    hsrc: Floats


def horizons_of(span: Span, ae: PerPath) -> Horizons:
    d, di, x = span.d, span.di, span.Hi + span.bulge * (1 / ae)
    from_t, from_r, nu = x * span.per_di, x * span.per_ri, x * span.per_root  # (152), (157), (16)
    excess_t, excess_r = from_t.max(axis=0), from_r.max(axis=0)
    trans_horizon = excess_t > 0  # (150)

    def elevation(rise: Floats, excess: Floats) -> Floats:
        return 1000 * np.arctan((rise / d + np.maximum(excess, 0)) / 1000 - d / (2 * ae))  # (153) to (156)

    theta_t, theta_r = elevation(span.hrs - span.hts, excess_t), elevation(span.hts - span.hrs, excess_r)
    # Among equal horizons each terminal takes its nearest. In line of sight both take the last greatest ν.
    tightest = _last(di, nu == nu.max(axis=0))
    horizon_t = np.where(trans_horizon, _last(di[::-1], (from_t == excess_t)[::-1]), tightest)
    horizon_r = np.where(trans_horizon, _last(di, from_r == excess_r), tightest)
    return Horizons(
        trans_horizon,
        theta_t,
        theta_r,
        theta=1000 * d / ae + theta_t + theta_r,  # (159)
        dlt=horizon_t,  # (155)
        dlr=d - horizon_r,  # (158)
        between=(di >= horizon_t) & (di <= np.maximum(horizon_r, horizon_t)),
        slope_excess=excess_t,  # (14) less (15)
    )


def surfaces_of(profile: Profile, span: Span) -> Surfaces:
    d, di, hi = span.d, profile.distance_km, profile.height_m
    d0, d1, h0, h1 = di[:-1], di[1:], hi[:-1], hi[1:]
    width = d1 - d0
    v1 = _sum_of_products(h1, width) + _sum_of_products(h0, width)  # (161)
    v2 = _sum_of_products(h1, width * (2 * d1 + d0)) + _sum_of_products(h0, width * (d1 + 2 * d0))  # (162)
    hst, hsr = (2 * v1 * d - v2) / d**2, (v2 - v1 * d) / d**2  # (163), (164)

    hobs = span.Hi.max(axis=0)  # (165a)
    alpha_t, alpha_r = np.max(span.Hi * span.per_di, axis=0), np.max(span.Hi * span.per_ri, axis=0)
    lowering = np.maximum(hobs, 0) / np.where(hobs > 0, alpha_t + alpha_r, 1)  # (166)
    return Surfaces(
        hstd=np.minimum(hst - lowering * alpha_t, hi[0]),  # (167)
        hsrd=np.minimum(hsr - lowering * alpha_r, hi[-1]),
        hstc=np.minimum(hst, hi[0]),  # (168)
        hsrc=np.minimum(hsr, hi[-1]),
    )


def roughness_of(profile: Profile, span: Span, horizons: Horizons, surfaces: Surfaces) -> Floats:
    """The greatest height of the ground above the ducting surface, between the horizons."""
    m = (surfaces.hsrc - surfaces.hstc) / span.d  # (169)
    above = np.where(horizons.between, profile.height_m[1:-1] - m * span.di, -np.inf)
    return above.max(axis=0) - surfaces.hstc  # (171)


def _last(di: Floats, among: NDArray[np.bool_]) -> Floats:
    return np.take_along_axis(di[::-1], among[::-1].argmax(axis=0, keepdims=True), axis=0)[0]


def _sum_of_products(first: Floats, second: Floats) -> Floats:
    return np.einsum("i...,i...->...", first, second)
