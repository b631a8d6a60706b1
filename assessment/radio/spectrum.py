"""Ranges of frequency in MHz. Edges are compared to the hertz, so that rounding never makes an overlap."""

import math
from collections.abc import Iterable, Sequence

Range = tuple[float, float]


def to_hertz(frequency_mhz: float) -> float:
    return round(frequency_mhz, 6)


def channel(centre_mhz: float, bandwidth_mhz: float) -> Range:
    return to_hertz(centre_mhz - bandwidth_mhz / 2), to_hertz(centre_mhz + bandwidth_mhz / 2)


def merged(ranges: Iterable[Range]) -> list[Range]:
    """The ranges in order, with those that abut or overlap joined."""
    joined: list[Range] = []
    for low, high in sorted((to_hertz(low), to_hertz(high)) for low, high in ranges):
        if joined and low <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return joined


def widened(ranges: Iterable[Range], by_mhz: float) -> list[Range]:
    return merged((low - by_mhz, high + by_mhz) for low, high in ranges)


def overlap_mhz(band: Range, ranges: Iterable[Range]) -> float:
    """How much of the band lies in the ranges. Touching edges is no overlap."""
    return to_hertz(sum(max(0.0, min(band[1], high) - max(band[0], low)) for low, high in merged(ranges)))


def outside_mhz(band: Range, ranges: Iterable[Range]) -> float:
    """How much of the band lies outside the ranges."""
    return to_hertz(band[1] - band[0] - overlap_mhz(band, ranges))


def near_and_far_mhz(band: Range, ranges: Sequence[Range], offset_mhz: float) -> tuple[float, float]:
    """How much of the band lies outside the ranges by less than the offset, and how much by more."""
    far_mhz = outside_mhz(band, widened(ranges, offset_mhz))
    return to_hertz(outside_mhz(band, ranges) - far_mhz), far_mhz


def within(band: Range, ranges: Iterable[Range]) -> bool:
    return outside_mhz(band, ranges) == 0


def abut(first: Iterable[Range], second: Iterable[Range]) -> bool:
    """Whether a range of one ends where a range of the other begins."""
    others = merged(second)
    return any(high == start or low == end for low, high in merged(first) for start, end in others)


def offsets_mhz(band: Range, ranges: Iterable[Range]) -> list[Range]:
    """The parts of the band outside the ranges, each as a span of offsets from the nearest edge."""
    edges = [-math.inf, *(edge for pair in merged(ranges) for edge in pair), math.inf]
    spans = []
    for below, above in zip(edges[::2], edges[1::2], strict=True):
        middle = (below + above) / 2
        start, end = max(band[0], below), min(band[1], middle)
        if start < end:
            spans.append((to_hertz(start - below), to_hertz(end - below)))
        start, end = max(band[0], middle), min(band[1], above)
        if start < end:
            spans.append((to_hertz(above - end), to_hertz(above - start)))
    return spans


def third_order_product(doubled: Range, other: Range) -> Range:
    """The band of the intermodulation product 2·a − b of two carriers."""
    return to_hertz(2 * doubled[0] - other[1]), to_hertz(2 * doubled[1] - other[0])
