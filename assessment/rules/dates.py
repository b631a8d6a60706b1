"""Dates of registration and issue, which may be exact or only a bound, and what they prove about order."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import Annotated, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import PlainSerializer, PlainValidator, model_validator

from assessment.rules.fields import Day, Part, day
from clearband.typed import long_date

_TIME = re.compile(
    r"(?P<day>.+?)(?:T|,?\s+(?:at\s+)?)(?P<hour>\d{1,2})(?P<rest>:\d\d(?::\d\d(?:\.\d+)?)?)"
    r"\s*(?P<half>[ap]m)?\s*(?P<zone>Z|UTC|A[ECW][SD]T|(?:UTC)?[+-]\d{1,2}(?::?\d\d)?)?",
    re.IGNORECASE,
)
_OFFSETS = {
    "Z": "+00:00",
    "UTC": "+00:00",
    "AEST": "+10:00",
    "AEDT": "+11:00",
    "ACST": "+09:30",
    "ACDT": "+10:30",
    "AWST": "+08:00",
}


def moment(value: object) -> date:
    """Read a date, or a time with its offset from UTC."""
    if isinstance(value, str) and len(value) < 100 and (time := _TIME.fullmatch(value.strip())):
        value = _read_time(time)
    if not isinstance(value, datetime):
        return day(value)
    if value.utcoffset() is None:
        raise ValueError("A time needs its offset from UTC, like 2016-03-01 09:30 +11:00.")
    day(value.date())
    return value


def _read_time(time: re.Match[str]) -> datetime:
    hour, zone = int(time["hour"]), (time["zone"] or "").upper()
    if time["half"] and hour <= 12:
        hour = hour % 12 + (12 if time["half"].lower() == "pm" else 0)
    offset = re.sub(r"^([+-])(\d)(?=$|:|\d\d$)", r"\g<1>0\2", _OFFSETS.get(zone, zone.removeprefix("UTC")))
    on = day(time["day"])
    try:
        return datetime.fromisoformat(f"{on}T{hour:02}{time['rest']}{offset}")
    except ValueError:
        raise ValueError(f"“{time[0]}” is not a time. Write it like 2016-03-01 09:30 +11:00.") from None


Moment = Annotated[date, PlainValidator(moment), PlainSerializer(lambda value: value.isoformat(), str)]


class DateRecord(Part):
    """A date that is only an upper bound, or that a later renewal could be read as replacing."""

    exactly: Moment | None = None
    on_or_before: Day | None = None
    renewed: Day | None = None

    @model_validator(mode="after")
    def _one_date(self) -> Self:
        first = self.exactly or self.on_or_before
        if first is None or (self.exactly and self.on_or_before):
            raise ValueError("Give either exactly or on_or_before.")
        if self.renewed and self.renewed.toordinal() < first.toordinal():
            raise ValueError("The renewal cannot come before the date that it renews.")
        return self

    @property
    def latest_event(self) -> str:
        """What happened on `renewed`. With no earlier date to show a renewal, it may be the first issue."""
        return "issued or renewed" if self.renewed == self.on_or_before else "renewed"


# `unknown`: the Register has the device but no date. `not-stated`: nobody has said whether it has it.
Undated = Literal["unknown", "not-stated"]
StatedDate = date | DateRecord | Undated | None


def _read(value: object) -> StatedDate:
    if value is None or isinstance(value, DateRecord):
        return value
    if isinstance(value, Mapping):
        return DateRecord.model_validate(value)
    match value.strip().lower() if isinstance(value, str) else value:
        case "unknown" | "":
            return "unknown"
        case "not-stated":
            return "not-stated"
    return moment(value)


def _write(value: StatedDate) -> object:
    if isinstance(value, DateRecord):
        return value.model_dump(mode="json", exclude_defaults=True)
    return value.isoformat() if isinstance(value, date) else value


Dated = Annotated[
    StatedDate, PlainValidator(_read, json_schema_input_type=StatedDate), PlainSerializer(_write)
]


def write_moment(when: date) -> str:
    if not isinstance(when, datetime):
        return long_date(when)
    clock = when.timetz().isoformat("auto" if when.second or when.microsecond else "minutes")
    return f"{long_date(when)} at {re.sub(r'(?=[+-])', ' ', clock)}"


@dataclass(frozen=True)
class Evidence:
    """What a stated date proves: that the event was at `latest`, or else no later than it."""

    latest: date | None
    exact: bool
    zone: ZoneInfo

    @classmethod
    def of(cls, stated: StatedDate, zone: ZoneInfo, *, renewal_is_new: bool = False) -> Self:
        if not isinstance(stated, DateRecord):
            return cls(stated, True, zone) if isinstance(stated, date) else cls(None, False, zone)
        if stated.renewed and renewal_is_new:
            return cls(stated.renewed, True, zone)
        return cls(stated.exactly or stated.on_or_before, stated.exactly is not None, zone)

    @property
    def day(self) -> date | None:
        """The date in the agency's time zone."""
        return self.latest.astimezone(self.zone).date() if isinstance(self.latest, datetime) else self.latest

    def before(self, limit: date) -> bool | None:
        """Whether the event was before that day, or None if the evidence cannot say."""
        if self.day and self.day < limit:
            return True
        return False if self.exact else None

    def proves_earlier_than(self, other: "Evidence") -> bool:
        if not (self.day and other.day and other.exact):
            return False
        if isinstance(self.latest, datetime) and isinstance(other.latest, datetime):
            return self.latest < other.latest
        return self.day < other.day

    def __str__(self) -> str:
        if self.latest is None:
            return "on a date that is not known"
        stated = f"{'on' if self.exact else 'on or before'} {write_moment(self.latest)}"
        if self.day and self.day.toordinal() != self.latest.toordinal():
            return f"{stated} ({long_date(self.day)} in {self.zone.key} time)"
        return stated
