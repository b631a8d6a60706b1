"""Numbers and dates as Australians type them. No Django, so that the engine can use it too."""

import math
import re
from datetime import date, datetime

from clearband.errors import BadInput

_MINUS_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑", "-"))
_NUMBER = re.compile(
    r"[+-]?([1-9]\d{0,2}(,\d{3})+(\.\d*)?|\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII
)
_DATE_FORMATS = ("%Y %m %d", "%d %m %Y", "%d %B %Y", "%d %b %Y", "%d %m %y", "%d %b %y")


def parse_number(text: str, unit: str = "") -> float:
    """Read `-95.5`, `−95.5 dBm` or `3,437.5`. The unit, if typed, must be the one asked for."""
    digits = text.translate(_MINUS_SIGNS).strip()
    if unit and digits.lower().endswith(unit.lower()):
        digits = digits[: -len(unit)].rstrip()
    digits = re.sub(r"^([+-])\s+", r"\1", digits)
    if not _NUMBER.fullmatch(digits) or not math.isfinite(number := float(digits.replace(",", ""))):
        in_unit = f" in {unit}" if unit else ""
        raise BadInput(
            f"“{text.strip()}” is not a number{in_unit}. Use digits and a decimal point, like 12.5."
        )
    return number


def parse_date(text: str) -> date:
    """Read a day-first or ISO date: `4/9/2017`, `4th Sept 2017`, `2017-09-04`."""
    words = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text.lower())
    words = re.sub(r"[\s/.,-]+", " ", re.sub(r"\bsept\b", "sep", words)).strip()
    for date_format in _DATE_FORMATS:
        try:
            return datetime.strptime(words, date_format).date()  # noqa: DTZ007
        except ValueError:
            continue
    raise BadInput(f"“{text.strip()}” is not a date. Put the day first, like 27/3/2026.")


def long_date(day: date) -> str:
    """Write `4 September 2017`."""
    return f"{day.day} {day:%B %Y}"
