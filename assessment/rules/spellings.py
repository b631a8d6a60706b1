"""How each kind of fact is typed into one box, and shown again. What is shown can be typed back."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from assessment.rules.dates import DateRecord, moment, write_moment
from assessment.rules.fields import day
from assessment.rules.wording import figure, mhz, span
from clearband.errors import BadInput
from clearband.typed import parse_number

# A value as a scenario file holds it. Its shape depends on the fact.
Value = Any

_DASHES = str.maketrans(dict.fromkeys("−–—‐‑", "-"))
_FREQUENCY = r"((?:\d{1,2}(?:,\d{3})+|\d+)(?:\.\d+)?)\s*(?:mhz)?"
_RANGE = re.compile(rf"{_FREQUENCY}\s*(?:-|to)\s*{_FREQUENCY}")
_OFFSET = r"(\d+(?:\.\d+)?|\.\d+)\s*(?:mhz)?"
_STEP = re.compile(
    rf"(?:from\s+)?{_OFFSET}(?:\s*(?:-|to|,|\s)\s*{_OFFSET}|\s*(?:\+|on(?:wards?)?|and (?:above|beyond|up)))?"
    r"(?:\s*[:=,]\s*|\s+)([+-]?\d+(?:\.\d+)?|unknown)\s*(?:dbm\s*(?:/|per)\s*mhz)?"
)
_RECORD = re.compile(
    r"(?P<bound>(?:on or before|by)\s+)?(?P<when>.+?)"
    r"(?:[,;]?\s+(?:issued or )?renewed\s+(?P<renewed>.+))?"
)
_NOT_REGISTERED = ("not in the register", "not registered", "unregistered")


@dataclass(frozen=True)
class Spelling:
    read: Callable[[str, str], Value]  # from the text and the unit
    write: Callable[[Value, str], str]


def _read_number(text: str, unit: str) -> float:
    return parse_number(re.sub(r"(?i)\s*deg(rees?)?$", "°", text) if unit == "°" else text, unit)


def _read_ranges(text: str, _: str) -> Value:
    words = text.lower().translate(_DASHES)
    if words in ("none", "nil", "no"):
        return []
    pairs = _RANGE.findall(words)
    if not pairs or re.sub(r"and|[\s,;]", "", _RANGE.sub("", words)):
        raise BadInput(f"“{text}” is not a list of ranges in MHz. Write them like 3425-3442.5, 3475-3492.5.")
    return [[parse_number(low), parse_number(high)] for low, high in pairs]


def _read_dated(text: str, _: str) -> Value:
    words = " ".join(text.split())
    if words.lower() in ("unknown", "not known"):
        return "unknown"
    if words.lower() in _NOT_REGISTERED:
        return None
    parts = re.fullmatch(_RECORD.pattern, words, re.IGNORECASE) if len(words) < 200 else None
    if parts is None:
        raise BadInput("Enter a date, like 27/3/2016.")
    when = moment(parts["when"]).isoformat()
    renewal = {"renewed": day(parts["renewed"]).isoformat()} if parts["renewed"] else {}
    if parts["bound"]:
        return {"on_or_before": when} | renewal
    return {"exactly": when} | renewal if renewal else when


def _write_dated(value: Value, _: str) -> str:
    if value is None:
        return "Not in the Register"
    if value in ("unknown", "not-stated"):
        return "Unknown"
    if not isinstance(value, dict):
        return write_moment(moment(value))
    first = write_moment(moment(value.get("exactly") or value["on_or_before"]))
    record = DateRecord.model_validate(value)
    renewal = f", {record.latest_event} {write_moment(record.renewed)}" if record.renewed else ""
    return f"{'' if value.get('exactly') else 'On or before '}{first}{renewal}"


def _read_mask(text: str, _: str) -> Value:
    words = text.lower().translate(_DASHES)
    if re.fullmatch(r"sch(edule)?[\s-]*3", words):
        return "schedule-3"
    steps = []
    for number, line in enumerate(re.split(r"\r?\n|;", words), start=1):
        if not (line := " ".join(line.split())):
            continue
        if len(line) > 200 or not (step := _STEP.fullmatch(line)):
            raise BadInput(
                f"Line {number}, “{line[:60]}”, is not a step of a mask. Write the offsets in MHz and then "
                "the level in dBm/MHz, like “0 to 5: 15” or “5 and above: -5”."
            )
        end = {"to_mhz": float(step[2])} if step[2] else {}
        density = step[3] if step[3] == "unknown" else float(step[3])
        steps.append({"from_mhz": float(step[1]), **end, "dbm_per_mhz": density})
    return steps


def _write_mask(value: Value, _: str) -> str:
    if isinstance(value, str):
        return "Schedule 3"
    return "\n".join(
        f"{figure(step['from_mhz'], places=6)} to {mhz(step['to_mhz'])}: {_write_density(step)}"
        if step.get("to_mhz")
        else f"{mhz(step['from_mhz'])} and above: {_write_density(step)}"
        for step in value
    )


def _write_density(step: Value) -> str:
    return "unknown" if step["dbm_per_mhz"] == "unknown" else figure(step["dbm_per_mhz"], "dBm/MHz")


def _read_yes_or_no(text: str, _: str) -> bool:
    if text.lower() not in ("yes", "no", "true", "false"):
        raise BadInput("Answer yes or no.")
    return text.lower() in ("yes", "true")


def _refuse_typing(text: str, _: str) -> Value:
    raise BadInput("This comes from a file, and cannot be typed.")


def from_file(describe: Callable[[Value], str]) -> Spelling:
    return Spelling(_refuse_typing, lambda value, _: describe(value))


NUMBER = Spelling(_read_number, lambda value, unit: figure(value, unit, 6))
TEXT = Spelling(lambda text, _: text, lambda value, _: str(value))
YES_OR_NO = Spelling(_read_yes_or_no, lambda value, _: "Yes" if value else "No")
DAY = Spelling(lambda text, _: day(text).isoformat(), lambda value, _: write_moment(day(value)))
DATED = Spelling(_read_dated, _write_dated)
RANGES = Spelling(_read_ranges, lambda value, _: ", ".join(map(span, value)) or "None")
MASK = Spelling(_read_mask, _write_mask)
