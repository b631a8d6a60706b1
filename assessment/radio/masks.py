"""Emission masks: EIRP density by offset from a licence edge, and the power that they put in a channel."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from assessment.radio.spectrum import Range, offsets_mhz, overlap_mhz


class Segment(NamedTuple):
    """A stretch of a mask that is straight in dB. The last may run to infinity."""

    from_mhz: float
    to_mhz: float
    dbm_per_mhz: float  # at from_mhz
    slope_db_per_mhz: float = 0.0

    def at(self, offset_mhz: float) -> float:
        return self.dbm_per_mhz + self.slope_db_per_mhz * (offset_mhz - self.from_mhz)

    def within(self, near_mhz: float, far_mhz: float) -> "Segment":
        """The part between two offsets, which it must overlap."""
        if near_mhz <= self.from_mhz and self.to_mhz <= far_mhz:
            return self
        start = max(near_mhz, self.from_mhz)
        return Segment(start, min(far_mhz, self.to_mhz), self.at(start), self.slope_db_per_mhz)

    def power_mw(self) -> float:
        width_mhz, density_mw = self.to_mhz - self.from_mhz, 10 ** (self.dbm_per_mhz / 10)
        growth = self.slope_db_per_mhz * math.log(10) / 10
        return density_mw * (math.expm1(growth * width_mhz) / growth if growth else width_mhz)


# Segments in order. An offset that none covers is unknown.
Mask = Sequence[Segment]


def bandwidth_ratio_db(bandwidth_mhz: float, reference_mhz: float) -> float:
    """What to add to a level in the reference bandwidth to get the level in another."""
    return 10 * math.log10(bandwidth_mhz / reference_mhz)


def power_sum_dbm(levels_dbm: Sequence[float]) -> float:
    highest = max(levels_dbm)
    return highest + 10 * math.log10(math.fsum(10 ** ((level - highest) / 10) for level in levels_dbm))


def density_dbm_per_mhz(mask: Mask, offset_mhz: float) -> float | None:
    """The density at an offset, or None where the mask says nothing."""
    return next((part.at(offset_mhz) for part in mask if part.from_mhz <= offset_mhz < part.to_mhz), None)


def lowered(mask: Mask, by_db: float) -> Mask:
    return [part._replace(dbm_per_mhz=part.dbm_per_mhz - by_db) for part in mask]


def lower_of(first: Mask, second: Mask) -> list[Segment]:
    """The lower of two masks at each offset that both cover."""
    lowest = []
    for other in second:
        near, far = other.from_mhz, other.to_mhz
        for one in (part.within(near, far) for part in first if part.from_mhz < far and near < part.to_mhz):
            low, high = one, other.within(one.from_mhz, one.to_mhz)
            if (high.dbm_per_mhz, high.slope_db_per_mhz) < (low.dbm_per_mhz, low.slope_db_per_mhz):
                low, high = high, low
            closing = low.slope_db_per_mhz - high.slope_db_per_mhz
            gap_db = high.dbm_per_mhz - low.dbm_per_mhz
            if closing > 0 and (crossing := one.from_mhz + gap_db / closing) < one.to_mhz:
                lowest += [low.within(near, crossing), high.within(crossing, far)]
            else:
                lowest.append(low)
    return lowest


def channel_power_dbm(mask: Mask, licence_mhz: Sequence[Range], channel_mhz: Range) -> float | None:
    """The EIRP that a mask puts in a channel, or None if the mask does not cover all of the channel."""
    found = in_channel(mask, licence_mhz, channel_mhz)
    return found.power_dbm() if found.complete else None


@dataclass(frozen=True)
class InChannel:
    """As much of a mask as falls in a channel."""

    inside: Mask  # inside the transmitter's own licence, at the density of offset 0
    outside: Mask  # in no order, as a channel may lie off several edges
    complete: bool  # False if the mask leaves some of the channel unknown, so that its power is a lower bound
    # Remedies ask for the same cut many times, and a measured mask has thousands of steps.
    _cut_mw: dict[tuple[Segment, ...], float] = field(default_factory=dict, init=False, compare=False)

    @cached_property
    def _power_mw(self) -> tuple[float, float]:
        return sum(part.power_mw() for part in self.inside), sum(part.power_mw() for part in self.outside)

    def power_dbm(self, *, less_db: float = 0, cut_to: Mask = ()) -> float | None:
        """The power once the mask is lowered, and then cut to a limit outside the licence. None if empty."""
        inside_mw, outside_mw = self._power_mw
        if cut_to:
            # Raising the limit comes to the same as lowering the mask, and it has far fewer steps.
            raised = tuple(lowered(cut_to, -less_db))
            if raised not in self._cut_mw:
                self._cut_mw[raised] = sum(part.power_mw() for part in lower_of(self.outside, raised))
            outside_mw = self._cut_mw[raised]
        return 10 * math.log10(inside_mw + outside_mw) - less_db if self.inside or self.outside else None


def in_channel(mask: Mask, licence_mhz: Sequence[Range], channel_mhz: Range) -> InChannel:
    inside_mhz, at_edge = overlap_mhz(channel_mhz, licence_mhz), density_dbm_per_mhz(mask, 0)
    inside = [Segment(0, inside_mhz, at_edge)] if inside_mhz and at_edge is not None else []
    outside = [
        part.within(near, far)
        for near, far in offsets_mhz(channel_mhz, licence_mhz)
        for part in mask
        if part.from_mhz < far and near < part.to_mhz
    ]
    covered_mhz = sum(part.to_mhz - part.from_mhz for part in inside + outside)
    return InChannel(
        inside, outside, math.isclose(covered_mhz, channel_mhz[1] - channel_mhz[0], abs_tol=3e-6)
    )
