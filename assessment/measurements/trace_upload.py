"""An uploaded spectrum trace: its questions, what it is taken to mean, and its template."""

import math

import numpy as np

from assessment.measurements import emissions
from assessment.measurements.emissions import Emissions, RowCheck, Side
from assessment.measurements.quantities import FREQUENCY_UNITS
from assessment.measurements.traces import SLACK, Trace, read_trace
from assessment.measurements.understanding import (
    COLUMN_HELP,
    LEVEL_UNIT,
    SHEET,
    Answers,
    Context,
    Kind,
    Option,
    Points,
    TracePlot,
    Understanding,
    YieldedFact,
    number_answer,
)
from assessment.radio.geometry import Floats
from assessment.radio.spectrum import Range
from assessment.rules.editions import Edition, cite
from assessment.rules.scenario import Receiver, Transmitter
from assessment.rules.wording import capitalised, db, dbm, figure, listed, mhz, span
from clearband.errors import BadInput

MOST_PLOTTED_POINTS = 600


def _understand(data: bytes, filename: str, answers: Answers, context: Context) -> Understanding:
    licence_mhz = context.transmitter.licence.ranges_mhz if context.transmitter else ()
    channel_mhz = context.receiver.channel_mhz if context.receiver else None
    if not licence_mhz or not channel_mhz:
        raise BadInput(
            "A trace is read by its offset from the transmitter's licence, on the side of the receiver's "
            "channel. State that licence's frequencies and that channel first.",
            field="file",
        )
    trace = read_trace(
        data,
        filename,
        resolution_bandwidth_khz=number_answer(answers, "resolution_bandwidth_khz", "kHz"),
        correction_db=number_answer(answers, "correction_db", "dB"),
        unit=answers.get("unit"),
        frequency_unit=answers.get("frequency_unit"),
        between_points=answers.get("between_points"),
        frequency_column=answers.get("frequency_column"),
        level_column=answers.get("level_column"),
        sheet=answers.get("sheet"),
    )
    sides = emissions.sides_of(licence_mhz)
    measured = {side: found for side in sides if (found := emissions.emissions_on(trace, side))}
    facing = emissions.sides_facing(sides, channel_mhz)
    if unmeasured := [str(side) for side in facing if side not in measured]:
        raise BadInput(
            f"{filename} covers {span(_extent(trace))}, and has no point {listed(unmeasured, 'or')}, "
            "where the receiver's channel is. Emissions on one side of a licence say nothing of the other.",
            field="file",
        )
    edition = context.edition
    checks = {side: emissions.check_limits(found, edition) for side, found in measured.items()}
    verdicts = [_verdict(side, measured[side], rows, edition) for side, rows in checks.items()]
    breaks_mhz = [row.from_mhz for row in edition.emission_limits]
    breaks_mhz += [offset for side in facing for offset in side.offsets_of(channel_mhz)]
    steps = emissions.mask_steps([measured[side] for side in facing], breaks_mhz)
    worse = "the worse of " * (len(facing) > 1)
    return Understanding(
        kind="trace",
        filename=filename,
        sentences=(
            *_what_was_read(trace),
            *verdicts,
            f"The emission mask is {worse}the trace {listed(map(str, facing))}, on the side of the "
            "receiver's channel. Offsets that were not measured stay unknown.",
        ),
        warnings=(
            *(text for side in facing for text in _channel_warnings(side, measured[side], channel_mhz)),
            *_trace_warnings(trace, [row for rows in checks.values() for row in rows]),
        ),
        facts=(YieldedFact(subject="transmitter", key="emissions", value=steps),),
        trace=TracePlot(
            trace=_peaks(trace),
            limit=_limit_line(measured, edition),
            limit_name=cite(edition.citations.emission_limits),
            licence_mhz=licence_mhz,
            channel_mhz=channel_mhz,
            verdict=" ".join(verdicts),
        ),
    )


def mask_fits(plot: TracePlot, receiver: Receiver, transmitter: Transmitter) -> bool:
    """Whether the mask that was taken from the trace still holds: it is for one channel and its edges."""
    licence_mhz = transmitter.licence.ranges_mhz
    if not licence_mhz or receiver.channel_mhz != plot.channel_mhz:
        return False
    return emissions.same_sides(licence_mhz, plot.licence_mhz, plot.channel_mhz)


def _extent(trace: Trace) -> Range:
    return float(trace.frequencies_mhz[0]), float(trace.frequencies_mhz[-1])


def _from_to(values: Floats, unit: str) -> str:
    low, high = (figure(float(value), unit, 3) for value in (values.min(), values.max()))
    return low if low == high else f"from {low} to {high}"


def _what_was_read(trace: Trace) -> list[str]:
    sentences = [
        f"Read {trace.columns} at {len(trace.frequencies_mhz):,} points across {span(_extent(trace))}.",
        f"The resolution bandwidth is {_from_to(trace.resolutions_mhz * 1000, 'kHz')}, and the correction "
        f"added to get EIRP is {_from_to(trace.corrections_db, 'dB')}.",
    ]
    if np.any(trace.widths_mhz > trace.resolutions_mhz * SLACK):
        sentences.append(
            "The frequencies between points were swept, so each point stands for its whole step."
        )
    if trace.blank_rows:
        sentences.append(f"Rows with no level, which count as not measured: {trace.blank_rows:,}.")
    return sentences


