"""A trace as out-of-band emissions: density by offset from a licence edge, and its check against the limits.

An offset that no point measured has no density. It is NaN here, and `unknown` in the scenario's mask.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from pydantic import JsonValue

from assessment.measurements.traces import SLACK, Trace
from assessment.radio import spectrum
from assessment.radio.geometry import Floats
from assessment.radio.masks import Mask
from assessment.radio.spectrum import Range
from assessment.rules.editions import Edition, EmissionLimit
from clearband.errors import BadInput

MOST_STEPS = 2000

_HALF_A_HERTZ_MHZ = 5e-7


class Side(NamedTuple):
    """The spectrum next to one edge of a licence, as far as it is nearer to that edge than to any other."""

    edge_mhz: float
    direction: int  # 1 above the edge, −1 below
    reach_mhz: float

    def offsets_of(self, band: Range) -> Range:
        near, far = sorted(spectrum.to_hertz(self.direction * (each - self.edge_mhz)) for each in band)
        return near, far

    def trace_of(self, mask: Mask, out_to_mhz: float) -> list[tuple[float, float | None]]:
        """A mask on this side as frequencies and densities, broken by None where it says nothing."""
        points: list[tuple[float, float | None]] = []
        reached_mhz = math.nan
        for part in mask:
            if part.from_mhz < (end_mhz := min(part.to_mhz, self.reach_mhz, out_to_mhz)):
                if part.from_mhz != reached_mhz:
                    points.append((self.edge_mhz, None))
                points += [
                    (self.edge_mhz + self.direction * at, part.at(at)) for at in (part.from_mhz, end_mhz)
                ]
                reached_mhz = end_mhz
        return points

    def __str__(self) -> str:
        return f"{'above' if self.direction > 0 else 'below'} {self.edge_mhz:.10g} MHz"


@dataclass(frozen=True)
class Emissions:
    """Steps of density between offsets, starting at offset 0."""

    edges_mhz: Floats
    densities_mw_per_mhz: Floats
    resolutions_mhz: Floats  # infinite for a step whose point also took in part of the licence

    def at(self, values: Floats, offsets_mhz: Floats) -> Floats:
        """The value of the step at each offset, or NaN beyond the last."""
        return np.append(values, np.nan)[np.searchsorted(self.edges_mhz, offsets_mhz, side="right") - 1]

    def total(self, per_mhz: Floats, from_mhz: Floats, to_mhz: Floats) -> Floats:
        """The integral of one value for each step, between offsets."""
        # Summed from the far end, so that strong steps near the edge do not swamp weak ones.
        beyond = np.append(np.cumsum((per_mhz * np.diff(self.edges_mhz))[::-1])[::-1], 0)
        return np.interp(from_mhz, self.edges_mhz, beyond) - np.interp(to_mhz, self.edges_mhz, beyond)


class RowCheck(NamedTuple):
    """The worst that a trace does against one row of the table of limits."""

    margin_db: float | None  # below zero is an exceedance; None if none of the row was measured
    offset_mhz: float
    level_dbm: float
    row: EmissionLimit
    whole: bool  # nothing was missed, up to the end of the trace
    too_coarse: bool  # the resolution bandwidth was wider than the row's


def sides_of(licence_mhz: Iterable[Range]) -> list[Side]:
    ranges = spectrum.merged(licence_mhz)
    edges = [-math.inf, *(edge for pair in ranges for edge in pair), math.inf]
    return [
        Side(edge, direction, (above - below) / 2)
        for below, above in zip(edges[::2], edges[1::2], strict=True)
        for edge, direction in ((below, 1), (above, -1))
        if math.isfinite(edge)
    ]


def sides_facing(sides: Sequence[Side], channel_mhz: Range) -> list[Side]:
    """The sides that the channel lies in, or else the nearest."""
    spans = {side: side.offsets_of(channel_mhz) for side in sides}
    facing = [side for side, (near, far) in spans.items() if far > 0 and near < side.reach_mhz]
    return facing or [min(sides, key=lambda side: min(map(abs, spans[side])))]


def same_sides(licence_mhz: Sequence[Range], other_mhz: Sequence[Range], channel_mhz: Range) -> bool:
    """Whether two licences face the channel from the same edges, so that offsets mean the same for both."""
    one, other = (sides_facing(sides_of(each), channel_mhz) for each in (licence_mhz, other_mhz))
    return one == other


def emissions_on(trace: Trace, side: Side) -> Emissions | None:
    """Each point stands for the offsets that it measured and that are nearer to it than to the next."""
    offsets = side.direction * (trace.frequencies_mhz - side.edge_mhz)
    order = np.argsort(offsets)
    offsets, halves, resolutions = offsets[order], trace.widths_mhz[order] / 2, trace.resolutions_mhz[order]
    # Schedule 3 puts the near edge of the filter at the offset, so a point that reaches into the licence is
    # not an out-of-band measurement. The outermost such point serves only for offsets that no other covers.
    clear = offsets - halves > -_HALF_A_HERTZ_MHZ
    kept = np.flatnonzero(clear & (offsets - halves < side.reach_mhz))
    if not kept.size:
        return None
    starts, ends = offsets[kept] - halves[kept], offsets[kept] + halves[kept]
    joined = np.diff(offsets[kept]) <= (halves[kept][:-1] + halves[kept][1:]) * SLACK
    shared = offsets[kept][:-1] + np.diff(offsets[kept]) * halves[kept][:-1] / (
        halves[kept][:-1] + halves[kept][1:]
    )
    ends[:-1][joined] = starts[1:][joined] = shared[joined]
    density = 10 ** (trace.densities_dbm_per_mhz[order] / 10)

    # Steps alternate between a space and a point, and spaces of no width are then dropped.
    edges = np.concatenate([[0], np.column_stack([starts, ends]).ravel()])
    densities, step_resolutions = np.full((2, 2 * len(kept)), np.nan)
    densities[1::2], step_resolutions[1::2] = density[kept], resolutions[kept]
    if (inner := kept[0] - 1) >= 0 and offsets[inner] + halves[inner] * SLACK >= starts[0]:
        densities[0], step_resolutions[0] = density[inner], np.inf
    edges = np.maximum.accumulate(np.clip(edges, 0, side.reach_mhz).round(6)) + 0.0
    wide = np.diff(edges) > 0
    return Emissions(np.append(0.0, edges[1:][wide]), densities[wide], step_resolutions[wide])


def check_limits(emissions: Emissions, edition: Edition) -> list[RowCheck]:
    """Slide each row's bandwidth along the trace, with its near edge at the offset."""
    ends = [row.from_mhz for row in edition.emission_limits[1:]] + [math.inf]
    return [_check_row(emissions, row, end) for row, end in zip(edition.emission_limits, ends, strict=True)]


