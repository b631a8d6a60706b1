"""Measured levels over time, with the worst hour."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import TYPE_CHECKING

import numpy as np

from assessment.figures.canvas import (
    INK,
    LINE,
    RECEIVER,
    TRANSMITTER,
    WASH,
    Drawing,
    Figure,
    key_below,
    panel,
)
from assessment.measurements.summary import duration_in_words, time_in_words, zone_in_words
from assessment.measurements.understanding import SeriesPlot
from assessment.rules.findings import TransmitterAssessment
from assessment.rules.scenario import Receiver, Transmitter
from assessment.rules.wording import dbm, mhz
from clearband.typed import long_date

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Sheet

_PANEL_IN = 2.85
_DAY_S = 86_400
_TICK_STEPS_S = (
    1,
    5,
    15,
    60,
    300,
    600,
    900,
    1800,
    *(3600 * hours for hours in (1, 2, 3, 6, 12, 24, 48, 168)),
)


def assessed_series_figures(
    receiver: Receiver, transmitter: Transmitter, found: TransmitterAssessment
) -> Iterator[Figure]:
    # A series that was taken before a filter went in is not what the limit was applied to.
    unwanted_limit_dbm = None if transmitter.extra_filtering_db else found.limit_dbm
    for summary, limit_dbm in (
        (receiver.wanted_series, found.minimum_wanted_dbm),
        (transmitter.unwanted_series, unwanted_limit_dbm),
    ):
        if summary:
            bandwidth_mhz = receiver.bandwidth_mhz or summary.measured_bandwidth_mhz
            plot = SeriesPlot(summary=summary, bandwidth_mhz=bandwidth_mhz, limit_dbm=limit_dbm)
            yield series_figure(f"{summary.signal}-series", f"The measured {summary.signal} level", [plot])


def series_figure(name: str, title: str, plots: Sequence[SeriesPlot]) -> Figure:
    alt = " ".join(map(_alt, plots))
    return Figure(name, title, alt, _PANEL_IN * len(plots), Drawing(_draw_panels, (plots,)))


def _draw_panels(sheet: Sheet, plots: Sequence[SeriesPlot]) -> None:
    for index, plot in enumerate(plots):
        _draw(panel(sheet, top=0.12 + index * _PANEL_IN, height=_PANEL_IN - 1.2, left=0.85), plot)


def _alt(plot: SeriesPlot) -> str:
    summary = plot.summary
    gaps = f", with {duration_in_words(summary.gap_s)} of gaps" if summary.gap_s else ""
    return (
        f"The {summary.signal} level was measured from {time_in_words(summary.start)} to "
        f"{time_in_words(summary.end)}{gaps}. {plot.in_words}"
    )


def _draw(axes: Axes, plot: SeriesPlot) -> None:
    summary, wanted = plot.summary, plot.summary.signal == "wanted"
    colour, start_s, end_s = (
        RECEIVER if wanted else TRANSMITTER,
        summary.start.timestamp(),
        summary.end.timestamp(),
    )
    if summary.envelope:
        extremes = np.array([pair or (np.nan, np.nan) for pair in summary.envelope])
        lows, highs = np.repeat(extremes + summary.scaling_db(plot.bandwidth_mhz), 2, axis=0).T
        times_s = np.repeat(np.linspace(start_s, end_s, len(extremes) + 1), 2)[1:-1]
        label = "Lowest to highest reading"
        axes.fill_between(times_s, lows, highs, color=colour, linewidth=0.7, label=label, zorder=2)
        if np.isnan(lows).any():
            across = axes.get_xaxis_transform()
            axes.fill_between(
                times_s, 0, 0.04, np.isnan(lows), color=LINE, transform=across, label="No readings"
            )
    if plot.limit_dbm is not None:
        label = f"{'Minimum' if wanted else 'Limit'}, {dbm(plot.limit_dbm)}"
        axes.plot(
            (start_s, end_s), [plot.limit_dbm] * 2, color=INK, linewidth=1, linestyle=(0, (5, 2)), label=label
        )
    if hour := summary.worst_hour:
        hour_s = [min(each.timestamp(), end_s) for each in hour]
        label = f"Worst hour, from {hour[0].astimezone(summary.start.tzinfo):%H:%M:%S on %d %b}"
        axes.axvspan(*hour_s, facecolor=WASH, edgecolor=LINE, linewidth=0.8, label=label, zorder=0.4)
        if (observed_dbm := summary.levels_in(plot.bandwidth_mhz).observed_dbm) is not None:
            label = f"Held for over {summary.time_percent:g}% of it, {dbm(observed_dbm)}"
            axes.plot(
                hour_s, [observed_dbm] * 2, color=INK, linewidth=1.8, marker="|", markersize=7, label=label
            )
    axes.margins(y=0.12)
    axes.set(
        xlim=(start_s, end_s),
        ylabel=f"{summary.signal.capitalize()} level\n(dBm in {mhz(plot.bandwidth_mhz)})",
    )
    axes.locator_params(axis="y", nbins=6, steps=[1, 2, 5, 10])
    axes.grid(axis="y")
    _mark_times(axes, summary.start, end_s)
    key_below(axes, columns=2)


def _mark_times(axes: Axes, start: datetime, end_s: float) -> None:
    """Ticks on round times of the clock as it was at the start."""
    start_s = start.timestamp()
    span_s = end_s - start_s
    step_s = next(
        (step for step in _TICK_STEPS_S if span_s / step <= 7), _DAY_S * np.ceil(span_s / _DAY_S / 7)
    )
    midnight_s = start.replace(hour=0, minute=0, second=0, microsecond=0).timestamp()
    ticks_s = np.arange(midnight_s + np.ceil((start_s - midnight_s) / step_s) * step_s, end_s + 1e-3, step_s)

    def label(tick_s: float) -> str:
        when = datetime.fromtimestamp(tick_s, start.tzinfo)
        if (tick_s - midnight_s) % _DAY_S == 0:
            return f"{when.day} {when:%b}"
        return f"{when:%H:%M:%S}" if step_s < 60 else f"{when:%H:%M}"

    axes.set_xticks(ticks_s, [label(tick_s) for tick_s in ticks_s])
    axes.set_xlabel(f"Time from {long_date(start)} ({zone_in_words(start)})")
