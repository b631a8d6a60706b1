"""Reading a spectrum analyser's trace as EIRP density."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from assessment.measurements import quantities
from assessment.measurements.tables import Row, Table, read_table
from assessment.radio.geometry import Floats
from clearband.errors import BadInput

MOST_POINTS = 200_001
MOST_RESOLUTIONS = 20
BETWEEN_POINTS = ("swept", "unmeasured")

_RBW = r"rbw|res(?:olution)?[. _]*(?:bandwidth|bw)"
_CORRECTION = r"correction(?:[ _]to[ _]eirp)?|eirp[ _]correction"
# Frequencies are often rounded when they are saved, so steps that should be equal differ a little.
SLACK = 1.05


@dataclass(frozen=True)
class Trace:
    """Points in order of frequency. Each measured the width that is centred on it."""

    frequencies_mhz: Floats
    densities_dbm_per_mhz: Floats  # EIRP
    resolutions_mhz: Floats
    widths_mhz: Floats  # the resolution bandwidth, or the step between points if that was swept too
    corrections_db: Floats
    columns: str
    detector: str | None
    blank_rows: int


def read_trace(
    data: bytes,
    filename: str,
    *,
    unit: str | None = None,
    frequency_unit: str | None = None,
    resolution_bandwidth_khz: float | None = None,
    correction_db: float | None = None,
    between_points: str | None = None,
    frequency_column: str | None = None,
    level_column: str | None = None,
    sheet: str | None = None,
) -> Trace:
    """Read CSV or a workbook. The bandwidth and correction may each be a column, a setting or an answer."""
    if between_points not in (None, *BETWEEN_POINTS):
        raise BadInput(f"Use {' or '.join(BETWEEN_POINTS)}.", field="between_points")
    table = read_table(data, filename, sheet, MOST_POINTS)
    extras = table.columns_like(f"^(?:{_RBW}|{_CORRECTION})")
    others = [column for column in table.value_columns if column not in extras]
    frequency = _column(
        table, frequency_column, "frequency", table.columns_like("freq") or others[:1], others
    )
    others = [column for column in others if column != frequency]
    headed = [column for column in table.columns_like("level|power|ampl|eirp|db[mw]") if column in others]
    level = _column(table, level_column, "level", headed or others, others)
    frequency_unit = quantities.frequency_unit_of(table, frequency, frequency_unit)
    unit = quantities.level_unit_of(table, level, unit)
    resolution = _resolution_reader(table, resolution_bandwidth_khz)
    correction = _correction_reader(table, level, correction_db)
    per_mhz = quantities.density_bandwidth_mhz(table, level)

    def read(row: Row) -> tuple[float, ...]:
        line, cells = row
        try:
            frequency_mhz = round(quantities.frequency_mhz(cells[frequency], frequency_unit), 6)
            level_dbm = quantities.level_dbm(cells[level], unit)
            if math.isnan(level_dbm):
                return frequency_mhz, level_dbm, math.nan, math.nan, line
            if not -250 <= level_dbm <= 100:
                raise BadInput(f"{level_dbm:g} dBm is not between −250 and 100 dBm.")
            return frequency_mhz, level_dbm, resolution(cells), correction(cells), line
        except BadInput as error:
            raise table.fault(line, error, error.field) from None

    rows = np.array([read(row) for row in table.rows]).reshape(-1, 5)
    blank = np.isnan(rows[:, 1])
    frequencies_mhz, levels_dbm, resolutions_mhz, corrections_db = _once_in_order(table, rows[~blank]).T
    densities = levels_dbm + corrections_db - 10 * np.log10(per_mhz or resolutions_mhz)
    if densities.max() > 120:
        raise BadInput(
            f"With its correction the trace reaches {densities.max():.0f} dBm per MHz, which no transmitter "
            "radiates. Check the correction and the unit.",
            field="correction_db",
        )
    detector = table.setting(r"(?:trace[ _])?detector(?:[ _]type)?")
    if _keeps_lowest(detector):
        raise BadInput(
            f"{filename} was taken with a negative peak detector, which understates mean power. "
            "Take the trace again with an RMS detector, or add this one as a document.",
            field="file",
        )
    return Trace(
        frequencies_mhz,
        densities,
        resolutions_mhz,
        _widths_mhz(frequencies_mhz, resolutions_mhz, between_points, detector),
        corrections_db,
        columns=f"frequencies from {_in_unit(table, frequency, frequency_unit)} "
        f"and levels from {_in_unit(table, level, unit)}",
        detector=detector,
        blank_rows=int(blank.sum()),
    )


def _keeps_lowest(detector: str | None) -> bool:
    """Whether it is a negative or minimum peak detector, which keeps only the lowest level of each step."""
    return bool(re.match(r"neg|min|[-−]\s*peak", detector or "", re.IGNORECASE))


def _in_unit(table: Table, column: int, unit: str | None) -> str:
    return f"{table.name(column)}, in {unit or 'the unit of each cell'},"


def _column(table: Table, answer: str | None, what: str, likely: list[int], others: list[int]) -> int:
    if answer:
        return table.column_named(answer, f"{what}_column")
    if len(likely) != 1:
        raise BadInput(
            f"Say which column holds the {what}. The columns of numbers are: {table.names(others)}.",
            field=f"{what}_column",
        )
    return likely[0]


def _only_column(table: Table, pattern: str, what: str, answer: float | None, field: str) -> int | None:
    columns = table.columns_like(f"^(?:{pattern})")
    if len(columns) > 1:
        raise BadInput(f"{table.filename} gives the {what} twice: {table.names(columns)}.", field="file")
    if columns and answer is not None:
        raise BadInput(f"The file gives the {what} in {table.names(columns)}. Leave this blank.", field=field)
    return next(iter(columns), None)


def _resolution_reader(table: Table, answer_khz: float | None) -> Callable[[list[str]], float]:
    what, field = "resolution bandwidth", "resolution_bandwidth_khz"

    def checked(mhz: float | None, at_fault: str | None) -> float:
        if mhz is None or not 1e-6 <= mhz <= 100:
            raise BadInput(f"The {what} needs a unit, and must be from 1 Hz to 100 MHz.", field=at_fault)
        return mhz

    if (column := _only_column(table, _RBW, what, answer_khz, field)) is not None:
        unit = quantities.hertz_unit_in(table.headings[column])
        return lambda cells: checked(quantities.bandwidth_mhz(cells[column], unit), None)
    stated_mhz = quantities.bandwidth_mhz(table.setting(_RBW) or "")
    khz = quantities.agreed_amount(stated_mhz and stated_mhz * 1000, answer_khz, what, "kHz", field)
    if khz is None:
        raise BadInput(f"Give the {what} of the trace, in kHz.", field=field)
    resolution_mhz = checked(khz / 1000, field)
    return lambda _: resolution_mhz


def _correction_reader(table: Table, level: int, answer_db: float | None) -> Callable[[list[str]], float]:
    what, field = "correction to EIRP", "correction_db"
    if (column := _only_column(table, _CORRECTION, what, answer_db, field)) is not None:
        return lambda cells: _correction_db(cells[column])
    # An analyser's own "Correction" setting is one that it has already applied, so only ours is read.
    setting = table.setting(r"correction[ _]to[ _]eirp|eirp[ _]correction")
    stated_db = (
        _correction_db(re.sub(r"[(\[]?db[)\]]?:?", "", setting, flags=re.IGNORECASE)) if setting else None
    )
    if level in table.columns_like("eirp"):
        if stated_db:
            raise BadInput(
                f"{table.filename} gives a {what}, but {table.name(level)} is headed as EIRP already. "
                "Change the heading, or take out the correction.",
                field="file",
            )
        stated_db = 0.0
    found_db = quantities.agreed_amount(stated_db, answer_db, what, "dB", field)
    if found_db is None:
        raise BadInput("Give the dB to add to each level to get EIRP, or 0 if they are EIRP.", field=field)
    if abs(found_db) > 250:
        raise BadInput(f"A {what} of {found_db:g} dB is beyond 250 dB.", field=field)
    return lambda _: found_db


def _correction_db(text: str) -> float:
    try:
        amount, unit = quantities.number_and_unit(text)
    except BadInput:
        amount, unit = math.nan, ""
    if unit.lower() not in ("", "db") or not -100 <= amount <= 250:
        raise BadInput(f"“{text.strip()[:40]}” is not a correction to EIRP in dB.", field="file")
    return amount


def _once_in_order(table: Table, rows: Floats) -> Floats:
    """The rows by frequency, without repeats and without their line numbers."""
    rows = rows[np.argsort(rows[:, 0], kind="stable")]
    repeats = np.flatnonzero(np.diff(rows[:, 0]) == 0)
    if (differing := repeats[np.any(rows[repeats, :-1] != rows[repeats + 1, :-1], axis=1)]).size:
        earlier, later = rows[differing[0] : differing[0] + 2, -1].astype(int)
        raise table.fault(
            later,
            f"This has the same frequency as {table.place} {earlier}, but another level. "
            "Upload one sweep at a time, with its frequencies in full.",
        )
    if len(rows) - len(repeats) < 2:
        raise BadInput(f"{table.filename}: A trace needs levels at two frequencies or more.", field="file")
    return np.delete(rows, repeats + 1, axis=0)[:, :-1]


def _widths_mhz(
    frequencies_mhz: Floats, resolutions_mhz: Floats, answer: str | None, detector: str | None
) -> Floats:
    steps_mhz = np.diff(frequencies_mhz)
    # A trace may be joined from sweeps with different bandwidths, each with its own step.
    usual_mhz = np.empty_like(resolutions_mhz)
    if len(distinct := np.unique(resolutions_mhz)) > MOST_RESOLUTIONS:
        raise BadInput(f"A trace may have at most {MOST_RESOLUTIONS} resolution bandwidths.", field="file")
    for resolution_mhz in distinct:
        own = resolutions_mhz == resolution_mhz
        usual_mhz[own] = np.quantile(np.append(steps_mhz, steps_mhz[-1])[own], 0.5, method="lower")
    apart = usual_mhz > resolutions_mhz * SLACK
    sweeps = re.search("rms|average|peak", detector or "", re.IGNORECASE)
    if answer is None and sweeps:
        answer = "swept"
    if answer is None and apart.any():
        raise BadInput(
            f"The points are {usual_mhz[apart][0] * 1000:g} kHz apart, but the resolution bandwidth is "
            f"{resolutions_mhz[apart][0] * 1000:g} kHz. "
            "Say whether the frequencies between them were measured.",
            field="between_points",
        )
    return np.maximum(resolutions_mhz, usual_mhz) if answer == "swept" else resolutions_mhz
