"""The spectrum of a dispute, and of an uploaded trace."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from assessment.figures.canvas import (
    GREEN,
    INK,
    LINE,
    MUTED,
    RECEIVER,
    RECEIVER_TINT,
    TRANSMITTER,
    TRANSMITTER_TINT,
    WASH,
    Drawing,
    Figure,
    key_below,
    panel,
)
from assessment.measurements.emissions import sides_of
from assessment.measurements.understanding import Points, TracePlot
from assessment.radio.masks import Mask, bandwidth_ratio_db, channel_power_dbm, lowered
from assessment.radio.spectrum import Range, merged
from assessment.rules.editions import Edition, cite
from assessment.rules.findings import TransmitterAssessment
from assessment.rules.scenario import Licence, Receiver, Transmitter
from assessment.rules.wording import dbm, figure, span, spans

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Sheet

_LEFT_IN, _STRIP_IN, _DENSITY_IN, _LEVELS_IN = 1.0, 0.55, 2.75, 1.15
_DENSITY_LABEL, _FREQUENCY_LABEL = "EIRP (dBm per MHz)", "Frequency (MHz)"
_LIMITS_STYLE: dict[str, Any] = {"color": GREEN, "linestyle": (0, (4, 1.5))}


class _Use(NamedTuple):
    licence: Licence
    channel_mhz: Range | None


class _Levels(NamedTuple):
    unwanted_dbm: float | None
    unwanted_at_schedule_3_dbm: float | None
    limit_dbm: float | None


class _Spectrum(NamedTuple):
    receiver: _Use
    transmitter: _Use
    found: _Levels
    edition: Edition
    carrier_dbm_per_mhz: float | None
    mask: Mask  # empty unless it can be placed against the licence

    @property
    def limits_name(self) -> str:
        return cite(self.edition.citations.emission_limits)

    @property
    def allowed_dbm_per_mhz(self) -> float | None:
        """The mean density over the channel at which the unwanted level would just meet its limit."""
        channel, found = self.receiver.channel_mhz, self.found
        if not (self.mask and channel) or found.unwanted_dbm is None or found.limit_dbm is None:
            return None
        emitted_dbm = channel_power_dbm(self.mask, self.transmitter.licence.ranges_mhz, channel)
        if emitted_dbm is None:
            return None
        return (
            emitted_dbm
            + found.limit_dbm
            - found.unwanted_dbm
            - bandwidth_ratio_db(channel[1] - channel[0], 1)
        )

    @property
    def has_densities(self) -> bool:
        return bool(self.mask) or self.carrier_dbm_per_mhz is not None

    @property
    def has_levels(self) -> bool:
        return self.found.unwanted_dbm is not None and self.found.limit_dbm is not None


def spectrum_figure(
    receiver: Receiver, transmitter: Transmitter, found: TransmitterAssessment, edition: Edition
) -> Figure | None:
    receiving, sending = (_Use(each.licence, each.channel_mhz) for each in (receiver, transmitter))
    if not (_bands(receiving) and _bands(sending)):
        return None
    mask = transmitter.mask(edition.emission_mask) if transmitter.licence.ranges_mhz else ()
    mask = lowered(mask, transmitter.extra_filtering_db)
    levels = _Levels(found.unwanted_dbm, found.unwanted_at_schedule_3_dbm, found.limit_dbm)
    shown = _Spectrum(receiving, sending, levels, edition, _carrier_dbm_per_mhz(transmitter), mask)
    height_in = _STRIP_IN + 0.6 + (_DENSITY_IN if shown.has_densities else 0) + _LEVELS_IN * shown.has_levels
    return Figure("spectrum", "The spectrum", _alt(shown), height_in, Drawing(_draw, (shown,)))


def _carrier_dbm_per_mhz(transmitter: Transmitter) -> float | None:
    if transmitter.eirp_dbm is None or transmitter.bandwidth_mhz is None or transmitter.centre_mhz is None:
        return None
    return transmitter.eirp_dbm - bandwidth_ratio_db(transmitter.bandwidth_mhz, 1)


def _bands(device: _Use) -> list[Range]:
    return [device.channel_mhz] if device.channel_mhz else merged(device.licence.ranges_mhz)


def _alt(shown: _Spectrum) -> str:
    sentences = []
    for owner, device, use in (
        ("receiver", shown.receiver, "channel"),
        ("transmitter", shown.transmitter, "carrier"),
    ):
        if device.licence.ranges_mhz:
            sentences.append(f"The {owner}'s licence covers {spans(merged(device.licence.ranges_mhz))}.")
        if device.channel_mhz:
            sentences.append(f"The {owner}'s {use} is {span(device.channel_mhz)}.")
    if shown.carrier_dbm_per_mhz is not None:
        sentences.append(f"The carrier's EIRP is {dbm(shown.carrier_dbm_per_mhz)} per MHz.")
    if shown.mask:
        densities = [part.dbm_per_mhz for part in shown.mask]
        extent = " to ".join(dict.fromkeys((figure(min(densities)), figure(max(densities)))))
        sentences.append(f"Out-of-band emissions are {extent} dBm per MHz.")
    found = shown.found
    if found.unwanted_dbm is not None and found.limit_dbm is not None:
        sentences.append(
            f"The unwanted level is {dbm(found.unwanted_dbm)}, against a limit of {dbm(found.limit_dbm)}."
        )
        if found.unwanted_at_schedule_3_dbm is not None:
            sentences.append(
                f"Cut to {shown.limits_name}, it would be {dbm(found.unwanted_at_schedule_3_dbm)}."
            )
    return " ".join(sentences)


def _draw(sheet: Sheet, shown: _Spectrum) -> None:
    edges = [
        edge for device in (shown.receiver, shown.transmitter) for band in _bands(device) for edge in band
    ]
    margin_mhz = max(8, (max(edges) - min(edges)) * 0.2)
    window = (min(edges) - margin_mhz, max(edges) + margin_mhz)
    strip, top = panel(sheet, top=0.1, height=_STRIP_IN, left=_LEFT_IN), _STRIP_IN + 0.6
    _draw_licences(strip, shown, window)
    if shown.has_densities:
        strip.set_xticks([])
        strip.spines["bottom"].set_visible(False)
        _draw_densities(
            panel(sheet, top=_STRIP_IN + 0.2, height=_DENSITY_IN - 0.5, left=_LEFT_IN), shown, window
        )
        top += _DENSITY_IN
    else:
        strip.set_xlabel(_FREQUENCY_LABEL)
    if shown.has_levels:
        _draw_levels(panel(sheet, top=top + 0.2, height=_LEVELS_IN - 0.62, left=_LEFT_IN + 0.3), shown)


def _draw_licences(axes: Axes, shown: _Spectrum, window: Range) -> None:
    rows = (
        (1, shown.receiver, "Channel", RECEIVER, RECEIVER_TINT),
        (0, shown.transmitter, "Carrier", TRANSMITTER, TRANSMITTER_TINT),
    )
    word_mhz = (window[1] - window[0]) * 0.1  # the room that a label takes

    def label(row: int, text: str, band: Range, colour: str = INK) -> None:
        axes.text(sum(band) / 2, row, text, ha="center", va="center_baseline", color=colour, size=7.5)

    def in_window(ranges: Iterable[Range]) -> list[Range]:
        cut = ((max(low, window[0]), min(high, window[1])) for low, high in merged(ranges))
        return [(low, high) for low, high in cut if low < high]

    for row, device, use, colour, tint in rows:
        taken = device.channel_mhz
        if taken:
            low, high = taken
            axes.barh(row, high - low, 0.62, low, color=colour, edgecolor=colour, linewidth=0.8, zorder=2)
            if high - low > word_mhz:
                label(row, use, taken, "white")
            else:
                label(row, use, (high, high + word_mhz))
                taken = (low, high + word_mhz)
        for low, high in in_window(device.licence.ranges_mhz):
            axes.barh(row, high - low, 0.84, low, color=tint, edgecolor=colour, linewidth=0.5)
            free = [(low, min(high, taken[0])), (max(low, taken[1]), high)] if taken else [(low, high)]
            widest = max(free, key=lambda band: band[1] - band[0])
            if widest[1] - widest[0] > word_mhz:
                label(row, "Licence", widest)
    for low, high in in_window(shown.receiver.licence.restricted_blocks_mhz or ()):
        axes.plot([low, high], [1.42, 1.42], color=INK, linewidth=2.5, solid_capstyle="butt")
        axes.text((low + high) / 2, 1.5, "Restricted", ha="center", va="bottom", size=6)
    axes.set(xlim=window, ylim=(-0.55, 1.55))
    axes.set_yticks([0, 1], ["Transmitter", "Receiver"])
    axes.tick_params(axis="y", length=0)
    axes.spines["left"].set_visible(False)


def _draw_densities(axes: Axes, shown: _Spectrum, window: Range) -> None:
    transmitter, channel = shown.transmitter, shown.receiver.channel_mhz

    def line(mask: Mask) -> Points:
        return tuple(
            point
            for side in sides_of(transmitter.licence.ranges_mhz)
            for point in side.trace_of(mask, side.offsets_of(window)[1])
        )

    if channel:
        axes.axvspan(*channel, color=RECEIVER_TINT, alpha=0.6, linewidth=0, label="Receiver's channel")
    if shown.mask:
        _plot(axes, line(shown.mask), color=TRANSMITTER, label="Emission mask")
    if transmitter.licence.type == "spectrum" and transmitter.licence.ranges_mhz:
        _plot(axes, line(shown.edition.emission_mask), label=shown.limits_name, **_LIMITS_STYLE)
    if channel and (allowed := shown.allowed_dbm_per_mhz) is not None:
        label = "Limit, as mean EIRP over the channel"
        axes.plot(channel, [allowed] * 2, color=INK, linewidth=2, marker="|", markersize=7, label=label)
    if transmitter.channel_mhz and (density := shown.carrier_dbm_per_mhz) is not None:
        floor = min(axes.dataLim.y0 if axes.lines else math.inf, density - 30) - 6
        low, high = transmitter.channel_mhz
        style: dict[str, Any] = {"color": TRANSMITTER_TINT, "edgecolor": TRANSMITTER, "linewidth": 0.8}
        axes.bar(low, density - floor, high - low, floor, align="edge", label="Carrier", **style)
    _finish_densities(axes, window)


def _finish_densities(axes: Axes, window: Range) -> None:
    axes.set(xlim=window, xlabel=_FREQUENCY_LABEL, ylabel=_DENSITY_LABEL)
    axes.locator_params(nbins=7, steps=[1, 2, 5, 10])
    axes.grid(axis="y")
    key_below(axes)


def _draw_levels(axes: Axes, shown: _Spectrum) -> None:
    found = shown.found
    rows = [
        (found.unwanted_dbm, "As it is", TRANSMITTER, "o"),
        (found.unwanted_at_schedule_3_dbm, f"Cut to {shown.limits_name}", GREEN, "D"),
    ]
    levels = [(level, name, colour, marker) for level, name, colour, marker in rows if level is not None]
    limit_dbm = found.limit_dbm or 0.0
    extent = [limit_dbm, *(level for level, *_ in levels)]
    margin_db = max(3, (max(extent) - min(extent)) * 0.3)
    axes.axvspan(limit_dbm, max(extent) + margin_db, color=WASH, linewidth=0)
    axes.axvline(limit_dbm, color=INK, linewidth=2)
    axes.text(limit_dbm, 1.06, f"Limit {dbm(limit_dbm)}", ha="center", transform=axes.get_xaxis_transform())
    for row, (level, _, colour, marker) in enumerate(levels):
        axes.plot([limit_dbm, level], [row, row], color=LINE, linewidth=0.8)
        axes.plot(level, row, marker=marker, color=colour, markersize=5.5)
        over = level > limit_dbm
        place: dict[str, Any] = {"ha": "left" if over else "right", "va": "center_baseline"}
        axes.annotate(dbm(level), (level, row), (6 if over else -6, 0), textcoords="offset points", **place)
    axes.set(xlim=(min(extent) - margin_db, max(extent) + margin_db), ylim=(len(levels) - 0.4, -0.6))
    axes.set_xlabel("Unwanted level in the channel, at the receiver's connector (dBm)")
    axes.set_yticks(range(len(levels)), [name for _, name, *_ in levels])
    axes.tick_params(axis="y", length=0)
    axes.locator_params(axis="x", nbins=7, steps=[1, 2, 5, 10])


def trace_figure(plot: TracePlot) -> Figure:
    def draw(sheet: Sheet) -> None:
        axes = panel(sheet, top=0.1, height=2.3)
        axes.axvspan(
            *plot.channel_mhz, color=RECEIVER_TINT, alpha=0.6, linewidth=0, label="Receiver's channel"
        )
        for index, band in enumerate(merged(plot.licence_mhz)):
            label = None if index else "Transmitter's licence"
            axes.axvspan(*band, color=TRANSMITTER_TINT, alpha=0.6, linewidth=0, label=label)
        # A point with a gap on each side has no line to show it.
        gappy = sum(level is None for _, level in plot.trace) > len(plot.trace) / 4
        _plot(
            axes,
            plot.trace,
            color=MUTED,
            linewidth=0.8,
            marker="." if gappy else "",
            markersize=2,
            label="Trace",
        )
        _plot(axes, plot.limit, label=plot.limit_name, **_LIMITS_STYLE)
        edges = (plot.trace[0][0], plot.trace[-1][0], *plot.channel_mhz)
        _finish_densities(axes, (min(edges) - 0.5, max(edges) + 0.5))
        key_below(axes, columns=4)

    alt = f"The receiver's channel is {span(plot.channel_mhz)}. {plot.verdict}"
    return Figure("trace", f"The trace against {plot.limit_name}", alt, 3.15, draw)


def _plot(axes: Axes, points: Points, **style: Any) -> None:
    axes.plot(*np.array(points, dtype=float).reshape(-1, 2).T, **style)