def _check_row(emissions: Emissions, row: EmissionLimit, end_mhz: float) -> RowCheck:
    edges, width = emissions.edges_mhz, row.bandwidth_mhz
    # The power in a sliding window peaks where one of its sides meets the edge of a step.
    last = min(end_mhz - 1e-6, edges[-1] - width)
    starts = np.unique(np.concatenate([edges, edges - width, [row.from_mhz, last]]).round(6))
    starts = starts[(starts >= row.from_mhz) & (starts <= last + _HALF_A_HERTZ_MHZ)]
    usable = np.isfinite(emissions.resolutions_mhz)
    measured = emissions.total(1.0 * ~usable, starts, starts + width) < _HALF_A_HERTZ_MHZ
    unseen = emissions.total(1.0 * np.isnan(emissions.densities_mw_per_mhz), starts, starts + width)
    whole = bool(np.all(unseen < _HALF_A_HERTZ_MHZ)) and (math.isinf(end_mhz) or last >= end_mhz - 2e-6)
    # Part of a window can be enough to exceed its limit, though never to meet it.
    power_mw = emissions.total(np.where(usable, emissions.densities_mw_per_mhz, 0), starts, starts + width)
    levels = 10 * np.log10(np.maximum(power_mw, 1e-30))
    margins = (row.eirp_dbm + row.slope_db_per_mhz * (starts - row.from_mhz) - levels).round(2)
    if not (telling := np.flatnonzero(measured | (margins < 0))).size:
        return RowCheck(None, row.from_mhz, math.nan, row, whole=False, too_coarse=False)
    worst = telling[np.argmin(margins[telling])]
    resolutions = emissions.at(emissions.resolutions_mhz, starts[telling] + width / 2)
    too_coarse = bool(np.any(resolutions[np.isfinite(resolutions)] > width * SLACK))
    return RowCheck(float(margins[worst]), float(starts[worst]), float(levels[worst]), row, whole, too_coarse)


def mask_steps(sides: Sequence[Emissions], breaks_mhz: Iterable[float]) -> list[JsonValue]:
    """The scenario's `emissions`: the worst of the sides, at offsets where all of them were measured.

    Fine steps are joined by their mean power, never across a break, so the power between breaks is kept.
    """
    breaks = np.array(list(breaks_mhz)).round(6)
    edges = np.unique(np.concatenate([breaks, *(side.edges_mhz for side in sides)]))
    edges = edges[(edges >= 0) & (edges <= min(side.edges_mhz[-1] for side in sides))]
    middles = (edges[:-1] + edges[1:]) / 2
    densities = np.max([side.at(side.densities_mw_per_mhz, middles) for side in sides], axis=0)
    unknown = np.isnan(densities)
    forced = np.diff(unknown, prepend=not unknown[0]) | (np.isin(edges[:-1], breaks) & ~unknown)
    if forced.sum() > MOST_STEPS / 2:
        raise BadInput(
            "The trace has too many unmeasured spans to serve as a mask. Measure again with points no "
            "further apart than the resolution bandwidth.",
            field="file",
        )
    together = math.ceil(len(densities) / (MOST_STEPS - forced.sum()))
    firsts = np.flatnonzero(forced | ((np.arange(len(densities)) % together == 0) & ~unknown))
    bounds = np.append(edges[firsts], edges[-1])
    levels = 10 * np.log10(np.add.reduceat(densities * np.diff(edges), firsts) / np.diff(bounds))
    return [
        {"from_mhz": start, "to_mhz": end, "dbm_per_mhz": "unknown" if math.isnan(level) else round(level, 3)}
        for start, end, level in zip(bounds[:-1].tolist(), bounds[1:].tolist(), levels.tolist(), strict=True)
    ]