def _verdict(side: Side, found: Emissions, rows: list[RowCheck], edition: Edition) -> str:
    where, limits = capitalised(str(side)), cite(edition.citations.emission_limits)
    margins = {row: row.margin_db for row in rows if row.margin_db is not None}
    if not margins:
        return f"{where}, too little was measured to check against {limits}."
    worst = min(margins, key=margins.__getitem__)
    detail = (
        f"at an offset of {mhz(round(worst.offset_mhz, 3))} it has {dbm(worst.level_dbm)} in "
        f"{figure(worst.row.bandwidth_mhz * 1000, 'kHz')}, against {dbm(worst.level_dbm + margins[worst])}"
    )
    if margins[worst] < 0:
        return f"{where}, the trace exceeds {limits} by {db(-margins[worst])}: {detail}."
    if all(row.whole and not row.too_coarse for row in rows):
        extent = f"meets {limits} out to an offset of {mhz(round(found.edges_mhz[-1], 3))}"
    else:
        extent = f"shows no exceedance of {limits}, but is too partial or too coarse to show that it is met"
    return f"{where}, the trace {extent}. The least margin is {db(margins[worst])}: {detail}."


def _channel_warnings(side: Side, found: Emissions, channel_mhz: Range) -> list[str]:
    near, far = np.clip(side.offsets_of(channel_mhz), 0, side.reach_mhz)[:, np.newaxis]
    warnings = []
    known_mhz = found.total(1.0 * ~np.isnan(found.densities_mw_per_mhz), near, far)
    if (missed_mhz := round(float((far - near - known_mhz)[0]), 6)) > 0:
        warnings.append(
            f"{mhz(missed_mhz)} of the receiver's channel was not measured, so this trace cannot clear the "
            "transmitter."
        )
    if np.isinf(found.resolutions_mhz[0]) and near[0] < found.edges_mhz[1]:
        warnings.append(
            f"The first {figure(found.edges_mhz[1] * 1000, 'kHz', 3)} {side} comes from a point that "
            "also took in part of the licence, so the carrier may have raised it."
        )
    return warnings


def _trace_warnings(trace: Trace, rows: list[RowCheck]) -> list[str]:
    warnings = []
    if coarse := {figure(row.row.bandwidth_mhz * 1000, "kHz") for row in rows if row.too_coarse}:
        warnings.append(
            f"Some limits are set in {listed(sorted(coarse))}, which is narrower than the resolution "
            "bandwidth. Levels were scaled as if flat, so a narrow peak could be missed."
        )
    if "peak" in (trace.detector or "").lower():
        warnings.append("The trace was taken with a peak detector, which overstates mean power.")
    if any(row.margin_db is not None and row.margin_db < 0 for row in rows):
        warnings.append(
            "The analyser's own noise and other signals count as emissions here. Compare a trace taken with "
            "the transmitter off."
        )
    return warnings


def _peaks(trace: Trace) -> Points:
    """The highest point in each of a few hundred slices, with a break wherever the trace has a gap."""
    frequencies, widths = trace.frequencies_mhz, trace.widths_mhz
    slices = ((frequencies - frequencies[0]) / np.ptp(frequencies) * MOST_PLOTTED_POINTS).astype(int)
    parts = np.split(np.arange(len(slices)), np.flatnonzero(np.diff(slices)) + 1)
    points: list[tuple[float, float | None]] = []
    for part in parts:
        first, peak = part[0], part[np.argmax(trace.densities_dbm_per_mhz[part])]
        if (
            first
            and frequencies[first] - frequencies[first - 1] > widths[first - 1 : first + 1].mean() * SLACK
        ):
            points.append((float(frequencies[first]), None))
        points.append((float(frequencies[peak]), round(float(trace.densities_dbm_per_mhz[peak]), 2)))
    return tuple(points)


def _limit_line(measured: dict[Side, Emissions], edition: Edition) -> Points:
    points: list[tuple[float, float | None]] = []
    for side, found in measured.items():
        points += side.trace_of(edition.emission_mask, float(found.edges_mhz[-1]))
    return tuple(points)


def _template() -> bytes:
    lines = [
        "Invented figures. Replace the settings and the rows with your own.",
        "Resolution bandwidth,30 kHz",
        "Correction to EIRP,60 dB",
        "Frequency (MHz),Level (dBm)",
    ]
    for step in range(700):
        offset_mhz = 15 - 0.025 * step - 0.015
        level_dbm = -30 if offset_mhz < 0 else -104 + 42 * math.exp(-offset_mhz / 1.6)
        lines.append(f"{3442.5 - offset_mhz:.3f},{level_dbm + 0.6 * math.sin(step * step):.1f}")
    return "".join(f"{line}\r\n" for line in lines).encode()


TRACE = Kind(
    label="Spectrum trace",
    help="A spectrum analyser's trace of the transmitter's out-of-band emissions, as CSV or Excel.",
    options=(
        Option("resolution_bandwidth_khz", "Resolution bandwidth, in kHz", "If the file does not say."),
        Option(
            "correction_db",
            "Correction to EIRP, in dB",
            "What to add to each level to get EIRP on boresight. Give 0 if the levels are EIRP already.",
        ),
        LEVEL_UNIT,
        Option(
            "frequency_unit",
            "Unit of the frequencies",
            "If the file does not say.",
            tuple((unit, unit) for unit in FREQUENCY_UNITS),
        ),
        Option(
            "between_points",
            "Frequencies between the points",
            "Only if the points are further apart than the resolution bandwidth.",
            (("swept", "Swept, with an RMS or peak detector"), ("unmeasured", "Not measured")),
        ),
        Option("frequency_column", "Column of frequencies", COLUMN_HELP),
        Option("level_column", "Column of levels", COLUMN_HELP),
        SHEET,
    ),
    read=_understand,
    template_name="spectrum-trace.csv",
    template=_template,
)
