"""Emission masks: EIRP density by offset from a licence edge, and the power that they put in a channel."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from assessment.radio.spectrum import Range, offsets_mhz, overlap_mhz, to_hertz


class Segment(NamedTuple):
    """A stretch of a mask that is straight in dB. The last may run to infinity."""

    from_mhz: float
    to_mhz: float
    dbm_per_mhz: float  # at from_mhz
    slope_db_per_mhz: float = 0.0

    def at(self, offset_mhz: float) -> float:
        return self.dbm_per_mhz + self.slope_db_per_mhz * (offset_mhz - self.from_mhz)

    def between(self, from_mhz: float, to_mhz: float) -> "Segment":
        return Segment(from_mhz, to_mhz, self.at(from_mhz), self.slope_db_per_mhz)

    def power_mw(self) -> float:
        width_mhz, density_mw = self.to_mhz - self.from_mhz, 10 ** (self.dbm_per_mhz / 10)
        growth = self.slope_db_per_mhz * math.log(10) / 10
        return density_mw * (math.expm1(growth * width_mhz) / growth if growth else width_mhz)


# Segments in order. An offset that none covers is unknown.
Mask = Sequence[Segment]


def bandwidth_ratio_db(bandwidth_mhz: float, reference_mhz: float) -> float:
    """What to add to a level in the reference bandwidth to get the level in another."""
    return 10 * math.log10(bandwidth_mhz / reference_mhz)


def power_sum_dbm(levels_dbm: Iterable[float]) -> float:
    return 10 * math.log10(math.fsum(10 ** (level / 10) for level in levels_dbm))


def density_dbm_per_mhz(mask: Mask, offset_mhz: float) -> float | None:
    """The density at an offset, or None where the mask says nothing."""
    return next((part.at(offset_mhz) for part in mask if part.from_mhz <= offset_mhz < part.to_mhz), None)


def lowered(mask: Mask, by_db: float) -> Mask:
    return [part._replace(dbm_per_mhz=part.dbm_per_mhz - by_db) for part in mask] if by_db else mask


def lower_of(first: Mask, second: Mask) -> list[Segment]:
    """The lower of two masks at each offset that both cover."""
    lowest = []
    for one in first:
        for other in second:
            start, end = max(one.from_mhz, other.from_mhz), min(one.to_mhz, other.to_mhz)
            if start >= end:
                continue
            low, high = sorted(
                (one.between(start, end), other.between(start, end)),
                key=lambda part: (part.dbm_per_mhz, part.slope_db_per_mhz),
            )
            closing = low.slope_db_per_mhz - high.slope_db_per_mhz
            crossing = start + (high.dbm_per_mhz - low.dbm_per_mhz) / closing if closing > 0 else math.inf
            if crossing < end:
                lowest += [low.between(start, crossing), high.between(crossing, end)]
            else:
                lowest.append(low)
    return lowest


def channel_power_dbm(
    mask: Mask, licence_mhz: Sequence[Range], channel_mhz: Range, *, cut_to: Mask | None = None
) -> float | None:
    """The EIRP that a mask puts in a channel, or None if the mask does not cover all of the channel.

    Any part of the channel inside the licence takes the density at offset 0, which `cut_to` does not lower.
    """
    parts = _in_channel(mask, licence_mhz, channel_mhz, cut_to)
    uncovered_mhz = channel_mhz[1] - channel_mhz[0] - sum(part.to_mhz - part.from_mhz for part in parts)
    return _total_dbm(parts) if to_hertz(uncovered_mhz) <= 2e-6 else None


def covered_power_dbm(
    mask: Mask, licence_mhz: Sequence[Range], channel_mhz: Range, *, cut_to: Mask | None = None
) -> float | None:
    """A lower bound: the EIRP in as much of the channel as the mask covers, if it covers any."""
    return _total_dbm(_in_channel(mask, licence_mhz, channel_mhz, cut_to))


def _in_channel(
    mask: Mask, licence_mhz: Sequence[Range], channel_mhz: Range, cut_to: Mask | None
) -> list[Segment]:
    inside_mhz, at_edge = overlap_mhz(channel_mhz, licence_mhz), density_dbm_per_mhz(mask, 0)
    outside = [
        part.between(max(near, part.from_mhz), min(far, part.to_mhz))
        for near, far in offsets_mhz(channel_mhz, licence_mhz)
        for part in mask
        if part.from_mhz < far and near < part.to_mhz
    ]
    inside = [Segment(0, inside_mhz, at_edge)] if inside_mhz and at_edge is not None else []
    return inside + (lower_of(outside, cut_to) if cut_to else outside)


def _total_dbm(parts: list[Segment]) -> float | None:
    return 10 * math.log10(sum(part.power_mw() for part in parts)) if parts else None
