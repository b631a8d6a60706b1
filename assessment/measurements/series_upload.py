"""An uploaded series of levels: its questions, what it is taken to mean, and its template."""

import math
from datetime import datetime, timedelta

from assessment.measurements import hourly
from assessment.measurements.series import Series, read_series
from assessment.measurements.summary import HourlySummary, Signal, duration_in_words, time_in_words
from assessment.measurements.understanding import (
    COLUMN_HELP,
    LEVEL_UNIT,
    SHEET,
    Answers,
    Context,
    DeviceSubject,
    Kind,
    Option,
    SeriesPlot,
    Understanding,
    YieldedFact,
    number_answer,
)
from assessment.radio.masks import bandwidth_ratio_db
from assessment.rules.scenario import Agreed
from assessment.rules.wording import db, mhz

_SUBJECTS: dict[Signal, DeviceSubject] = {"wanted": "receiver", "unwanted": "transmitter"}
_ZONES = (
    ("Australia/Sydney", "Local time in NSW, the ACT, Victoria or Tasmania"),
    ("Australia/Brisbane", "Queensland, or Eastern Standard Time all year"),
    ("Australia/Adelaide", "Local time in South Australia"),
    ("Australia/Darwin", "Northern Territory, or Central Standard Time all year"),
    ("Australia/Perth", "Western Australia"),
    ("+11:00", "Eastern Daylight Time, never put back"),
    ("+10:30", "Central Daylight Time, never put back"),
    ("UTC", "UTC"),
)


def _understand(data: bytes, filename: str, answers: Answers, context: Context) -> Understanding:
    interval_s = number_answer(answers, "interval_s", "s")
    series = read_series(
        data,
        filename,
        unit=answers.get("unit"),
        time_zone=answers.get("time_zone"),
        measured_bandwidth_mhz=number_answer(answers, "measured_bandwidth_mhz", "MHz"),
        time_column=answers.get("time_column"),
        wanted_column=answers.get("wanted_column"),
        unwanted_column=answers.get("unwanted_column"),
        date_order=answers.get("date_order"),
        sheet=answers.get("sheet"),
        signal=next((signal for signal, subject in _SUBJECTS.items() if subject == context.subject), None),
    )
    rule = context.edition.compatibility
    summaries = [
        hourly.summarise(
            series,
            signal,
            time_percent=rule.time_percent,
            period_s=rule.period_hours * 3600,
            interval_s=interval_s,
        )
        for signal in series.columns
    ]
    plots = tuple(_plot(summary, context) for summary in summaries)
    sentences = _what_was_read(series, summaries[0], hourly.usual_interval_s(series.times_ms, interval_s))
    for plot in plots:
        sentences += _what_was_found(series, plot)
    warnings = list(dict.fromkeys(filter(None, (summary.why_not_assured for summary in summaries))))
    if series.dates_read_either_way:
        warnings.append(
            "Dates were read with the day first, but could be read with the month first. Check them."
        )
    if "unwanted" in series.columns:
        warnings.append(
            "The whole of the unwanted level is put down to this transmitter."
            if context.transmitter
            else "The unwanted level will not be used, because no transmitter was named. To use it, upload "
            "the file again and say which one."
        )
    return Understanding(
        kind="series",
        filename=filename,
        sentences=tuple(sentences),
        warnings=tuple(warnings),
        facts=tuple(
            YieldedFact(
                subject=_SUBJECTS[each.signal],
                key=f"{each.signal}_series",
                value=each.model_dump(mode="json"),
            )
            for each in summaries
        ),
        series=plots,
    )


def _plot(summary: HourlySummary, context: Context) -> SeriesPlot:
    """The series beside the limit that applies unless another reading of the text is taken."""
    bandwidth_mhz = (context.receiver and context.receiver.bandwidth_mhz) or summary.measured_bandwidth_mhz
    own_terms = context.transmitter.agreed if context.transmitter else Agreed()
    agreed = own_terms if own_terms != Agreed() else context.agreed or Agreed()
    limit_dbm = context.edition.minimum_wanted_dbm(bandwidth_mhz)
    if agreed.minimum_wanted_dbm_per_5mhz is not None:
        limit_dbm = agreed.minimum_wanted_dbm_per_5mhz + bandwidth_ratio_db(bandwidth_mhz, 5)
    if summary.signal == "unwanted":
        limit_dbm -= context.edition.compatibility.ratio_db if agreed.ratio_db is None else agreed.ratio_db
    return SeriesPlot(summary=summary, bandwidth_mhz=bandwidth_mhz, limit_dbm=limit_dbm)


