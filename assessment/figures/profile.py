"""The ground between the two antennas, with the line of sight and its first Fresnel zone."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from assessment.figures.canvas import (
    INK,
    LINE,
    MUTED,
    RECEIVER,
    RECEIVER_TINT,
    TRANSMITTER,
    WASH,
    Drawing,
    Figure,
    key_below,
    panel,
)
from assessment.radio.geometry import SPEED_OF_LIGHT_M_PER_S, Floats
from assessment.radio.p452 import median_radius_km
from assessment.rules.path_loss import DEFAULT_DELTA_N
from assessment.rules.scenario import Profile, Receiver, Transmitter
from assessment.rules.wording import figure, mhz

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Sheet


@dataclass(frozen=True)
class _Path:
    """Heights are above the chord between the two ends at sea level, so that rays are straight."""

    profile: Profile
    radius_km: float
    masts_m: tuple[float | None, float | None]  # the transmitter's and the receiver's
    frequency_mhz: float | None

    @cached_property
    def distance_km(self) -> Floats:
        return np.array(self.profile.distance_km)

    @cached_property
    def ground_m(self) -> Floats:
        bulge_m = 500 * self.distance_km * (self.distance_km[-1] - self.distance_km) / self.radius_km
        return np.array(self.profile.height_m) + bulge_m

    @cached_property
    def sight_m(self) -> Floats | None:
        if None in self.masts_m:
            return None
        ends_m = self.ground_m[[0, -1]] + np.array(self.masts_m)
        return np.interp(self.distance_km, (0, self.distance_km[-1]), ends_m)

    def fresnel_m(self, distance_km: Floats, frequency_mhz: float) -> Floats:
        length_km, wavelength_m = self.distance_km[-1], SPEED_OF_LIGHT_M_PER_S / frequency_mhz / 1e6
        return np.sqrt(wavelength_m * 1000 * distance_km * (length_km - distance_km) / length_km)


def profile_figure(receiver: Receiver, transmitter: Transmitter) -> Figure | None:
    if (profile := transmitter.path.profile) is None:
        return None
    source = f" Terrain: {transmitter.path.terrain.rstrip('.')}." if transmitter.path.terrain else ""
    radius_km = float(median_radius_km(transmitter.path.delta_n or DEFAULT_DELTA_N))
    path = _Path(profile, radius_km, (transmitter.height_m, receiver.height_m), receiver.centre_mhz)
    return Figure("profile", "The path profile", _alt(path) + source, 3.1, Drawing(_draw, (path,)))


def _alt(path: _Path) -> str:
    heights_m = path.profile.height_m
    ground = (
        f"The ground over the {figure(path.distance_km[-1], 'km')} from the transmitter to the receiver "
        f"is from {figure(min(heights_m), 'm', 1)} to {figure(max(heights_m), 'm', 1)} above sea level."
    )
    if path.sight_m is None:
        return f"{ground} No line of sight is drawn, for want of an antenna height."
    distance_km, clearance_m = path.distance_km[1:-1], (path.sight_m - path.ground_m)[1:-1]
    # The zone has one shape at any frequency, so the point that matters most is the same.
    share = clearance_m / path.fresnel_m(distance_km, path.frequency_mhz or 1)
    worst = np.argmin(share)
    where = (
        f"{figure(abs(clearance_m[worst]), 'm', 1)} above it "
        f"at {figure(distance_km[worst], 'km')} from the transmitter"
    )
    if clearance_m[worst] < 0:
        return f"{ground} It blocks the line of sight, rising {where}."
    sight = f"{ground} The line of sight is clear, and passes {where}."
    if path.frequency_mhz is None:
        return sight
    return f"{sight} The ground {'enters' if share[worst] < 1 else 'stays out of'} the first Fresnel zone."


def _draw(sheet: Sheet, path: _Path) -> None:
    axes, length_km = panel(sheet, top=0.25, height=2.1), path.distance_km[-1]
    low_m, high_m = path.ground_m.min(), path.ground_m.max()
    if path.sight_m is not None:
        axes.plot(
            (0, length_km), path.sight_m[[0, -1]], color=INK, linewidth=1, label="Line of sight", zorder=4
        )
        high_m = max(high_m, path.sight_m.max())
        if path.frequency_mhz:
            along_km = length_km * (1 - np.cos(np.linspace(0, np.pi, 80))) / 2
            centre_m = np.interp(along_km, path.distance_km, path.sight_m)
            radius_m = path.fresnel_m(along_km, path.frequency_mhz)
            zone = (along_km, centre_m - radius_m, centre_m + radius_m)
            label = f"First Fresnel zone at {mhz(path.frequency_mhz)}"
            axes.fill_between(*zone, facecolor=RECEIVER_TINT, alpha=0.7, linewidth=0, label=label, zorder=3)
            low_m, high_m = min(low_m, zone[1].min()), max(high_m, zone[2].max())
        for end, colour, marker in ((0, TRANSMITTER, "^"), (-1, RECEIVER, "o")):
            mast = ([path.distance_km[end]] * 2, (path.ground_m[end], path.sight_m[end]))
            axes.plot(*mast, color=colour, linewidth=2, marker=marker, markevery=[1], zorder=5)
    margin_m = max((high_m - low_m) * 0.1, 2)
    axes.fill_between(
        path.distance_km, low_m - margin_m, path.ground_m, color=LINE, linewidth=0, label="Ground"
    )
    axes.plot(path.distance_km, path.ground_m, color=MUTED, linewidth=0.8, zorder=3.5)
    if "sea" in (zones := path.profile.zone or ()):
        sea_m = np.where(np.array(zones) == "sea", path.ground_m, np.nan)
        axes.plot(path.distance_km, sea_m, color=RECEIVER, linewidth=2.5, label="Sea", zorder=3.6)
    for across, name, side in ((0.0, "Transmitter", "left"), (1.0, "Receiver", "right")):
        axes.text(across, 1.03, name, ha=side, weight="bold", transform=axes.transAxes)
    axes.set(xlim=(-length_km * 0.02, length_km * 1.02), ylim=(low_m - margin_m, high_m + margin_m))
    axes.set(xlabel="Distance from the transmitter (km)", ylabel="Height with the Earth's bulge (m)")
    axes.locator_params(nbins=7, steps=[1, 2, 5, 10])
    axes.grid(axis="y", color=WASH)
    key_below(axes, columns=4)
