"""The extract's cells as values. A blank is unknown; a cell that cannot be read raises BadInput."""

import re
import unicodedata

from clearband.errors import BadInput
from clearband.typed import parse_date, parse_number

LONGEST_ID = 40
_HIGHEST_HZ = 10**15
_PLAIN_ID = re.compile(r"[\d/]{1,20}", re.ASCII)
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(\.\d+)?", re.ASCII)
_SCIENTIFIC = re.compile(r"(\d)(?:[.,](\d+))?e\+?(\d\d?)", re.IGNORECASE | re.ASCII)
_GROUPING_SPACE = re.compile(r"(?<=\d) (?=\d{3}\b)")
_WHOLE = re.compile(r"(\d+|\d{1,3}(?:[,\s'’]\d{3})+|\d{1,3}(?:\.\d{3}){2,})(?:[.,]0{1,2})?")
_MONTH_FIRST = re.compile(r"(0?[1-9]|1[0-2])[/.-](1[3-9]|2\d|3[01])[/.-](\d\d|\d{4})")
_TIME_OF_DAY = re.compile(r"[ T]\d\d?:\d\d.*")
_WATTS_PER_UNIT = {"W": 1, "kW": 1e3, "KW": 1e3, "kw": 1e3, "w": 1, "mW": 1e-3, "uW": 1e-6, "MW": 1e6}
_DBW_OFFSETS = {"dbw": 0, "dbm": -30}


class Spoiled(BadInput):
    """A sign that a spreadsheet changed the whole file, so that rows which look right cannot be trusted."""


def text(cell: str) -> str:
    # PostgreSQL cannot store NUL.
    return unicodedata.normalize("NFC", " ".join(cell.replace("\0", "").split()))


def code(cell: str) -> str:
    return text(cell).upper()


def identifier(cell: str) -> str:
    if _PLAIN_ID.fullmatch(cell):
        return cell
    cell = _unrounded(text(cell))
    if len(cell) > LONGEST_ID:
        raise BadInput(f"“{cell[:LONGEST_ID]}…” is too long for an id.")
    return _whole_digits(cell) or cell


def required_identifier(cell: str) -> str:
    if value := identifier(cell):
        return value
    raise BadInput("it is blank.")


def hertz(cell: str) -> int | None:
    """Whole Hz. Zero means unknown."""
    if not (cell := _unrounded(cell.strip())):
        return None
    figures = _whole_digits(cell)
    if figures is None or len(figures) > len(str(_HIGHEST_HZ)):
        raise BadInput(f"“{text(cell)[:LONGEST_ID]}” is not a frequency in whole Hz.")
    return int(figures) or None


def day(cell: str) -> str | None:
    """An ISO date as text, which sorts as dates do and which both databases take."""
    if not (cell := _TIME_OF_DAY.sub("", text(cell))):
        return None
    if _MONTH_FIRST.fullmatch(cell):
        raise Spoiled(f"“{cell}” puts the month first, so the file's other dates cannot be trusted.")
    parsed = parse_date(cell[:LONGEST_ID])
    if parsed.year < 1900:
        raise BadInput(f"“{cell}” is too early to be a date in the Register.")
    return parsed.isoformat()


class Numbers:
    """Reads one file's decimal numbers. Spreadsheets that separate cells with semicolons write `1.234,5`."""

    def __init__(self, delimiter: str) -> None:
        self._delimiter = delimiter
        self._seen_decimal_comma = False
        self._taken_for_decimal = ""

    def __call__(self, cell: str) -> float | None:
        if self._delimiter != "," or not _PLAIN_NUMBER.fullmatch(cell):
            cell = self._with_decimal_point(_GROUPING_SPACE.sub("", text(cell)))
            if not cell:
                return None
            if not _PLAIN_NUMBER.fullmatch(cell):
                return parse_number(cell[:LONGEST_ID]) + 0.0
        # Adding zero turns -0.0 into 0.0, which would otherwise count as a change.
        return float(cell) + 0.0

    def _with_decimal_point(self, cell: str) -> str:
        if self._delimiter == ",":
            return cell
        if re.fullmatch(r"[-−]?[1-9]\d{0,2}(\.\d{3})+", cell):
            if self._seen_decimal_comma:
                return cell.replace(".", "")
            self._taken_for_decimal = cell
        if not re.fullmatch(r"[-−+\d.]*,\d+", cell):
            return cell
        certain = self._delimiter == ";" or self._seen_decimal_comma
        if not certain and re.fullmatch(r"[-−]?[1-9]\d{0,2},\d{3}", cell):
            raise BadInput(f"the comma in “{cell}” could mark decimals or thousands. Use a decimal point.")
        if self._taken_for_decimal:
            raise Spoiled(f"“{cell}” has a decimal comma, so “{self._taken_for_decimal}” above is unclear.")
        self._seen_decimal_comma = True
        return cell.replace(".", "").replace(",", ".")


def digits(cell: str) -> str:
    """A postcode or an ABN, which only describes: blank if a spreadsheet has rounded it."""
    cell = text(cell)
    return "" if _SCIENTIFIC.fullmatch(cell) else _whole_digits(re.sub(r"[ .](?=\d{3})", ",", cell)) or cell


def watts(column: str, amount: float | None, unit: str) -> float | None:
    """A power of zero means unknown."""
    if amount is None:
        return None
    if (scale := _WATTS_PER_UNIT.get(unit)) and 0 <= amount < 1e15:
        return amount * scale or None
    if unit.lower() in _DBW_OFFSETS and abs(amount) < 200:
        return float(10 ** ((amount + _DBW_OFFSETS[unit.lower()]) / 10))
    if amount == 0:
        return None
    raise BadInput(f"{column}: “{amount:g} {unit}” is not a power in W, kW, mW, dBW or dBm.")


def _whole_digits(cell: str) -> str | None:
    """The digits of a whole number that a spreadsheet may have grouped or given decimals."""
    match = _WHOLE.fullmatch(cell)
    return re.sub(r"\D", "", match[1]) if match else None


def _unrounded(cell: str) -> str:
    """Scientific notation is of use only if it still has every digit."""
    if not (match := _SCIENTIFIC.fullmatch(cell)):
        return cell
    figures = match[1] + (match[2] or "")
    if len(figures) != int(match[3]) + 1:
        raise Spoiled(f"“{cell}” was rounded by a spreadsheet such as Excel, and its digits are lost.")
    return figures