def plot_fits(plot: SeriesPlot, context: Context) -> bool:
    """Whether the series would still be summarised and set against its limit as it was."""
    rule, summary = context.edition.compatibility, plot.summary
    same_rule = (summary.time_percent, summary.period_s) == (rule.time_percent, rule.period_hours * 3600)
    return same_rule and _plot(summary, context) == plot


def _what_was_read(series: Series, summary: HourlySummary, interval_s: float) -> list[str]:
    zone = f"in the zone {series.time_zone}" if series.time_zone else "each with its own offset from UTC"
    sentences = [
        f"Read {len(series.times_ms):,} rows, from {time_in_words(summary.start)} "
        f"to {time_in_words(summary.end)}.",
        f"Times come from {series.time_columns}, {zone}. "
        f"A reading usually covers {duration_in_words(interval_s)}.",
    ]
    if not series.was_sorted:
        sentences.append("The rows were put in order of time.")
    if series.repeated_rows:
        sentences.append(f"Repeated rows, each counted once: {series.repeated_rows:,}.")
    return sentences


def _what_was_found(series: Series, plot: SeriesPlot) -> list[str]:
    summary = plot.summary
    column = series.columns[summary.signal]
    gaps = f"{duration_in_words(summary.gap_s)} of gaps" if summary.gap_s else "no gaps"
    sentences = [
        f"The {summary.signal} level comes from {column.name}, in {column.unit or 'the unit of each cell'}, "
        f"measured in {mhz(column.bandwidth_mhz)}. It has {summary.samples:,} readings and {gaps}."
    ]
    if scaling_db := summary.scaling_db(plot.bandwidth_mhz):
        sentences.append(f"Scaling it to the receiver's {mhz(plot.bandwidth_mhz)} adds {db(scaling_db)}.")
    return [*sentences, plot.in_words]


def _template() -> bytes:
    lines = [
        "Invented figures. Replace the settings and the rows with your own. Leave out a level that you lack.",
        "Measured bandwidth,5 MHz",
        "Time zone,Australia/Sydney",
        "Time,Wanted (dBm),Unwanted (dBm)",
    ]
    start = datetime.fromisoformat("2026-03-27 14:00")
    for step in range(720):
        wanted_dbm = -82 + 2 * math.sin(step / 60) + math.sin(step * step)
        unwanted_dbm = (-103 if 400 <= step < 440 else -114) + math.cos(step * step)
        lines.append(f"{start + timedelta(seconds=10 * step)},{wanted_dbm:.1f},{unwanted_dbm:.1f}")
    return "".join(f"{line}\r\n" for line in lines).encode()


SERIES = Kind(
    label="Levels over time",
    help="A log of the wanted level, the unwanted level or both, at the receiver's antenna connector, "
    "as CSV or Excel. It takes at least an hour of readings to pass.",
    options=(
        Option("measured_bandwidth_mhz", "Bandwidth of the measurement, in MHz", "If the file does not say."),
        Option("time_zone", "Time zone of the logger's clock", "If the file does not say.", _ZONES),
        LEVEL_UNIT,
        Option("wanted_column", "Column of wanted levels", COLUMN_HELP),
        Option("unwanted_column", "Column of unwanted levels", COLUMN_HELP),
        Option("time_column", "Column of times", COLUMN_HELP),
        Option(
            "date_order",
            "Order of dates",
            "Dates such as 3/4/2026 are read with the day first unless you say otherwise.",
            (("day-first", "Day first"), ("month-first", "Month first")),
        ),
        Option(
            "interval_s",
            "Seconds that each reading covers",
            "Only if the readings are uneven, or more than a minute apart.",
        ),
        SHEET,
    ),
    read=_understand,
    template_name="levels-over-time.csv",
    template=_template,
)
