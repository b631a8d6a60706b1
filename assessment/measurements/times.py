"""Times as loggers and spreadsheets write them, and their place on the UTC line. All are in milliseconds."""

import re
from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from functools import cache, lru_cache
from zoneinfo import ZoneInfo, available_timezones

import numpy as np
from numpy.typing import NDArray

from assessment.measurements.quantities import number_and_unit
from clearband.errors import BadInput
from clearband.typed import parse_date

Integers = NDArray[np.int64]

MINUTE_MS, HOUR_MS, DAY_MS = 60_000, 3_600_000, 86_400_000
# In place of an offset from UTC, for a time that states none.
NO_OFFSET = DAY_MS

_EPOCH = date(1970, 1, 1)
_EPOCH_SERIAL = 25_569  # 1 January 1970, as a spreadsheet counts days
_FIRST_YEAR, _LAST_YEAR = 1990, 2100
_OFFSETS_H = {"Z": 0, "UTC": 0, "GMT": 0, "AEST": 10, "AEDT": 11, "ACST": 9.5, "ACDT": 10.5, "AWST": 8}
_OFFSET = re.compile(r"(?:UTC|GMT)?\s*([+−-])(\d{1,2})(?::?([0-5]\d))?", re.IGNORECASE)
_ZONE_IN_HEADING = re.compile(
    r"(?<![a-z])(?:(?:UTC|GMT)(?:\s*[+−-][\d:]+)?|A[ECW][SD]T|Australia/\w+)(?![a-z])|[+−]\d\d:\d\d",
    re.IGNORECASE,
)
_TO_THE_MINUTE = re.compile(r"(?P<day>.*?)[\sT,_]*(?<!\d)(?P<hour>[01]?\d|2[0-4]):(?P<minute>[0-5]\d)")
_AFTER_THE_MINUTE = re.compile(
    r"(?::(?P<seconds>[0-5]\d(?:[.,]\d+)?))?\s*(?:(?P<half>[ap])\.?m\.?)?\s*(?P<zone>.*)", re.IGNORECASE
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[\s,]+", re.IGNORECASE)
_TWO_NUMBERS_FIRST = re.compile(r"(\d\d?)([/. -])(\d\d?)(?=[/. -])")
_MONTH_NAME_FIRST = re.compile(r"^([a-z]+)([\s.-]+)(\d\d?)(?!\d)", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"\d+(?:[.,](\d+))?(e[+-]?\d+)?", re.IGNORECASE)


def read_zone(name: str) -> tzinfo:
    """A zone such as Australia/Sydney, AEST, UTC or +09:30."""
    name = name.strip(" ()")
    if name.upper() in _OFFSETS_H:
        return timezone(timedelta(hours=_OFFSETS_H[name.upper()]))
    if (offset := _OFFSET.fullmatch(name)) and int(offset[2]) <= 14:
        size = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(size if offset[1] == "+" else -size)
    if key := _zone_keys().get(name.lower().replace(" ", "_")):
        return ZoneInfo(key)
    raise BadInput(
        f"“{name[:40]}” is not a time zone. Name one like Australia/Perth, UTC or +10:00.", field="time_zone"
    )


@cache
def _zone_keys() -> dict[str, str]:
    # Bare names such as EST are American, though Australians write them too.
    return {key.lower(): key for key in available_timezones() if "/" in key}


def zone_named_in(heading: str) -> str | None:
    found = _ZONE_IN_HEADING.search(heading)
    return found[0] if found else None


class TimeReader:
    """Reads a column of times. A long log repeats its minutes and its seconds, so each is parsed once."""

    def __init__(self, *, month_first: bool = False) -> None:
        self.month_first = month_first
        self.either_order: bool | None = None  # whether every date would also read the other way round
        self._minute = lru_cache(1024 * 128)(self._read_minute)
        self._rest = lru_cache(1024 * 128)(_read_rest)
        self._day = lru_cache(1024)(self._read_day)

    def read(self, text: str) -> tuple[int, int]:
        """The time on the logger's clock since 1970, and the offset from UTC that the text states."""
        colon = text.find(":")
        if colon < 0:
            return self._without_clock(text.strip())
        minute, rest = self._minute(text[: colon + 3]), self._rest(text[colon + 3 :])
        if minute is None or rest is None or (rest[1] is not None and not 1 <= minute[1] <= 12):
            raise _not_a_time(text)
        (minute_ms, hour), (seconds_ms, half_h, offset_ms) = minute, rest
        if half_h is not None:
            minute_ms += (hour % 12 + half_h - hour) * HOUR_MS
        return minute_ms + seconds_ms, offset_ms

    def read_pair(self, day: str, clock: str) -> tuple[int, int]:
        """`read` for a date and a time of day in columns of their own."""
        day = day.strip().removesuffix(" 00:00:00")
        if ":" in clock:
            return self.read(f"{day} {clock.strip()}")
        if not _PLAIN_NUMBER.fullmatch(clock.strip()) or number_and_unit(clock)[0] >= 1:
            raise _not_a_time(f"{day} {clock}")
        return self._day(day) + _days_ms(clock.strip()), NO_OFFSET

    def _read_minute(self, text: str) -> tuple[int, int] | None:
        parts = _TO_THE_MINUTE.fullmatch(text.strip()) if len(text) < 60 else None
        if parts is None:
            return None
        if not parts["day"]:
            raise BadInput(
                "The time has no date. Add a column of dates, or write it like 2026-03-27 14:05:00."
            )
        hour = int(parts["hour"])
        return self._day(parts["day"]) + hour * HOUR_MS + int(parts["minute"]) * MINUTE_MS, hour

    def _without_clock(self, text: str) -> tuple[int, int]:
        if not text or len(text) > 60:
            raise _not_a_time(text)
        if not _PLAIN_NUMBER.fullmatch(text):
            return self._day(text), NO_OFFSET  # spreadsheets leave the time off at midnight
        count = float(text.replace(",", "."))
        if 33_000 <= count <= 73_000:
            return _days_ms(text) - _EPOCH_SERIAL * DAY_MS, NO_OFFSET
        for unit_ms in (1000, 1):  # Unix time, which is UTC by definition
            if 1e12 <= count * unit_ms <= 4e12:
                return round(count * unit_ms), 0
        raise _not_a_time(text)

    def _read_day(self, text: str) -> int:
        if re.fullmatch(r"[3-6]\d{4}(\.0)?", text):
            return (int(text[:5]) - _EPOCH_SERIAL) * DAY_MS
        words = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", _WEEKDAY.sub("", text))
        words = _MONTH_NAME_FIRST.sub(r"\3\2\1", words)
        numbers = _TWO_NUMBERS_FIRST.match(words)
        if numbers:
            day, month = (
                (int(numbers[3]), int(numbers[1])) if self.month_first else (int(numbers[1]), int(numbers[3]))
            )
            if day <= 12 < month <= 31:
                order = "month" if self.month_first else "day"
                raise BadInput(f"“{text}” is not a date with the {order} first.", field="date_order")
            self.either_order = self.either_order is not False and day <= 12
            words = f"{day}/{month}{words[numbers.end() :]}"
        try:
            found = parse_date(words)
        except BadInput:
            raise _not_a_time(text) from None
        if not _FIRST_YEAR <= found.year < _LAST_YEAR:
            raise BadInput(f"“{text}” is in the year {found.year}. Was the logger's clock set?")
        return (found - _EPOCH).days * DAY_MS


def _read_rest(text: str) -> tuple[int, int | None, int] | None:
    """The seconds, the hours that am or pm stands for, and the offset."""
    parts = _AFTER_THE_MINUTE.fullmatch(text.strip())
    if parts is None:
        return None
    try:
        offset = (
            read_zone(parts["zone"]).utcoffset(None) if parts["zone"] else timedelta(milliseconds=NO_OFFSET)
        )
    except BadInput:
        return None
    if offset is None:
        return None
    seconds_ms = round(float((parts["seconds"] or "0").replace(",", ".")) * 1000)
    half_h = {"a": 0, "p": 12}.get((parts["half"] or "").lower())
    return seconds_ms, half_h, offset // timedelta(milliseconds=1)


def _days_ms(text: str) -> int:
    """A spreadsheet's count of days, as a whole second if its decimals could have been rounded from one."""
    exact_ms = float(text.replace(",", ".")) * DAY_MS
    decimals = len(re.split(r"[.,]", f"{text}.")[1])
    whole_ms = round(exact_ms / 1000) * 1000
    return whole_ms if abs(whole_ms - exact_ms) <= DAY_MS / 10**decimals / 2 + 1 else round(exact_ms)


def _not_a_time(text: str) -> BadInput:
    if not text.strip():
        return BadInput("The time is missing.")
    return BadInput(f"“{text.strip()[:60]}” is not a date and time. Write it like 2026-03-27 14:05:00.")


def offsets_in_zone(local_ms: Integers, zone: tzinfo, fault: Callable[[int, str], BadInput]) -> Integers:
    """The offset from UTC of each time on a clock in the zone. `fault` makes the error for an index.

    When daylight saving ends an hour comes twice, and only the order of the rows can tell the two apart.
    """
    quarter_ms = 15 * MINUTE_MS  # clocks change on a quarter of an hour
    quarters, which = np.unique(local_ms // quarter_ms, return_inverse=True)
    clocks = [datetime.fromtimestamp(quarter * quarter_ms / 1000, UTC) for quarter in quarters.tolist()]
    before, after = (
        np.array([_offset_ms(clock.replace(tzinfo=zone, fold=fold)) for clock in clocks]) for fold in (0, 1)
    )
    if (skipped := np.flatnonzero((before < after)[which])).size:
        raise fault(
            int(skipped[0]),
            f"Clocks in {zone} skipped this time when daylight saving began. If the logger's clock did not "
            "change, give its offset from UTC instead, like +10:00.",
        )
    offsets, days = before[which], quarters * quarter_ms // DAY_MS
    for day in np.unique(days[before > after]):
        twice = np.flatnonzero(((before > after) & (days == day))[which])
        shift_ms = int((before - after)[which[twice[0]]])
        second = _second_pass(local_ms, twice, shift_ms)
        if second is None:
            raise fault(
                int(twice[0]),
                f"This time came twice in {zone} when daylight saving ended, and the order of the rows does "
                "not show which is meant. Keep the rows in the order in which they were logged, or give the "
                "logger's offset from UTC, like +10:00.",
            )
        offsets[second] -= shift_ms
    return offsets


def _second_pass(local_ms: Integers, twice: Integers, shift_ms: int) -> Integers | None:
    """Which of the rows in a repeated hour belong to its second pass, or None if their order cannot say."""
    if np.any(np.diff(twice) != 1):
        return None
    steps = np.diff(local_ms[twice])
    if np.sum(steps < 0) > np.sum(steps > 0):  # newest first
        twice, steps = twice[::-1], -steps[::-1]
    back = np.flatnonzero(steps < 0)
    if len(back) == 1 and -steps[back[0]] > shift_ms / 2:
        return twice[back[0] + 1 :]
    # With one pass only, a log that ends in the hour ran into it, and one that starts there ran out of it.
    earlier, later = local_ms.min() < local_ms[twice[0]], local_ms.max() > local_ms[twice[-1]]
    if back.size or np.any(steps == 0) or earlier == later:
        return None
    return twice if later else twice[:0]


def _offset_ms(when: datetime) -> int:
    return (when.utcoffset() or timedelta()) // timedelta(milliseconds=1)
