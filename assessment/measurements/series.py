"""Reading a log of wanted or unwanted levels over time."""

import math
from array import array
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from functools import lru_cache, partial

import numpy as np

from assessment.measurements import quantities, times
from assessment.measurements.summary import Signal
from assessment.measurements.tables import Table, read_table
from assessment.measurements.times import Integers
from assessment.radio.geometry import Floats
from clearband.errors import BadInput

LOWEST_DBM, HIGHEST_DBM = -200, 30
DATE_ORDERS = ("day-first", "month-first")

_SIGNAL_HEADINGS: dict[Signal, str] = {"wanted": r"(?<![a-z-])(?<!un )wanted", "unwanted": r"\bun[ -]?wanted"}
_BANDWIDTH_SETTING = r"(?:(?:measured|measurement|channel|integration)[ _])(?:bandwidth|bw)_?|bandwidth"


@dataclass(frozen=True)
class Column:
    name: str
    unit: str | None  # None if each cell has its own
    bandwidth_mhz: float
    levels_dbm: Floats  # NaN where the row has no reading


@dataclass(frozen=True)
class Series:
    """Readings in order of time, each time once."""

    times_ms: Integers  # since 1970, UTC
    offsets_ms: Integers  # of the logger's clock from UTC
    columns: dict[Signal, Column]
    time_columns: str
    time_zone: str | None  # None if each time has its own offset
    dates_read_either_way: bool
    repeated_rows: int
    was_sorted: bool

    def clock(self, time_ms: int) -> datetime:
        """A time as the logger's clock then showed it."""
        reading = max(int(np.searchsorted(self.times_ms, time_ms, side="right")) - 1, 0)
        zone = timezone(timedelta(milliseconds=int(self.offsets_ms[reading])))
        return datetime.fromtimestamp(time_ms / 1000, zone)


def read_series(
    data: bytes,
    filename: str,
    *,
    unit: str | None = None,
    time_zone: str | None = None,
    measured_bandwidth_mhz: float | None = None,
    time_column: str | None = None,
    wanted_column: str | None = None,
    unwanted_column: str | None = None,
    date_order: str | None = None,
    sheet: str | None = None,
    signal: Signal | None = None,
) -> Series:
    """Read CSV or a workbook. With `signal`, read only that level, whose column may then have any heading.

    What the file does not say is never guessed: BadInput's `field` names the option that would answer.
    """
    if date_order not in (None, *DATE_ORDERS):
        raise BadInput(f"Use {' or '.join(DATE_ORDERS)}.", field="date_order")
    table = read_table(data, filename, sheet)
    when = _time_columns(table, time_column)
    chosen = _level_columns(table, when, {"wanted": wanted_column, "unwanted": unwanted_column}, signal)
    units = {column: quantities.level_unit_of(table, column, unit) for column in chosen.values()}
    bandwidths = {column: _bandwidth_mhz(table, column, measured_bandwidth_mhz) for column in units}
    reader = times.TimeReader(month_first=date_order == "month-first")
    stated_zone = times.zone_named_in(" ".join(table.headings[column] for column in when))
    zones = [name for name in (stated_zone or _zone_setting(table), time_zone) if name]

    lines, local_ms, offsets_ms, levels = _read_rows(table, when, units, reader, has_zone=bool(zones))
    naive = np.flatnonzero(offsets_ms == times.NO_OFFSET)
    if naive.size:
        offsets_ms[naive] = _offsets_ms(table, lines[naive], local_ms[naive], zones)
    times_ms = local_ms - offsets_ms
    kept = _once_in_order(table, lines, times_ms, levels)
    for column, values in levels.items():
        _check_levels(table, column, lines, values)
    return Series(
        times_ms[kept],
        offsets_ms[kept],
        {
            name: Column(table.name(column), units[column], bandwidths[column], levels[column][kept])
            for name, column in chosen.items()
        },
        time_columns=" and ".join(table.name(column) for column in when),
        time_zone=zones[0] if naive.size else None,
        dates_read_either_way=bool(reader.either_order) and date_order is None,
        repeated_rows=len(lines) - len(kept),
        was_sorted=bool(np.all(np.diff(times_ms) >= 0)),
    )


def _time_columns(table: Table, answer: str | None) -> list[int]:
    """One column of dates with times, or one of dates and one of times of day."""
    clocks = [column for column in table.value_columns if ":" in table.example[column]]
    named = [column for column in table.columns_like("time|date|^day|epoch") if column in table.value_columns]
    days = [
        column
        for column in table.value_columns
        if column not in clocks or table.example[column].endswith(" 00:00:00")
        if column in table.columns_like("date|^day") or sum(map(table.example[column].count, "/-.")) == 2
        if not table.example[column].startswith("-")
    ]
    found = [column for column in clocks if column not in days] or clocks or named
    if answer:
        found = [table.column_named(answer, "time_column")]
    if len(found) == 2 and len(days) == 1 and days[0] in found:
        found.remove(days[0])
    if len(found) != 1:
        raise BadInput(
            f"Say which column holds the time of each reading: {table.names(found or table.value_columns)}.",
            field="time_column",
        )
    example = table.example[found[0]]
    clock_only = 0 < example.find(":") < 3 or example.startswith(("0.", "0,")) or example == "0"
    return [*days[:1], *found] if clock_only and len(days) == 1 else found


