"""Levels and frequencies as instruments write them, with the unit in the cell, the heading or a setting."""

import math
import re
import unicodedata

from assessment.measurements.tables import Table
from clearband.errors import BadInput
from clearband.typed import parse_number

# What to add to get dBm, and what to multiply by to get MHz.
LEVEL_UNITS = {"dBm": 0.0, "dBW": 30.0}
FREQUENCY_UNITS = {"Hz": 1e-6, "kHz": 1e-3, "MHz": 1.0, "GHz": 1e3}

_NO_READING = {"", "nan", "na", "n/a", "#n/a", "null", "none", "-", "--", "---", "−", "–", "—"}
_HERTZ = r"(?<![a-z])[kmg]?hz(?![a-z])"
_LEVEL_UNIT = r"(?<![a-z])(?:db[a-zµμ]{0,3}(?:/m(?![a-z]))?|(?<=[(\[_])[munpµμ]?[wv]|watts?)(?![a-z])"
_CELL = re.compile(r"(?P<digits>.*?[\d.])\s*(?P<unit>[a-zµμ/]*)", re.IGNORECASE)
# 3,430 is a little over three to some, and over three thousand to others.
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def number_and_unit(cell: str) -> tuple[float, str]:
    """Read `−80,5 dBm` or `3.430.000,5`. A lone comma is a decimal comma. NaN stands for no reading."""
    text = unicodedata.normalize("NFKC", cell).strip()
    if text.lower() in _NO_READING:
        return math.nan, ""
    if len(text) < 60 and (parts := _CELL.fullmatch(text)):
        digits = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", parts["digits"])
        if digits.count(".") > 1 or (digits.count(",") == 1 and digits.rfind(",") > digits.rfind(".")):
            digits = digits.translate(str.maketrans(",.", ".,"))
        try:
            return parse_number(digits), parts["unit"]
        except BadInput:
            pass
    raise BadInput(f"“{text[:40]}” is not a number.")


def known_unit(unit: str, units: dict[str, float], field: str | None = None) -> str:
    """The unit in its proper case."""
    for name in units:
        if name.lower() == unit.strip().lower():
            return name
    raise BadInput(f"The unit “{unit[:20]}” cannot be used. Use {' or '.join(units)}.", field=field)


def level_dbm(cell: str, unit: str | None) -> float:
    """The cell's own unit comes before the column's."""
    try:
        level, own_unit = float(cell), ""
    except ValueError:
        level, own_unit = number_and_unit(cell)
    if math.isnan(level):
        return level
    if not (own_unit or unit):
        raise BadInput(f"The level “{cell.strip()}” has no unit. Say whether it is dBm or dBW.", field="unit")
    return level + LEVEL_UNITS[known_unit(own_unit, LEVEL_UNITS) if own_unit else str(unit)]


def frequency_mhz(cell: str, unit: str | None) -> float:
    amount, own_unit = number_and_unit(cell)
    if math.isnan(amount):
        raise BadInput("The frequency is missing.")
    if not (own_unit or unit):
        raise BadInput(
            f"The frequency “{cell.strip()}” has no unit. Say whether it is Hz, kHz, MHz or GHz.",
            field="frequency_unit",
        )
    mhz = amount * FREQUENCY_UNITS[known_unit(own_unit or str(unit), FREQUENCY_UNITS)]
    # Of two readings a thousand times apart, only one is a radio frequency that could matter here.
    if mhz < 10 and _TWO_WAYS.fullmatch(cell.strip().removesuffix(own_unit).strip()):
        mhz *= 1000
    if not 100 <= mhz <= 100_000:
        raise BadInput(
            f"“{cell.strip()}” in {own_unit or unit} is not between 100 MHz and 100 GHz. Is the unit right?",
            field=None if own_unit else "frequency_unit",
        )
    return mhz


def bandwidth_mhz(text: str, unit: str | None = None) -> float | None:
    """Read `30 kHz` or `(Hz) 30000`. None if it has no unit, or could be read two ways."""
    found = re.search(_HERTZ, text, re.IGNORECASE)
    unit = found[0] if found else unit
    digits = re.sub(_HERTZ, "", text, flags=re.IGNORECASE).strip(" ()[]:=")
    try:
        amount, other_unit = number_and_unit(digits)
    except BadInput:
        return None
    if not unit or other_unit or not amount > 0 or ("," in digits and _TWO_WAYS.fullmatch(digits)):
        return None
    return amount * FREQUENCY_UNITS[known_unit(unit, FREQUENCY_UNITS)]


def level_unit_of(table: Table, column: int, answer: str | None) -> str | None:
    """The unit of a column of levels, from its heading, a setting or the person's answer."""
    stated = _find(_LEVEL_UNIT, _level_label(table, column))
    if stated and stated.lower() not in (unit.lower() for unit in LEVEL_UNITS):
        # Many people write dB for dBm, so they may say so. Volts and watts cannot be explained away.
        if stated.lower() != "db":
            raise BadInput(f"{table.name(column)} is in {stated}. Give levels in dBm or dBW.", field="file")
        stated = None
    return _agreed_unit(stated, answer, LEVEL_UNITS, "unit")


def frequency_unit_of(table: Table, column: int, answer: str | None) -> str | None:
    setting = table.setting(r"(?:x|freq\w*)[ _-]?(?:axis )?units?") or ""
    stated = hertz_unit_in(table.headings[column]) or hertz_unit_in(setting)
    return _agreed_unit(stated, answer, FREQUENCY_UNITS, "frequency_unit")


def hertz_unit_in(heading: str) -> str | None:
    return _find(_HERTZ, heading)


def density_bandwidth_mhz(table: Table, column: int) -> float | None:
    """The bandwidth in a unit such as dBm/MHz or dBm per 5 MHz."""
    pattern = r"db[mw][ _]*(?:/|per|in)[ _]*([\d.,]*)[ _]*([kmg]?hz)"
    found = re.search(pattern, _level_label(table, column), re.IGNORECASE)
    return bandwidth_mhz(found[1] or "1", found[2]) if found else None


def agreed_amount(
    stated: float | None, answer: float | None, what: str, unit: str, field: str
) -> float | None:
    """The file's figure or the person's. If there are both, they must be the same."""
    if stated is not None and answer is not None and not math.isclose(stated, answer, rel_tol=1e-6):
        raise BadInput(
            f"The file gives the {what} as {stated:g} {unit}, not {answer:g} {unit}. "
            "Leave this blank, or correct the file.",
            field=field,
        )
    return answer if stated is None else stated


def _level_label(table: Table, column: int) -> str:
    """The heading if it has a unit, or else the setting that gives one."""
    if _find(_LEVEL_UNIT, table.headings[column]):
        return table.headings[column]
    return f"({table.setting(r'(?:(?:y|level|amplitude|power|data)[ _-]?(?:axis )?)?units?') or ''})"


def _agreed_unit(stated: str | None, answer: str | None, units: dict[str, float], field: str) -> str | None:
    named = [known_unit(unit, units, field) for unit in (stated, answer) if unit]
    if len(set(named)) > 1:
        raise BadInput(
            f"The file gives the unit as {named[0]}, not {named[1]}. Leave this blank, or correct the file.",
            field=field,
        )
    return next(iter(named), None)


def _find(pattern: str, text: str) -> str | None:
    found = re.search(pattern, text, re.IGNORECASE)
    return found[0] if found else None