def _level_columns(
    table: Table, when: list[int], answers: dict[Signal, str | None], only: Signal | None
) -> dict[Signal, int]:
    chosen = {
        name: table.column_named(answer, f"{name}_column") for name, answer in answers.items() if answer
    }
    if len(set(chosen.values())) < len(chosen):
        raise BadInput("One column cannot hold both levels.", field="unwanted_column")
    headed = {name: table.columns_like(pattern) for name, pattern in _SIGNAL_HEADINGS.items()}
    ratios = table.columns_like(r"ratio|\bto\b|wanted ?/ ?unwanted|freq")
    for name, columns in headed.items():
        free = [column for column in columns if column not in (*when, *ratios, *chosen.values())]
        if name in chosen or only not in (None, name):
            continue
        if len(free) > 1:
            raise BadInput(
                f"Say which column holds the {name} level: {table.names(free)}.", field=f"{name}_column"
            )
        if free:
            chosen[name] = free[0]
    others = [column for column in table.value_columns if column not in when]
    if only:
        if only not in chosen and len(others) == 1 and not any(others[0] in each for each in headed.values()):
            return {only: others[0]}
        chosen = {name: column for name, column in chosen.items() if name == only}
    if not chosen:
        levels = f"the {only} level" if only else "the wanted level, or which holds the unwanted level"
        raise BadInput(
            f"Say which column holds {levels}. The columns of numbers are: {table.names(others)}.",
            field=f"{only or 'wanted'}_column",
        )
    return chosen


def _bandwidth_mhz(table: Table, column: int, answer: float | None) -> float:
    field = "measured_bandwidth_mhz"
    stated = quantities.density_bandwidth_mhz(table, column) or quantities.bandwidth_mhz(
        table.setting(_BANDWIDTH_SETTING) or ""
    )
    found = quantities.agreed_amount(stated, answer, "bandwidth", "MHz", field)
    if found is None:
        raise BadInput("Give the bandwidth in which the levels were measured, in MHz.", field=field)
    if not 1e-6 <= found <= 2000:
        raise BadInput(f"The measured bandwidth of {found:g} MHz is not between 1 Hz and 2 GHz.", field=field)
    return found


def _zone_setting(table: Table) -> str | None:
    """The zone that a setting names, unless it is something like `local`."""
    name = table.setting(r"time[ _]?zone")
    try:
        return name if name and times.read_zone(name) else None
    except BadInput:
        return None


def _read_rows(
    table: Table, when: list[int], units: dict[int, str | None], reader: times.TimeReader, *, has_zone: bool
) -> tuple[Integers, Integers, Integers, dict[int, Floats]]:
    """Line numbers, clock times, offsets and levels, packed as they are read so that memory stays small."""
    lines, local_ms, offsets_ms = array("q"), array("q"), array("q")
    levels = {column: array("d") for column in units}
    readers = [
        (column, lru_cache(65_536)(partial(quantities.level_dbm, unit=unit)), levels[column].append)
        for column, unit in units.items()
    ]
    first, last = when[0], when[-1]
    for line, cells in table.rows:
        try:
            time_ms, offset_ms = (
                reader.read(cells[first]) if first == last else reader.read_pair(cells[first], cells[last])
            )
            if not has_zone and offset_ms == times.NO_OFFSET:
                raise BadInput("The time has no zone. Say which the logger's clock kept.", field="time_zone")
            for column, read, keep in readers:
                keep(read(cells[column]))
        except BadInput as error:
            raise table.fault(line, error, error.field) from None
        lines.append(line)
        local_ms.append(time_ms)
        offsets_ms.append(offset_ms)
    packed = {column: np.asarray(values).round(6) for column, values in levels.items()}
    return np.asarray(lines), np.asarray(local_ms), np.asarray(offsets_ms), packed


def _offsets_ms(table: Table, lines: Integers, local_ms: Integers, zones: list[str]) -> Integers:
    def fault(index: int, cause: str) -> BadInput:
        return table.fault(int(lines[index]), cause, "time_zone")

    offsets = [times.offsets_in_zone(local_ms, times.read_zone(name), fault) for name in zones]
    if not np.array_equal(offsets[0], offsets[-1]):
        raise BadInput(
            f"The file gives the time zone as {zones[0]}, not {zones[1]}. "
            "Leave this blank, or correct the file.",
            field="time_zone",
        )
    return offsets[0]


def _once_in_order(table: Table, lines: Integers, times_ms: Integers, levels: dict[int, Floats]) -> Integers:
    """The rows to keep. A repeated row is dropped, but two levels for one time cannot both be right."""
    order = np.argsort(times_ms, kind="stable")
    repeats = np.flatnonzero(np.diff(times_ms[order]) == 0)
    for values in levels.values():
        one, other = values[order[repeats]], values[order[repeats + 1]]
        if (differing := repeats[(one != other) & ~(np.isnan(one) & np.isnan(other))]).size:
            earlier, later = lines[order[differing[0] : differing[0] + 2]]
            raise table.fault(
                later,
                f"This has the same time as {table.place} {earlier}, but another level. "
                "A spreadsheet may have dropped the seconds, or the clock may have gone back for "
                "daylight saving.",
            )
    return np.delete(order, repeats + 1)


def _check_levels(table: Table, column: int, lines: Integers, levels_dbm: Floats) -> None:
    if np.isnan(levels_dbm).all():
        raise BadInput(f"{table.filename}: There are no readings in {table.name(column)}.", field="file")
    if (wrong := np.flatnonzero((levels_dbm < LOWEST_DBM) | (levels_dbm > HIGHEST_DBM))).size:
        level = float(levels_dbm[wrong[0]])
        hint = (
            "Is the minus sign missing?" if 0 < level < math.inf else "Leave the cell blank for no reading."
        )
        raise table.fault(
            lines[wrong[0]],
            f"{level:g} dBm is not a received level ({LOWEST_DBM} to {HIGHEST_DBM} dBm). {hint}",
        )
